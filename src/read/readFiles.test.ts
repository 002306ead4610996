import * as fc from 'fast-check';
import { parse } from 'graphql';
import { describe, expect, test } from 'vitest';
import { generatedSdl, SEEDED } from '../../tests/support/generatedSdl';
import { failureOf, introspectionOf, read, sdlOf } from '../../tests/support/schemas';
import { SHOP } from '../../tests/support/shop';
import { ProblemError } from '../common/errors/problem';
import { MAX_BYTES } from '../common/errors/limits';
import { refuseOversized } from '../common/errors/limits';

const SDL = '"""Café “crème” – 5 €"""\ntype Query {\n  a: Int\n}\n';
const __schema = introspectionOf(SHOP);
const JSON_TEXT = JSON.stringify({ data: { __schema } });
const WINDOWS_1252 = { '“': '\u0093', '”': '\u0094', '–': '\u0096', '€': '\u0080' };

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  [
    'Windows-1252',
    (text) =>
      Buffer.from(
        text.replace(/[“”–€]/g, (sign) => WINDOWS_1252[sign]),
        'latin1',
      ),
  ],
  ['a Markdown code block', (text) => `\`\`\`graphql\n${text}\n\`\`\`\n`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
])('a file saved as %s gives the same SDL', async (_, save) => {
  expect(await sdlOf(save(SDL))).toBe(SDL);
  expect(await sdlOf(save(JSON.stringify(introspectionOf(SDL), null, 2)))).toBe(SDL);
});

test.each([
  ['a whole response', JSON_TEXT],
  ['its data', { __schema }],
  ['the bare object', __schema],
  ['Rover’s output', { data: { introspection_response: { __schema } } }],
  [
    'the output of curl -i',
    `HTTP/1.1 100 Continue\r\n\r\nHTTP/2 200\r\ncontent-type: application/json\r\n\r\n${JSON_TEXT}`,
  ],
  ['a response with a shell’s prompt after it', `${JSON_TEXT}%\n~ $ `],
])('it finds the schema in %s', async (_, content) => {
  expect(await sdlOf(content)).toBe(SHOP);
});

test.each([
  ['an empty file', ' \n', /file1 is empty/],
  ['a saved error', { errors: [{ message: 'Sign in first' }] }, /error response.*Sign in first/s],
  ['a cut-off download', JSON_TEXT.slice(0, 900), /cut off/],
  ['operations', 'query A { a } fragment B on C { d }', /holds operations/],
  ['names alone', { __schema: { types: [{ name: 'Query' }] } }, /only the names/],
  ['other JSON', { name: 'a package' }, /not an introspection result/],
  ['a web page', '<!doctype html><title>Sign in</title>', /web page.*Sign in/s],
  ['an archive', Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 8, 0, 0, 1]), /binary/],
  ['a syntax error', 'type Query {\n  a Int\n}', /file1, line 2, column 5.*\n2 \|   a Int\n {8}\^/],
  ['a type nested too deeply', `type Query { a: ${'['.repeat(5000)}Int${']'.repeat(5000)} }`, /limit is 100/],
  ['a value nested too deeply', `type Query { a(x: J = ${'['.repeat(101)}${']'.repeat(101)}): Int }`, /limit is 100/],
])('%s gets its own message', async (_, content, message) => {
  expect(await failureOf(read(content))).toMatch(message);
});

test('more than 256 MB is refused before it is read', async () => {
  expect(
    await failureOf(() =>
      refuseOversized([
        { name: 'a', size: MAX_BYTES },
        { name: 'b', size: 1 },
      ]),
    ),
  ).toMatch(/256 MB/);
});

describe('SDL', () => {
  test('in several files is one schema, with extensions merged', async () => {
    expect(await sdlOf('extend type Query @a { b: Int }', 'type Query { a: Int }')).toBe(
      'type Query @a {\n  a: Int\n  b: Int\n}\n',
    );
  });

  test('from 2017 opens, with notes', async () => {
    const source = '# The root\ntype Query implements A, B {} interface A { a: Int } interface B { a: Int }';
    expect(await sdlOf(source)).toMatch(/^type Query implements A & B\n/);
    expect((await read(source)).notes.map(({ message }) => message).join()).toMatch(/2017.*comments are not kept/);
  });

  test('keeps the first of two definitions, and notes undeclared names', async () => {
    const { schema, notes } = await read('type Query { a: AWSDate @aws_iam a: Int }');
    expect(schema.definitions.get('Query').members.map(({ type }) => type)).toEqual(['AWSDate']);
    expect(notes.map(({ kind, coordinate }) => `${kind} ${coordinate}`).toSorted()).toEqual([
      'incomplete Query.a',
      'undeclared @aws_iam',
      'undeclared AWSDate',
    ]);
  });
});

describe('random damage gives SDL that parses or one of our messages', () => {
  const JUNK = [
    null,
    undefined,
    '',
    'a b',
    '\n}',
    '\ud800',
    0,
    1.5,
    true,
    [],
    [null],
    {},
    { kind: 'LIST' },
    'Query',
    'Int',
    'ENUM',
    '__proto__',
    '@x',
    '[',
    '!',
  ];
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat())), { minLength: 1, maxLength: 8 });

  async function expectSound(content) {
    const outcome = await sdlOf(content).catch((error) => error);
    if (typeof outcome !== 'string') expect(outcome).toBeInstanceOf(ProblemError);
    else if (/^[^#\n]/m.test(outcome)) expect(parse(outcome).kind).toBe('Document');
  }

  test('in an introspection result', () =>
    fc.assert(
      fc.asyncProperty(generatedSdl, edits, async (sdl, changes) => {
        const json = introspectionOf(sdl);
        json.types = json.types.filter(({ name }) => !name.startsWith('__'));
        const places = [];
        JSON.stringify(json, function collect(key, value) {
          if (key !== '') places.push([this, key]);
          return value;
        });
        for (const [where, what] of changes) {
          const [holder, key] = places[where % places.length];
          holder[key] = structuredClone(JUNK[what % JUNK.length]);
        }
        await expectSound(json);
      }),
      { ...SEEDED, numRuns: 600 },
    ));

  test('in text', () =>
    fc.assert(
      fc.asyncProperty(generatedSdl, fc.boolean(), edits, async (sdl, isJson, changes) => {
        const words = (isJson ? JSON.stringify(introspectionOf(sdl), null, 1) : sdl).split(' ');
        const extra = ['', 'extend', '@oneOf', '@deprecated(reason: 1)', '{}', '#', '"', '= null', 'schema', ...words];
        for (const [where, what] of changes.slice(0, 2))
          words.splice(where % words.length, what % 2, extra[what % 3 ? what % 9 : what % extra.length]);
        await expectSound(words.join(' '));
      }),
      { ...SEEDED, numRuns: 600 },
    ));
});
