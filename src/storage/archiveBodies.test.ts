import { constants } from 'node:buffer';
import { expect, test } from 'vitest';
import { insertBodies, liftBodies, placeholder } from './archiveBodies';

const frame = (count) =>
  JSON.stringify(
    Array.from({ length: count }, (_, index) => ({ name: '"gzip": "#0', gzip: placeholder(index) })),
    null,
    2,
  );

test('bodies go in and come out again, and a name that looks like one stays', async () => {
  const { rest, bodyOf } = liftBodies(
    new Uint8Array(await insertBodies(frame(2), [new Blob(['QQ==']), new Blob(['Qg=='])]).arrayBuffer()),
  );
  expect(JSON.parse(new TextDecoder().decode(rest)).map(({ name, gzip }) => [name, bodyOf(gzip)])).toEqual([
    ['"gzip": "#0', 'QQ=='],
    ['"gzip": "#0', 'Qg=='],
  ]);
});

test('an export can be longer than the longest string', () => {
  const body = new Blob(['A'.repeat(10_000_000)]);
  expect(
    insertBodies(
      frame(60),
      Array.from({ length: 60 }, () => body),
    ).size,
  ).toBeGreaterThan(constants.MAX_STRING_LENGTH);
});
