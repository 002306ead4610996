import * as fc from 'fast-check';
import { buildSchema, findBreakingChanges, findDangerousChanges, parse, parseType, print, visit } from 'graphql';
import { expect, test } from 'vitest';
import { generatedSdl, SEEDED } from '../../../tests/support/generatedSdl';
import { introspectionOf, schemaOf } from '../../../tests/support/schemas';
import { SHOP } from '../../../tests/support/shop';
import { printSchema } from '../../printer/printSchema';
import { sortSchema } from '../../printer/sortSchema';
import { compareSchemas } from './compareSchemas';
import { diffSdl } from './diffSdl';
import { severityOf } from './rules';

const compare = async (before, after) => compareSchemas(await schemaOf(before), await schemaOf(after));

/** Edits of a syntax node. Each gives a falsy value where it does not apply. */
const MUTATIONS = [
  ...['fields', 'arguments', 'values', 'types', 'interfaces', 'locations'].map(
    (key) => (node) =>
      node.kind.endsWith('Definition') && node[key]?.length > 1 && { ...node, [key]: node[key].slice(1) },
  ),
  ...[
    (type) => `${type}!`.replace('!!', ''),
    (type) => `[${type}]`,
    (type) => type.replace(/\w+/, 'String'),
    (type) => type.replace('!]', ']'),
  ].map(
    (edit) => (node) =>
      /^(?:Field|InputValue)Def/.test(node.kind) &&
      !node.defaultValue && { ...node, type: parseType(edit(print(node.type))) },
  ),
  (node) => node.defaultValue && { ...node, defaultValue: undefined },
  (node) => node.defaultValue && node.type.kind !== 'NonNullType' && { ...node, defaultValue: { kind: 'NullValue' } },
  (node) => node.repeatable && { ...node, repeatable: false },
  (node) => node.description && { ...node, description: undefined },
];

/** The deliberate differences that docs/using.md lists. */
const OUR_OWN_RULES = ['oneOfAdded', 'requiredDefaultRemoved', 'specifiedByChanged', 'rootChanged', 'rootRemoved'];

function mutate(sdl, which, where) {
  const [document, edit] = [parse(sdl), MUTATIONS[which % MUTATIONS.length]];
  const places = [];
  visit(document, { enter: (node) => void (edit(node) && places.push(node)) });
  const place = places[where % places.length];
  return print(visit(document, { leave: (node) => (node === place ? edit(node) : undefined) }));
}

test('it agrees with graphql-js on what is breaking and dangerous', async () => {
  const seen = { breaking: 0, dangerous: 0 };
  await fc.assert(
    fc.asyncProperty(
      generatedSdl,
      fc.noBias(fc.nat()),
      fc.noBias(fc.nat()),
      fc.boolean(),
      async (sdl, which, where, isReversed) => {
        const pair = isReversed ? [mutate(sdl, which, where), sdl] : [sdl, mutate(sdl, which, where)];
        const ours = await compare(...pair);
        fc.pre(!ours.some(({ rule }) => OUR_OWN_RULES.includes(rule)));
        // graphql-js passes over new defaults and those of input fields, and counts a standard scalar that falls out of use.
        fc.pre(
          !ours.some(
            ({ rule, coordinate, from }) =>
              rule === 'defaultChanged' && (from === undefined || !coordinate.endsWith(':)')),
          ),
        );
        const schemas = pair.map((one) => buildSchema(one));
        const theirs = {
          breaking: findBreakingChanges(...schemas).filter(
            ({ description }) => !description.startsWith('Standard scalar'),
          ),
          dangerous: findDangerousChanges(...schemas),
        };
        for (const severity of ['breaking', 'dangerous']) {
          expect(
            ours.filter((change) => severityOf(change) === severity),
            JSON.stringify(theirs),
          ).toHaveLength(theirs[severity].length);
          seen[severity] += theirs[severity].length;
        }
      },
    ),
    { ...SEEDED, numRuns: 800 },
  );
  expect(Math.min(seen.breaking, seen.dangerous)).toBeGreaterThan(50);
});

test.each([
  ['input Order {', 'input Order @oneOf {', 'breaking Order'],
  ['from: Int! = 3', 'from: Int!', 'breaking Subscription.brewing(from:)'],
  ['  mutation: Mutation\n', '', 'breaking '],
  ['type Garden', 'interface Garden', 'breaking Garden'],
  ['grams: Int = 100', 'grams: Int = 50', 'dangerous Order.grams'],
  ['example.com/long', 'example.com/longer', 'dangerous Long'],
  ['country: String', 'country: String!', 'safe Garden.country'],
  ['stock: Int', 'stock: Int @deprecated', 'safe Tea.stock'],
  ['sold by', 'priced by', 'safe Tea'],
])('%j to %j is %s', async (from, to, expected) => {
  expect(
    (await compare(SHOP, SHOP.replace(from, to))).map((change) => `${severityOf(change)} ${change.coordinate}`),
  ).toEqual([expected]);
});

test('a fact that one server could not report is no change', async () => {
  const old = JSON.parse(
    JSON.stringify(introspectionOf(SHOP), (key, value) =>
      /^(?:isOneOf|isRepeatable|specifiedByURL)$/.test(key) ? undefined : value,
    ),
  );
  expect(await compare(old, SHOP)).toEqual([]);
});

test('the diff holds both texts whole', () =>
  fc.assert(
    fc.asyncProperty(generatedSdl, generatedSdl, async (...texts) => {
      const schemas = await Promise.all(texts.map((text) => schemaOf(text)));
      const runs = diffSdl(...schemas);
      const without = (kind) =>
        runs
          .filter((run) => run.kind !== kind)
          .map(({ text }) => text)
          .join('');
      expect([without('added'), without('removed')]).toEqual(
        schemas.map((schema) => `${printSchema(sortSchema(schema)).text}\n`),
      );
    }),
    { ...SEEDED, numRuns: 50 },
  ));
