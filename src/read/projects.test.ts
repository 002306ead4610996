import * as fc from 'fast-check';
import { buildSchema, parse, print, validate } from 'graphql';
import { describe, expect, test } from 'vitest';
import { generatedSdl, SEEDED } from '../../tests/support/generatedSdl';
import { failureOf, introspectionOf, read, schemaOf, sdlOf } from '../../tests/support/schemas';
import { compareSchemas } from '../analysis/changes/compareSchemas';
import { severityOf } from '../analysis/changes/rules';
import { validationNotes } from '../analysis/validation/validationNotes';
import { printSchema } from '../printer/printSchema';
import { sortSchema } from '../printer/sortSchema';
import { gunzip, gzip } from '../storage/gzip';
import { Analyser } from '../analysis/Analyser';
import { readFiles } from './readFiles';

const sorted = async (...contents) => printSchema(sortSchema(await schemaOf(...contents))).text;
const oneLine = (sdl) => sdl.replace(/\s+/g, ' ').trim();
const text = (notes) => notes.map(({ message, place }) => `${message} (${place})`).join('\n');

async function allNotes(...contents) {
  const { schema, notes } = await read(...contents);
  return text([...notes, ...validationNotes(schema)]);
}

test('a schema that is cut into files, by extension or by repetition, gives the same sorted SDL', () =>
  fc.assert(
    fc.asyncProperty(generatedSdl, fc.infiniteStream(fc.noBias(fc.nat(59))), async (sdl, dice) => {
      const files = ['# a', '# b', '# c'];
      const roll = (sides) => dice.next().value % sides;
      for (const node of parse(sdl).definitions) {
        const key = ['fields', 'values', 'types'].find((one) => node[one]?.length > 1);
        const cut = key ? 1 + roll(node[key].length - 1) : 0;
        const rest = roll(2)
          ? { kind: node.kind.replace('Definition', 'Extension'), name: node.name, [key]: node[key]?.slice(cut) }
          : { ...node, [key]: node[key]?.slice(cut - roll(2)) };
        for (const part of key ? [{ ...node, [key]: node[key].slice(0, cut) }, rest] : [node])
          files[roll(3)] += `\n${print(part)}`;
      }
      expect(await sorted(...files)).toBe(await sorted(sdl));
    }),
    SEEDED,
  ));

test('an introspection result that is wrapped at random gives the same sorted SDL', () => {
  const rename = (change) => (json) =>
    JSON.stringify(JSON.parse(json), (_, value) =>
      value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [change(key), inner]))
        : value,
    );
  const inner = fc.constantFrom(
    (json) => `{"statusCode":200,"message":"OK","body":${JSON.stringify(json)}}`,
    (json) => `{"payload":[{"id":1},{"reply":${json}}]}`,
    (json) => JSON.stringify(json),
    rename((key) => key.replace(/[a-z]/, (letter) => letter.toUpperCase())),
    rename((key) => key.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase()),
  );
  const outer = fc.constantFrom(
    (json) => json,
    (json) => `<br />\n<b>Notice</b>: Undefined index: {"x"} in a.php\n${json}`,
    (json) => `)]}'\n${json}\n{"time": 3}`,
    (json) => `event: next\ndata: ${json}\n\nevent: complete\n`,
    (json) => `// saved\n${json.replace(/\}$/, ', /* end */ }')}`,
    (json) => `\u001B[1;39m${json}\u001B[0m%`,
  );
  return fc.assert(
    fc.asyncProperty(generatedSdl, fc.array(inner, { maxLength: 2 }), outer, async (sdl, wrappers, last) => {
      const json = JSON.stringify({ data: { __schema: introspectionOf(sdl) } });
      const wrapped = last(`{"result":${wrappers.reduce((all, wrap) => wrap(all), json)}}`);
      expect(await sorted(wrapped)).toBe(await sorted(json));
    }),
    { ...SEEDED, numRuns: 120 },
  );
});

test.each([
  ['type A @x implements I { a: Int }', 'type A implements I @x { a: Int }'],
  ['type A { a(n: Int @x = 1): Int } @y', 'type A @y { a(n: Int = 1 @x): Int }'],
  ['union U = A | B | @x\nunion V A | B', 'union U @x = A | B union V = A | B'],
  ['directive @d on FIELD repeatable scalar S', 'directive @d repeatable on FIELD scalar S'],
  ['directive @d(a: Int)\nscalar S', '# directive @d(a: Int) scalar S'],
  ['"one" "two" type A { a: Int "stray" } """end"""', '""" one two """ type A { a: Int }'],
  ['"C:\\new\\dir" scalar S', '"""C:\\new\\dir""" scalar S'],
  ['me@host:~$ cat a\n> type A {\n> a: Int\n> }', 'type A { a: Int }'],
  ['"two\n  lines" scalar S', '""" two lines """ scalar S'],
  [
    '$ cat a\ntype\u00A0A {\u200B a(s: String = “x”, f: Float = .5)： Int; // why\n}%',
    'type A { a(s: String = "x", f: Float = 0.5): Int }',
  ],
])('%j opens, with a note that has its place', async (written, meant) => {
  expect(oneLine(await sdlOf(written))).toBe(meant);
  expect(text((await read(written)).notes)).toMatch(/file1, line \d/);
});

describe('a project', () => {
  test('gets a note only for a conflict, which names both places and what was left out', async () => {
    const { notes } = await read('type Query { a(x: Int): Int b: Int }', 'type Query {\n a(y: Int): Int\n b: ID }');
    expect(text(notes)).toBe('Its type is “Int” in file1, line 1. Left out: “ID” from file2, line 3. (file2, line 3)');
  });

  test('has a note that applies to many files once, and passes over what is no schema', async () => {
    const modules = Array.from({ length: 32 }, (_, index) => `# Copyright\ntype Query { f${index}: Int }`);
    const { notes, schema } = await read(...modules, '{ f1 }', 'Read me: the type system.', '"""stray"""', {
      name: 'a',
    });
    expect(schema.definitions.get('Query').members).toHaveLength(32);
    expect(notes.map(({ place }) => place).toSorted()).toEqual([
      'file1, line 1, file2, line 1 and 30 more',
      'file33',
      'file34',
      'file35',
      'file36',
    ]);
  });

  test('with syntax errors fails at the first, and can open without the broken definitions', async () => {
    const source = 'type A { a: B\n"Kept."\ntype C { c: A }\ntype B { "open\n b: Int\n "next" c: Int } scalar D';
    expect(await failureOf(read(source))).toMatch(/file1, line 3/);
    const { schema, notes } = await readFiles([{ name: 'f', bytes: Buffer.from(source) }], { skipsBroken: true });
    expect(oneLine(printSchema(schema).text)).toBe('"""Kept.""" type C { c: A } scalar D');
    expect(notes.map(({ kind }) => kind)).toEqual(['incomplete', 'incomplete']);
  });
});

test.each([
  ['directive @d on ENUM type Query {\n a: Int @d }', /may not be used on FIELD_DEFINITION.*line 2/],
  ['directive @d on OBJECT type Query @d { a: Int } extend type Query @d', /only be used once/],
  ['directive @d(x: Int!) on OBJECT type Query @d(y: 1) { a: Int }', /"y".*required/s],
  ['type Query { a(x: Int, x: Int): Int }', /more than once/],
  ['type Query { a: Int } extend type Query { a: Int }', /more than once/],
  ['schema { query: Query query: Query } type Query { a: Int }', /query root is defined more than once/],
  ['type Query { a: Int } extend enum Query { B }', /Left out: “enum”.*with B/],
])('%j gets a note', async (source, note) => {
  expect(await allNotes(source)).toMatch(note);
});

test.each([
  'type Query { f: Feed } union Feed = Story',
  'schema { query: Story } type A { a: Story }',
  'interface I { a: Node } type Query implements I { a: Story } interface Node { id: ID }',
])('%j gets no note that only follows from another', async (source) => {
  expect((await allNotes(source)).split('\n').filter((line) => !line.includes('not declared'))).toEqual([]);
});

test('a built-in is printed only if it is redefined in substance', async () => {
  const printed = (locations) => sdlOf(`directive @deprecated(reason: String) on ${locations} scalar S`);
  expect([await printed('ENUM_VALUE'), await printed('OBJECT')]).toEqual([
    'scalar S\n',
    'directive @deprecated(reason: String) on OBJECT\n\nscalar S\n',
  ]);
});

test.each(['__Type', '__Schema', '__TypeKind'])('a field of %s gets a valid example', async (type) => {
  const sdl = `type Query { t: ${type} a: A } type A { t: ${type} }`;
  const analyser = new Analyser((await read(sdl)).schema);
  for (const field of ['Query.t', 'Query.a'])
    expect(validate(buildSchema(sdl), parse(analyser.operation(field, 0).query))).toEqual([]);
});

test.each([
  ['Float = 1.0', 'Float = 1', []],
  ['[ID] = "7"', '[ID] = [7]', []],
  ['Page = {}', 'Page = { size: 5 }', []],
  ['Long = 9007199254740993', 'Long = 9007199254740992', ['dangerous']],
  ['Int', 'Int = 1', ['dangerous']],
  ['Int!', 'Int! = 1', ['safe']],
])('from %s to %s is %j', async (before, after, severities) => {
  const schema = (input) => schemaOf(`type Query { a(x: ${input}): Int } input Page { size: Int = 5 }`);
  expect(compareSchemas(await schema(before), await schema(after)).map(severityOf)).toEqual(severities);
});

test('unpacking stops at the limit', async () => {
  expect(await failureOf(gunzip(await gzip(new Uint8Array(2_000_000)), 1_000_000))).toMatch(/too large/);
});
