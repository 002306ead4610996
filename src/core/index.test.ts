import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { TEAS } from '../../tests/support/projects';
import { checkOperations, diffSchemas, printSchema, publicSchema, readSchema, sliceSchema } from '.';

const teas = await readSchema(TEAS);

test.each([
  ['type Query {', 'SYNTAX'],
  ['{"data":{"__schema":{"types":[', 'CUT_OFF'],
  ['', 'EMPTY'],
  ['<!doctype html>', 'NOT_A_SCHEMA'],
  ['{"errors":[{"message":"No"}]}', 'ERROR_RESPONSE'],
  ['{"__schema":{"types":[{"name":"A"}]}}', 'ONLY_NAMES'],
  ['query A { a }', 'ONLY_OPERATIONS'],
  ['{"format":"schemascope-export"}', 'EXPORT_FILE'],
  [`scalar A type B { a: ${'['.repeat(200)}A${']'.repeat(200)} }`, 'TOO_DEEP'],
  [undefined, 'INVALID_ARGUMENT'],
])('%.40s is refused as %s, with no caller’s advice', async (text, code) => {
  const error = await readSchema(text).catch((thrown) => thrown);
  expect([error.code, error.message]).toEqual([code, expect.not.stringMatching(/start page|Open |--\w/)]);
});

test('a reading that is made from an incomplete one gives no verdict either', async () => {
  const broken = await readSchema(`${TEAS} type Pot { size: }`);
  for (const reading of [await sliceSchema(broken, ['Query.tea'], 1), await publicSchema(broken)]) {
    const verdicts = [
      await diffSchemas(reading, reading),
      await diffSchemas(reading, reading, { allowIncomplete: true }),
    ];
    expect([reading.isComplete, ...verdicts.map(({ verdict }) => verdict)]).toEqual([false, 'unknown', 'pass']);
  }
});

test('findings name files as the caller spelt them, and no file is passed over in silence', async () => {
  const names = ['/srv/a.graphql', '../b.graphql', 'c\\d.graphql', './e.graphql', 'e.graphql'];
  const files = [...names, 'notes.txt'].map((name) => ({ name, text: '{ gone }' }));
  const { errors, skipped } = await checkOperations(teas, files);
  expect([errors.map(({ file }) => file).toSorted(), skipped.map(({ file }) => file)]).toEqual([
    names.toSorted(),
    ['notes.txt'],
  ]);
  expect((await checkOperations(teas, [])).verdict).toBe('unknown');
});

test('a slip in an option, or a promise in place of a reading, is refused', async () => {
  await expect(publicSchema(teas, { hidden: ['Tea.name'] })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  expect(() => printSchema(readSchema(TEAS))).toThrow(/not a reading/);
});

test('the built library runs with only the globals of a browser', async () => {
  const script = readFileSync('lib/core.js', 'utf8').replace(/^export \{.*\};?$/m, '');
  const files = [
    { name: 'codegen.yml', text: 'documents: "*.ts"' },
    { name: 'a.ts', text: 'gql`{ gone }`' },
  ];
  const use = `readSchema(${JSON.stringify(TEAS)}).then((reading) => checkOperations(reading, ${JSON.stringify(files)}))`;
  const result = await runInNewContext(`${script}\n${use}`, { TextEncoder, TextDecoder, URL, URLSearchParams, Blob });
  expect([result.verdict, result.skipped.length]).toEqual(['fail', 0]);
});
