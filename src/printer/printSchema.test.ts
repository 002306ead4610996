import * as fc from 'fast-check';
import * as graphql from 'graphql';
import { describe, expect, test } from 'vitest';
import { generatedSdl, SEEDED } from '../../tests/support/generatedSdl';
import { githubJson, introspectionOf, named, schemaOf, sdlOf } from '../../tests/support/schemas';
import { SHOP } from '../../tests/support/shop';
import { fingerprint } from './fingerprint';
import { printIntrospection } from './printIntrospection';
import { printSchema } from './printSchema';
import { sortSchema } from './sortSchema';

/** Prints a source, and checks that the text parses and prints again as itself. */
async function roundTrip(...source) {
  const text = await sdlOf(...source);
  graphql.parse(text);
  const withoutComments = (sdl) =>
    sdl
      .replace(/^ *#.*\n/gm, '')
      .replace(/\n{3,}/g, '\n\n')
      .trim();
  expect(withoutComments(await sdlOf(text))).toBe(withoutComments(text));
  return text;
}

/** What graphql-js prints, with our two rules for defaults: `{}`, and one line. */
function reference(schema) {
  const text = graphql.printSchema(schema).replaceAll('{  }', '{}');
  const defaults = [];
  graphql.visit(graphql.parse(text), {
    InputValueDefinition: ({ defaultValue }) => void (defaultValue && defaults.unshift(defaultValue.loc)),
  });
  const oneLine = (value) =>
    value
      .replace(/\[\n */g, '[')
      .replace(/\n *\]/g, ']')
      .replace(/\{\n */g, '{ ')
      .replace(/\n *\}/g, ' }')
      .replace(/\n */g, ', ');
  const breaking = defaults
    .filter(({ start, end }) => text.slice(start, end).includes('\n'))
    .toSorted((a, b) => b.start - a.start);
  return `${breaking.reduce((whole, { start, end }) => whole.slice(0, start) + oneLine(whole.slice(start, end)) + whole.slice(end), text)}\n`;
}

const sortedSdl = async (source) => printSchema(sortSchema(await schemaOf(source))).text;
const forAll = (check) => fc.assert(fc.asyncProperty(generatedSdl, fc.nat(), check), SEEDED);

describe('over generated schemas', () => {
  test('it agrees with graphql-js, from SDL, and reads back the same', () =>
    forAll(async (sdl) => {
      expect(await roundTrip(sdl)).toBe(reference(graphql.buildSchema(sdl)));
    }));

  test('it agrees with graphql-js, from introspection', () =>
    forAll(async (sdl) => {
      expect(await roundTrip(introspectionOf(sdl))).toBe(reference(graphql.buildSchema(sdl)));
    }));

  test('its sorted order is that of lexicographicSortSchema, apart from the keys of defaults', () =>
    forAll(async (sdl) => {
      const sortKeys = (text) =>
        graphql.print(graphql.visit(graphql.parse(text), { ObjectValue: () => ({ kind: 'NullValue' }) }));
      expect(sortKeys(await sortedSdl(sdl))).toBe(
        sortKeys(reference(graphql.lexicographicSortSchema(graphql.buildSchema(sdl)))),
      );
    }));

  test('shuffling the input changes neither the sorted SDL nor the fingerprint', () =>
    forAll(async (sdl, seed) => {
      const shuffle = (list) =>
        fc.sample(fc.shuffledSubarray(list, { minLength: list.length }), { seed, numRuns: 1 })[0];
      const shuffled = JSON.parse(JSON.stringify(introspectionOf(sdl)), (_, value) =>
        Array.isArray(value) ? shuffle(value) : value,
      );
      expect(await sortedSdl(shuffled)).toBe(await sortedSdl(sdl));
      expect(await fingerprint(await schemaOf(shuffled))).toBe(await fingerprint(await schemaOf(sdl)));
    }));

  test('its introspection JSON holds the same schema, and graphql-js can read it', () =>
    forAll(async (sdl) => {
      const json = printIntrospection(await schemaOf(sdl));
      expect(await sdlOf(json)).toBe(await sdlOf(sdl));
      expect(graphql.validateSchema(graphql.buildClientSchema(JSON.parse(json)))).toEqual([]);
    }));
});

test('it prints GitHub’s schema as graphql-js does', async () => {
  const json = JSON.parse(githubJson(), (key, value) => (key === 'description' && value === '' ? null : value));
  expect((await sdlOf(githubJson())) === reference(graphql.buildClientSchema(json))).toBe(true);
});

test.each([
  [false, 'schema { query: Query } type Query { a: Int }'],
  [false, 'type Query { a: Int } type Mutation { a: Int } type Subscription { a: Int }'],
  [true, 'schema { query: Root } type Root { a: Int }'],
  [true, 'schema { query: Query } type Query { a: Int } type Mutation { a: Int }'],
  [true, 'schema { query: Query } type Query { a: Int } enum Subscription { MONTHLY }'],
  [true, 'schema { query: Mutation, mutation: Query } type Query { a: Int } type Mutation { a: Int }'],
  [true, '"About." schema { query: Query } type Query { a: Int }'],
  [true, 'schema @tag { query: Query } type Query { a: Int }'],
])('the schema block is printed (%s) for: %s', async (isPrinted, sdl) => {
  expect(/^schema /m.test(await roundTrip(sdl))).toBe(isPrinted);
});

test.each([
  ['every modern fact', SHOP],
  ['digits', 'scalar Long\n\ntype Query {\n  a(x: Long = 9223372036854775807, y: Float = 1.0, z: Long = {}): Int\n}\n'],
  ['applied directives, in order', 'type Query @b @a(x: [2, 1]) {\n  a: Int @z @deprecated @y\n}\n'],
  [
    'an extension with no definition',
    'extend schema @link(url: "x")\n\nextend type Query @key(fields: "id") {\n  a: Missing\n}\n',
  ],
  ['a server’s own __Name type', 'type Query {\n  a: __Own\n}\n\nscalar __Own\n'],
])('it keeps %s', async (_, sdl) => {
  expect(await roundTrip(sdl)).toBe(sdl);
});

test('what SDL cannot spell becomes a comment in its place', async () => {
  const json = introspectionOf('directive @d on FIELD type Query { a(n: Int): Int b: Int }');
  const [a, b] = named(json.types, 'Query').fields;
  a.args[0].defaultValue = '<nil>';
  b.name = 'b\n} type Planted {';
  named(json.directives, 'd').locations.push('PIPELINE');
  expect(await roundTrip(json)).toBe(
    '# on PIPELINE\ndirective @d on FIELD\n\ntype Query {\n  # default of n: <nil>\n  a(n: Int): Int\n  # b\n  # } type Planted {: Int\n}\n',
  );
});

test('sorting orders the keys of defaults, and neither list values nor applied directives', async () => {
  expect(await sortedSdl('type Query @z @a { a10: Int a2(x: J = { b: [2, 1], a: 1 }): Int _x: Int B: Int }')).toBe(
    'type Query @z @a {\n  B: Int\n  _x: Int\n  a2(x: J = { a: 1, b: [2, 1] }): Int\n  a10: Int\n}\n',
  );
});

test('it reports where each definition starts', async () => {
  const { text, names, starts } = printSchema(await schemaOf(SHOP));
  expect(text.slice(starts[names.indexOf('Garden')])).toMatch(/^type Garden \{/);
  expect(text.slice(starts[names.indexOf('@cost')])).toMatch(/^"""Marks what costs/);
});
