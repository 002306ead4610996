import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { generatedSdl, SEEDED } from '../../../tests/support/generatedSdl';
import { githubJson, introspectionOf, read } from '../../../tests/support/schemas';
import { toEnd } from '../../common/async/inShortTasks';
import { TypeIndex } from '../../schema/TypeIndex';
import { serializeReading } from '../../schema/serialize';
import { readOutline } from './readOutline';
import { TypeScanner } from './TypeScanner';

function outlineOf(text, sizes = [65_536]) {
  const bytes = new TextEncoder().encode(text);
  const scanner = new TypeScanner();
  for (let at = 0, turn = 0; at < bytes.length; turn += 1)
    scanner.push(bytes.subarray(at, (at += sizes[turn % sizes.length])));
  const scan = scanner.finish();
  return scan && toEnd(readOutline(scan));
}

/** Only the full reader rewrites a default. */
const withoutDefaults = (definition) =>
  JSON.stringify(definition, (key, value) => (key === 'defaultValue' ? value && true : value));

const viewOf = (typeIndex) => ({
  roots: typeIndex.serialized.head.roots,
  entries: typeIndex.entries.map(({ name, kind }) => [name, kind, withoutDefaults(typeIndex.definition(name))]),
});
const fullViewOf = async (text) => viewOf(new TypeIndex(serializeReading(await read(text))));

/** For `JSON.stringify`: puts the keys of each object in another order. */
const reordered = (reorder) => (_, value) =>
  value === null || typeof value !== 'object' || Array.isArray(value)
    ? value
    : Object.fromEntries(reorder(Object.keys(value)).map((key) => [key, value[key]]));

test('for keys as asked or sorted, any white space and any chunks, the outline agrees with the full reading', async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 400 }), { minLength: 1 });
  const layout = fc.tuple(fc.boolean(), fc.boolean(), fc.constantFrom('', '\t', '\r\n '));
  await fc.assert(
    fc.asyncProperty(generatedSdl, layout, sizes, async (sdl, [hasData, isSorted, space], cuts) => {
      const result = { __schema: introspectionOf(sdl) };
      const text = JSON.stringify(
        hasData ? { data: result, extensions: { types: [1] } } : result,
        reordered((keys) => (isSorted ? keys.toSorted() : keys)),
        space,
      );
      expect(viewOf(outlineOf(text, cuts))).toEqual(await fullViewOf(text));
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

const QUOTED = JSON.stringify('\\ ]} é {"kind":"ENUM","name":"Tea","description":null}');
const SAMPLE = JSON.stringify({
  data: { __schema: introspectionOf(`${QUOTED} type Query { a: Tea } ${QUOTED} type Tea { b: Int }`) },
});

test('for any other order of keys, it agrees or steps aside', async () => {
  const full = await fullViewOf(SAMPLE);
  const keys = [...new Set(SAMPLE.match(/\w+(?=":)/g))];
  fc.assert(
    fc.property(fc.shuffledSubarray(keys, { minLength: keys.length }), (order) => {
      const inOrder = reordered((own) => order.filter((key) => own.includes(key)));
      const outline = outlineOf(JSON.stringify(JSON.parse(SAMPLE), inOrder));
      expect([undefined, full]).toContainEqual(outline && viewOf(outline));
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test.each([
  ['nulls are left out', (_, value) => value ?? undefined],
  ['one type has only a kind and a name', (_, value) => (value?.name === 'C' ? { kind: 'SCALAR', name: 'C' } : value)],
  ['one type has its name first', (_, value) => (value?.name === 'C' ? { name: 'C', ...value } : value)],
])('it loses no type in the middle of the list when %s', async (_, change) => {
  const sdl = 'type Query { a: A } scalar A scalar B scalar C input D { a: A } scalar E';
  const text = JSON.stringify({ __schema: introspectionOf(sdl) }, change);
  const outline = outlineOf(text);
  expect([undefined, await fullViewOf(text)]).toContainEqual(outline && viewOf(outline));
});

test('a reply cut off anywhere has no outline', () => {
  expect(outlineOf(SAMPLE, [7]).kindOf('Tea')).toBe('object');
  fc.assert(
    fc.property(fc.nat(SAMPLE.length - 1), (length) => outlineOf(SAMPLE.slice(0, length)) === undefined),
    SEEDED,
  );
});

test.each([
  ['errors', '{"data"', '{"errors":[],"data"'],
  ['a null type', '"types":[', '"types":[null,'],
  ['a type twice', '"types":[', '"types":[{"kind":"SCALAR","name":"Tea","description":null},'],
  ['a null name', '"types":[', '"types":[{"kind":"SCALAR","name":null,"description":"A"},'],
  ['an escape in a name', '"types":[', '"types":[{"kind":"SCALAR","name":"\\u0041","description":null},'],
  ['an escape in a key', '"types":[', '"types":[{"kind":"SCALAR","name":"A","n\\u0061me":"B"},'],
  ['an unknown kind', '"types":[', '"types":[{"kind":"THING","name":"A","description":null},'],
  ['a later list of types', /}}}$/, ',"types":[]}}}'],
  ['something like a type outside the list', /}$/, ',"extensions":{"kind":"SCALAR","name":"A","description":null}}'],
  ['text before it', '{"data"', 'Warning {"data"'],
  ['text after it', /$/, '{}'],
])('it steps aside for %s', (_, old, next) => {
  expect(outlineOf(SAMPLE.replace(old, next))).toBeUndefined();
});

test('it agrees on GitHub’s schema', async () => {
  const text = githubJson();
  expect(viewOf(outlineOf(text))).toEqual(await fullViewOf(text));
});
