import * as fc from 'fast-check';
import { buildSchema, parse, validate } from 'graphql';
import { expect, test } from 'vitest';
import { operationsOf } from '../../../tests/support/projects';
import { schemaOf } from '../../../tests/support/schemas';
import { compareSchemas } from '../changes/compareSchemas';
import { severityOf } from '../changes/rules';
import { withAffectedOperations } from './affectedOperations';
import { Usage } from './Usage';

test('whatever graphql-js finds valid before a random change and not after it, a breaking change affects', async () => {
  const types = fc.constantFrom('String', 'String!', 'Int', '[String]');
  const schemas = fc
    .tuple(
      types,
      types,
      types,
      fc.subarray(['Tea', 'Pot'], { minLength: 1 }),
      fc.boolean(),
      fc.constantFrom('', ' = "a"'),
    )
    .map(
      ([
        tea,
        pot,
        input,
        members,
        isItem,
        fallback,
      ]) => `type Query { found(by: ${input}${input.startsWith('S') ? fallback : ''}): Found, item: Item }
        union Found = ${members.join(' | ')} interface Item { id: ID }
        type Tea ${isItem ? 'implements Item' : ''} { id: ID, name: ${tea} } type Pot implements Item { id: ID, name: ${pot} }`,
    );
  const texts = [
    '{ found { ... on Tea { name } ... on Pot { name } } }',
    '{ found(by: "a") { ... on Item { id } } }',
    'query ($by: String) { found(by: $by) { __typename } }',
    '{ item { ...A ...B } } fragment A on Tea { name } fragment B on Pot { name }',
    '{ item { ... on Found { __typename } } }',
  ];
  await fc.assert(
    fc.asyncProperty(schemas, schemas, fc.constantFrom(...texts), async (old, next, text) => {
      const [wasValid, isValid] = [old, next].map((sdl) => validate(buildSchema(sdl), parse(text)).length === 0);
      fc.pre(wasValid && !isValid);
      const [before, after] = [await schemaOf(old), await schemaOf(next)];
      const own = new Usage(before, await operationsOf({ 'a.gql': text }));
      const changes = withAffectedOperations(compareSchemas(before, after), own, before, after);
      expect(changes.some((change) => severityOf(change) === 'breaking' && change.affected.length > 0)).toBe(true);
    }),
    { seed: 1, numRuns: 200 },
  );
});
