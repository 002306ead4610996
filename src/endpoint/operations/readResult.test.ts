import { expect, test } from 'vitest';
import { failureOf } from '../../../tests/support/schemas';
import { operationRequest } from './operation';
import { readResult } from './readResult';

const resultOf = (body, status = 200) =>
  readResult(
    { kind: 'response', status, statusText: '', bytes: Buffer.from(body) },
    { headers: [], sendsCookies: false },
  );

test('a result comes apart, and its numbers keep their digits', () => {
  expect(
    resultOf(
      '{"data":{"a":9007199254740993,"b":1.0},"errors":[{"message":"m","path":["a",0],"locations":[{"line":2,"column":3}]}],"extensions":{"c":1}}',
      294,
    ),
  ).toEqual({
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
  expect(await failureOf(() => resultOf('<html><title>Gateway</title></html>', 502))).toMatch(/HTTP 502.*Gateway/s);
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
