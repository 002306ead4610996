import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../../tests/support/generatedSdl';
import { formatAddress, parseAddress, START } from './address';

// These addresses are a promise: later releases must read them alike.
test.each([
  [
    '#/schema/Repository.issues?endpoint=https%3A%2F%2Fexample.com%2Fgraphql',
    { coordinate: 'Repository.issues', source: 'https://example.com/graphql' },
  ],
  [
    '#/schema/Query.book(id:)?source=demo&snapshot=ab12&graph=1',
    { coordinate: 'Query.book(id:)', source: 'demo', snapshot: 'ab12', showsGraph: true },
  ],
  [
    '#/sdl/@label?source=file%3Aa.graphql&sort=1&descriptions=0&deprecated=0&slice=Query.book&depth=0',
    {
      view: 'sdl',
      coordinate: '@label',
      source: 'file:a.graphql',
      isSorted: true,
      omitsDescriptions: true,
      omitsDeprecated: true,
      slice: 'Query.book',
      depth: 0,
    },
  ],
  ['#/changes?source=demo&from=a&to=b', { view: 'changes', source: 'demo', from: 'a', to: 'b' }],
  ['#/run/Book?source=demo&path=2', { view: 'run', coordinate: 'Book', source: 'demo', path: 2 }],
])('%s', (hash, parts) => {
  expect(parseAddress(hash)).toEqual({ ...START, ...parts });
  expect(formatAddress({ ...START, ...parts })).toBe(hash);
});

test('any name survives the address, and any address can be read', () => {
  const text = fc.string({ unit: 'binary', minLength: 1 });
  fc.assert(
    fc.property(text, text, (coordinate, source) => {
      expect(parseAddress(new URL(formatAddress({ ...START, coordinate, source }), 'http://page').hash)).toMatchObject({
        coordinate,
        source,
      });
      expect(parseAddress(`#/%${coordinate}/%${source}`).view).toBe('schema');
    }),
    SEEDED,
  );
});
