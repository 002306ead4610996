import * as fc from 'fast-check';
import { buildSchema, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { generatedSdl, SEEDED } from '../../tests/support/generatedSdl';
import { failureOf, schemaOf } from '../../tests/support/schemas';
import { SHOP } from '../../tests/support/shop';
import { printSchema } from '../printer/printSchema';
import { isBuiltIn } from '../schema/builtIns';
import { shapeSchema } from './shapeSchema';

const shop = await schemaOf(SHOP);
const shaped = (options, schema = shop) => printSchema(shapeSchema(schema, options));

test('every full slice builds on its own, and lacks at most a query root', () =>
  fc.assert(
    fc.asyncProperty(generatedSdl, async (sdl) => {
      const schema = await schemaOf(sdl);
      const types = [...schema.definitions.values()].filter((one) => !isBuiltIn(one)).map(({ name }) => name);
      const fields = Object.values(schema.roots).flatMap((root) =>
        schema.definitions.get(root).members.map(({ name }) => `${root}.${name}`),
      );
      for (const slice of [...types, ...fields]) {
        const { text, names } = shaped({ slice }, schema);
        const errors = validateSchema(buildSchema(text)).map(({ message }) => message);
        // With no root to put in a schema block, SDL cannot say that a type named Subscription is none.
        const isRootless = !Object.values(schema.roots).some((root) => names.includes(root));
        if (isRootless && names.some((name) => /^(?:Query|Mutation|Subscription)$/.test(name))) continue;
        expect(errors.filter((message) => message !== 'Query root type must be provided.')).toEqual([]);
      }
    }),
    { ...SEEDED, numRuns: 100 },
  ));

test('a slice of a root field holds that field and what it needs, to a depth', () => {
  expect(shaped({ slice: 'Query.tea' }).names).toEqual([
    'Node',
    'Product',
    'Tea',
    'Garden',
    'Grade',
    'Lookup',
    'Query',
  ]);
  expect(shaped({ slice: 'Query.tea', depth: 1 }).names).toEqual(['Tea', 'Lookup', 'Query']);
  expect(shaped({ slice: 'Query.tea', depth: 0 }).text).toBe('type Query {\n  tea(by: Lookup!): Tea\n}\n');
});

test('descriptions and deprecated members can be left out', () => {
  expect(shaped({ omitsDescriptions: true }).text).not.toContain('"""');
  expect(shaped({ omitsDeprecated: true }).text).not.toMatch(/colour|DUST|limit|@deprecated/);
});

test('a slice of nothing says so', async () => {
  expect(await failureOf(() => shaped({ slice: 'Query.coffee' }))).toMatch(/no Query.coffee to slice/);
});
