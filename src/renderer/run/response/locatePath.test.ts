import { expect, test } from 'vitest';
import { locatePath } from './locatePath';

const JSON_TEXT = JSON.stringify({ a: [{ b: 1 }, [], { c: { b: 0 }, b: 2 }, null], b: 3 }, null, 2);

test.each([
  [['b'], '"b": 3'],
  [['a', 2, 'b'], '"b": 2'],
  [['a', 3, 'b'], 'null'],
  [['a', 9], '"a": ['],
  [['missing'], '{'],
])('%j points at %s', (path, line) => {
  expect(JSON_TEXT.slice(locatePath(JSON_TEXT, path)).split('\n')[0]).toBe(line);
});
