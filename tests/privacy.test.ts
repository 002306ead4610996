/** What may leave, on generated schemas. */
import * as fc from 'fast-check';
import { buildSchema, validateSchema } from 'graphql';
import { composeServices, parse } from 'graphql16-servers';
import { expect, test } from 'vitest';
import { printSchema, publicSchema, readSchema } from '../src/core';
import { forEachElement } from '../src/schema/coordinate';
import { filesBelow, runIn, scratch } from './support/command';
import { generatedSdl, SEEDED } from './support/generatedSdl';
import { schemaOf } from './support/schemas';

const MARKER = 'hunter2';
const LINK =
  'extend schema @link(url: "https://specs.apollo.dev/federation/v2.8", import: ["@key", "@tag", "@inaccessible"])';
const ANYWHERE =
  'SCHEMA | SCALAR | OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION | INTERFACE | UNION | ENUM | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION';
const WIRING = `directive @rest(url: String, via: ${MARKER}Via) repeatable on ${ANYWHERE} enum ${MARKER}Via { ${MARKER} } directive @internal on ${ANYWHERE}`;

/** Each has the marker in a place that is not public. `mark` hides what it stands on. */
const SECRETS = [
  (n) => `# ${MARKER}\nextend type Query { a${n}: Int }`,
  (n) =>
    `extend type Query @rest(url: "${MARKER}") { a${n}(b: Int @rest(via: ${MARKER})): Int @undeclared(key: "${MARKER}") }`,
  () => `extend schema @rest(url: "${MARKER}")`,
  (n) =>
    `directive @cost${n}(by: String) on FIELD | FIELD_DEFINITION extend type Query { a${n}: Int @cost${n}(by: "${MARKER}") }`,
  (n) => `extend type Query { a${n}: Int @deprecated(reason: "Old.", ticket: "${MARKER}") }`,
  (n, mark) => `extend type Query { "${MARKER}" ${MARKER}${n}: Int ${mark} }`,
  (n, mark) => `extend type Query { a${n}(${MARKER}: Int = 1 ${mark}): Int }`,
  (n, mark) => `extend type Query { a${n}: Log${n} ${mark} @internal } type Log${n} { ${MARKER}: Int }`,
  (n, mark) =>
    `extend type Query { a${n}: U${n} } union U${n} = T${n} | ${MARKER}${n} type T${n} { id: ID } type ${MARKER}${n} ${mark} { id: ID }`,
  (n, mark) =>
    `extend type Query { a${n}(by: E${n} = ${MARKER}, all: [E${n}!]! = [A, ${MARKER}]): Int } enum E${n} { A, ${MARKER} ${mark} }`,
  (n, mark) =>
    `extend type Query { a${n}(by: I${n} = { id: 1, key: "${MARKER}" }): Int } input I${n} { id: ID, key: String ${mark} }`,
  (n) =>
    `extend type Query { a${n}: T${n} } interface F${n} { id: ID, ${MARKER}: Int @internal } type T${n} implements F${n} { id: ID, ${MARKER}: Int }`,
];

const secretSchema = fc
  .record({
    isSubgraph: fc.boolean(),
    parts: fc.array(fc.tuple(fc.constantFrom(...SECRETS), fc.boolean()), { minLength: 1, maxLength: 8 }),
  })
  .map(({ isSubgraph, parts }) =>
    [
      `${isSubgraph ? LINK : ''} ${WIRING} type Query { kept: Int, ${MARKER}: Int @internal }`,
      ...parts.map(([write, isInaccessible], n) =>
        write(n, isSubgraph && isInaccessible ? '@inaccessible' : '@internal'),
      ),
    ].join('\n'),
  );

test('no published byte holds a word from a place that is not public', { timeout: 60_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(secretSchema, async (sdl) => {
      const text = printSchema(await publicSchema(await readSchema(sdl), { hide: ['@internal'] }));
      expect([text.includes('kept'), text.includes(MARKER), validateSchema(buildSchema(text))]).toEqual([
        true,
        false,
        [],
      ]);
    }),
    SEEDED,
  );
  const cwd = scratch({
    'a.graphql':
      fc.sample(secretSchema, { seed: 1, numRuns: 1 })[0] +
      SECRETS.map((write, n) => `\n${write(n + 10, '@internal')}`).join(''),
  });
  expect(runIn(cwd, ['a.graphql', '--out', 'site', '--hide', '@internal']).status).toBe(0);
  expect([...filesBelow(`${cwd}/site`)].filter((entry) => String(entry).includes(MARKER))).toEqual([]);
});

function factsOf(schema) {
  const facts = new Map();
  forEachElement(schema, ({ description, deprecation, type, defaultValue, interfaces, unionMembers }, coordinate) =>
    facts.set(coordinate, {
      own: JSON.stringify([description, deprecation, type, defaultValue]),
      related: [interfaces, unionMembers].flat(),
    }),
  );
  return facts;
}

test('what is published is valid, and differs from the whole only by what the report lists', () =>
  fc.assert(
    fc.asyncProperty(generatedSdl, fc.array(fc.nat(), { maxLength: 3 }), async (sdl, picks) => {
      const before = factsOf(await schemaOf(sdl));
      const names = [...before.keys()].filter((name) => !/^(?:@\w+|Int|Float|Boolean|ID|String)$/.test(name));
      const hide = picks.map((pick) => names[pick % names.length]);
      const reading = await publicSchema(await readSchema(sdl), { hide }).catch(
        ({ code }) => void expect(code).toBe('CANNOT_HIDE'),
      );
      fc.pre(reading !== undefined);
      const text = printSchema(reading);
      expect(validateSchema(buildSchema(text))).toEqual([]);
      const after = factsOf(await schemaOf(text));
      const listed = reading.notes.flatMap(({ coordinate }) => coordinate ?? []);
      const isListed = (name) =>
        listed.some((one) => name === one || name.startsWith(`${one}.`) || name.startsWith(`${one}(`));
      expect([...after.keys()].filter((name) => !before.has(name) || hide.includes(name))).toEqual([]);
      for (const name of names.filter((one) => !isListed(one))) {
        const { own, related } = before.get(name);
        expect([name, after.get(name)]).toEqual([
          name,
          { own, related: related.filter((one) => !one || after.has(one)) },
        ]);
      }
    }),
    { ...SEEDED, numRuns: 400 },
  ));

test('for generated subgraphs and their supergraphs, the API form agrees with a composer’s', () => {
  const mark = fc.constantFrom(
    '',
    '@inaccessible',
    '@tag(name: "t")',
    '@rest(url: "u")',
    '@deprecated(reason: "Old.")',
  );
  const sorted = async (sdl) => printSchema(await readSchema(sdl), { sort: true });
  return fc.assert(
    fc.asyncProperty(
      fc.array(mark, { minLength: 5, maxLength: 5 }),
      fc.boolean(),
      async ([a, b, c, d, e], hidesType) => {
        const hidden = hidesType ? '@inaccessible' : '';
        const subgraph = `${LINK} directive @rest(url: String) on FIELD_DEFINITION | ARGUMENT_DEFINITION | ENUM_VALUE | INPUT_FIELD_DEFINITION
        type Query { tea(by: By, limit: Int = 5 ${a}): Tea, pot: Pot ${b} }
        type Tea @key(fields: "id") { id: ID!, "Its size." size: Size ${c}, cost: Cost ${hidden} }
        type Pot { litres: Int } type Cost ${hidden} { cents: Int } enum Size { S, M ${d} } input By { id: ID, name: String ${e} }`;
        const { supergraphSdl, publicSdl } = composeServices([{ name: 'teas', typeDefs: parse(subgraph) }]);
        const expected = await sorted(publicSdl);
        for (const sdl of [subgraph, supergraphSdl])
          expect(printSchema(await publicSchema(await readSchema(sdl)), { sort: true })).toBe(expected);
      },
    ),
    { ...SEEDED, numRuns: 25 },
  );
});
