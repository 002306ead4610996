import * as fc from 'fast-check';
import { parseConstValue } from 'graphql';
import { expect, test } from 'vitest';
import { writeLiteral } from '../schema/literal';
import { parseValue } from './parseValue';

const PIECES = ['[', ']', '[]', '{', '}', '{a:', ':', ',', ' ', 'a', '$a', '-1', '1.50e3', '"\\n"', '"""\n b"""', '"'];

test('it accepts and refuses the same texts as graphql-js, and reads the same values', () => {
  let accepted = 0;
  const texts = fc.array(fc.constantFrom(...PIECES, 'true', 'false', 'null', '#'), { maxLength: 6 });
  fc.assert(
    fc.property(texts, (pieces) => {
      const [ours, theirs] = [parseValue(pieces.join('')), parsedByGraphqlJs(pieces.join(''))];
      if (ours !== undefined) accepted += 1;
      expect(ours && [ours.kind, writeLiteral(ours)]).toEqual(theirs && [theirs.kind, writeLiteral(theirs)]);
    }),
    { seed: 1, numRuns: 5000, examples: [[['{a:[{b:null} 1 "c"] d:{}}']], [['{a:1']], [['[1}']]] },
  );
  expect(accepted).toBeGreaterThan(300);
});

function parsedByGraphqlJs(text) {
  try {
    return parseConstValue(text);
  } catch {
    return undefined;
  }
}
