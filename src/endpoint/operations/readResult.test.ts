import { expect, test } from 'vitest';
import { readParts } from '../http/readParts';
import { IncrementalResult } from './IncrementalResult';
import { operationRequest } from './operation';
import { readResult } from './readResult';

const resultOf = (body, status = 200) =>
  readResult(
    { kind: 'response', status, statusText: '', bytes: Buffer.from(body) },
    { headers: [], sendsCookies: false },
    true,
  );

test('a result comes apart, and its numbers keep their digits', () => {
  expect(
    resultOf(
      '{"data":{"a":9007199254740993,"b":1.0},"errors":[{"message":"m","path":["a",0],"locations":[{"line":2,"column":3}]}],"extensions":{"c":1}}',
      294,
    ),
  ).toMatchObject({
    data: '{\n  "a": 9007199254740993,\n  "b": 1.0\n}',
    errors: [{ message: 'm', path: ['a', 0], locations: [{ line: 2, column: 3 }] }],
    extensions: '{\n  "c": 1\n}',
  });
});

test('any JSON in the data comes through as it is', () => {
  const data = {
    a: { isLosslessNumber: true, value: 'x' },
    ['__proto__']: { b: [] },
    'c"': ['\\', '{,}', {}],
    2: null,
  };
  expect(resultOf(JSON.stringify({ data })).data).toBe(JSON.stringify(data, null, 2));
});

test('a request error has no data, and a null has', () => {
  expect(resultOf('{"errors":[{"message":"m"}]}', 400).data).toBeUndefined();
  expect(resultOf('{"data":null,"errors":[{"message":"m"}]}').data).toBe('null');
});

test('what is no result gets the diagnosis of a load', async () => {
  expect(resultOf('<html><title>Gateway</title></html>', 502).problem).toMatchObject({
    title: expect.stringContaining('HTTP 502'),
    quote: 'Gateway',
  });
});

test('a mutation goes over POST and follows no redirect, even where queries use GET', () => {
  const call = {
    endpoint: 'https://example.com/',
    options: { method: 'GET' },
    parameters: { query: 'x', variables: '{"n":9007199254740993}' },
  };
  expect(operationRequest({ ...call, isSafe: true }).body).toBeUndefined();
  expect(operationRequest({ ...call, isSafe: false })).toMatchObject({
    body: '{"query":"x","variables":{"n":9007199254740993}}',
    isUnrepeatable: true,
  });
});

const [PLAIN, OWN] = ['application/json', 'application/graphql-response+json; charset=utf-8'];
const ERRORS = '"errors":[{"message":"m","locations":[{"line":1,"column":1}]}]';

test.each([
  [294, OWN, `{"data":{"a":null},${ERRORS}}`, 'Partial response', false],
  [200, PLAIN, `{"data":null,${ERRORS}}`, 'Execution error: no data', true],
  [200, PLAIN, `{${ERRORS}}`, 'Request error: nothing was executed', false],
  [400, OWN, `{${ERRORS}}`, 'Request error: nothing was executed', false],
  [400, PLAIN, `{${ERRORS}}`, 'HTTP error', true],
  [401, PLAIN, '{"message":"Expired","data":null}', 'HTTP error', true],
  [429, 'text/plain', 'Slow down', 'HTTP error', true],
  [500, OWN, `{${ERRORS}}`, 'Server or gateway error', true],
  [504, PLAIN, `{${ERRORS}}`, 'Server or gateway error', true],
  [200, 'text/html', '<html></html>', 'Not a GraphQL response', true],
  [200, PLAIN, '{"data":{"a"', 'Not a GraphQL response', true],
  [200, PLAIN, '{"data":null}', 'No data, and no error', true],
])('%i %s %s is "%s"', (status, contentType, body, label, mayHaveRun) => {
  const read = (isSafe) =>
    readResult({ status, statusText: '', contentType, bytes: Buffer.from(body) }, { headers: [] }, isSafe);
  expect([read(false).verdict, read(true).verdict]).toMatchObject([
    { label, mayHaveRun },
    { label, mayHaveRun: false },
  ]);
  expect(read(false).problem?.advice ?? '').not.toMatch(/again/i);
});

test.each([
  ['1', 'Answered, with no errors'],
  ['{"errors":[],"error":null}', 'Answered, with no errors'],
  ['{"id":1,"error":"The job failed"}', 'Answered, with no errors'],
  ['{"__typename":"NotFoundError"}', 'The mutation reports errors'],
  ['{"__typename":"NotFoundError","id":"1"}', 'The mutation reports errors'],
  ['{"id":null,"success":false}', 'The mutation reports errors'],
  ['{"id":1,"success":false,"error":{"message":"Declined"}}', 'The mutation reports errors'],
  ['{"success":false}', 'The mutation reports errors'],
  ['{"error":{"code":1}}', 'The mutation reports errors'],
  ['{"create":{"userErrors":[{}]}}', 'The mutation reports errors'],
])('the payload %s is “%s”, and only a query’s is a success', (payload, label) => {
  const read = (isSafe) =>
    readResult({ status: 200, bytes: Buffer.from(`{"data":{"a":${payload}}}`) }, { headers: [] }, isSafe);
  expect([read(false).verdict.label, read(true).verdict.label]).toEqual([label, 'Success']);
});

test('parts are found at any chunk size, keep their digits, and say when the last is missing', async () => {
  const parts = [
    '{"data":{"list":[1]},"hasNext":true}',
    '{}',
    '{"incremental":[{"items":[9007199254740993],"path":["list",1]}],"hasNext":true}',
  ];
  const body = parts.map((part) => `\r\n---\r\ncontent-type: application/json\r\n\r\n${part}`).join('');
  for (const size of [1, 7, 1000]) {
    const chunks = body.match(new RegExp(`.{1,${size}}`, 'gs')).map((chunk) => Buffer.from(chunk));
    const merged = new IncrementalResult();
    await readParts(new Response(ReadableStream.from(chunks)), (found) => found.forEach((part) => merged.add(part)));
    expect(merged.result({ status: 200 }, true, true)).toMatchObject({
      data: '{\n  "list": [\n    1,\n    9007199254740993\n  ]\n}',
      verdict: { label: 'Cut off before the last part' },
    });
  }
});
