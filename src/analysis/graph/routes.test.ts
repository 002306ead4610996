import * as fc from 'fast-check';
import { buildClientSchema, buildSchema, getVariableValues, parse, validate } from 'graphql';
import { describe, expect, test } from 'vitest';
import { generatedSdl, SEEDED } from '../../../tests/support/generatedSdl';
import { githubJson, schemaOf } from '../../../tests/support/schemas';
import { SHOP } from '../../../tests/support/shop';
import { printSchema } from '../../printer/printSchema';
import { exampleOperation } from '../examples/exampleOperation';
import { sliceSchema } from '../slice/sliceSchema';
import { validationNotes } from '../validation/validationNotes';
import { indexPossibleTypes } from './possibleTypes';
import { RouteMap, stepCoordinate } from './routes';
import { TypeGraph } from './TypeGraph';
import { ReferenceIndex } from './references';

/** graphql-js would read an input field named `toString` from the prototype. */
const withoutPrototype = (_, value) => (value?.constructor === Object ? Object.setPrototypeOf(value, null) : value);

function explore(schema, oracle) {
  const possibleTypes = indexPossibleTypes(schema);
  const map = new RouteMap(schema, possibleTypes);
  return {
    map,
    paths: (type) => map.routesTo(type).map(({ steps }) => steps.map(stepCoordinate).join(' ')),
    /** What graphql-js finds wrong with the operations for some routes, and with their variables. */
    faults: (routes) =>
      routes.flatMap((route) => {
        const { query, variables } = exampleOperation(schema, possibleTypes, route);
        const document = parse(query);
        const { errors = [] } = getVariableValues(
          oracle,
          document.definitions[0].variableDefinitions ?? [],
          JSON.parse(variables || '{}', withoutPrototype),
        );
        return [...validate(oracle, document), ...errors].map(({ message }) => `${message}\n${query}`);
      }),
  };
}

describe('GitHub’s schema', async () => {
  const schema = await schemaOf(githubJson());
  const { map, paths, faults } = explore(schema, buildClientSchema(JSON.parse(githubJson()), { assumeValid: true }));

  test('the first path to every reachable type is a valid operation', () => {
    const routes = [...schema.definitions.keys()].flatMap((name) => map.routesTo(name).slice(0, 1));
    expect(routes.length).toBeGreaterThan(1800);
    expect(faults(routes)).toEqual([]);
  });

  test('every root field gives a valid operation', () => {
    const routes = ['Query', 'Mutation'].flatMap((root) =>
      schema.definitions.get(root).members.map(({ name }) => map.routeToField(root, name)),
    );
    expect(routes.length).toBeGreaterThan(300);
    expect(faults(routes)).toEqual([]);
  });

  test('paths are those that a person would use', () => {
    expect(paths('Repository')[0]).toBe('Query.repository');
    expect(paths('PullRequest')[0]).toBe('Query.repository Repository.pullRequest');
    expect(paths('MergePullRequestInput')).toEqual(['Mutation.mergePullRequest Mutation.mergePullRequest(input:)']);
  });

  test('the graph folds connections into the edge', () => {
    const outward = new TypeGraph(schema).links('Repository', 'out');
    // `issue`, and `issues` through its connection.
    expect(outward.get('Issue')).toBe(2);
    expect([...outward.keys()].filter((name) => name.endsWith('Connection'))).toEqual([]);
  });

  test('validation only warns, and points at the field at fault', () => {
    expect(validationNotes(schema).map(({ coordinate }) => coordinate)).toContain('Project.id');
  });
});

test('every path in a generated schema is a valid operation', () =>
  fc.assert(
    fc.asyncProperty(generatedSdl, async (sdl) => {
      const schema = await schemaOf(sdl);
      const { map, faults } = explore(schema, buildSchema(sdl));
      expect(
        faults(
          [...schema.definitions.keys()].flatMap((name) => map.routesTo(name)).filter(({ steps }) => steps.length > 0),
        ),
      ).toEqual([]);
    }),
    SEEDED,
  ));

test('a direct field comes before a union and node(id:), and what no root reaches is listed', async () => {
  const { map, paths } = explore(await schemaOf(SHOP));
  expect(paths('Tea')).toEqual(['Query.teas', 'Query.tea', 'Query.search Tea', 'Query.node Tea']);
  expect(map.unreachableTypes()).toEqual(['Long']);
});

test('references are told apart by kind', async () => {
  const references = new ReferenceIndex(await schemaOf(SHOP));
  const of = (name) => references.referencesTo(name).map(({ kind, coordinate }) => `${kind} ${coordinate}`);
  expect(of('Grade')).toEqual(['field Tea.grade', 'argument Query.teas(grade:)']);
  expect(of('Node')).toEqual(['implementer Product', 'implementer Tea', 'implementer Pot', 'field Query.node']);
  expect(of('@oneOf')).toEqual(['application Lookup']);
});

test('nothing recurses along a chain of 50,000 types', async () => {
  const chain = Array.from({ length: 50_000 }, (_, index) => `type T${index} { next: T${index + 1} }`);
  const schema = await schemaOf(`type Query { first: T0 } ${chain.join('\n')} scalar T50000`);
  const possibleTypes = indexPossibleTypes(schema);
  const [route] = new RouteMap(schema, possibleTypes).routesTo('T49999');
  expect(route.steps).toHaveLength(50_000);
  expect(exampleOperation(schema, possibleTypes, route).query).toMatch(/^query Next \{\n {2}first \{/);
  expect(printSchema(sliceSchema(schema, { coordinates: ['Query.first'] })).names).toHaveLength(50_002);
  expect(validationNotes(schema)).toEqual([]);
});
