import { expect, test } from 'vitest';
import { colourLines } from './colourLines';

const SDL = '"""\nTwo\n\nlines\n"""\ntype Book {\n  title(upper: Boolean = true): String\n}\n';

test('the pieces of each line spell that line, in whatever order the lines are asked for', () => {
  const lines = SDL.split('\n');
  for (const order of [[...lines.keys()], [...lines.keys()].toReversed()]) {
    const piecesOf = colourLines(SDL);
    for (const index of order) expect(piecesOf(index).reduce((line, { text }) => line + text, '')).toBe(lines[index]);
  }
});

test('a line keeps the role that it has in the whole text', () => {
  const piecesOf = colourLines(SDL);
  const roles = (index) => piecesOf(index).flatMap(({ text, role }) => (role ? `${role}:${text}` : []));
  expect(roles(5)).toEqual(['keyword:type', 'type:Book']);
  expect(roles(3)).toEqual(['description:lines']);
});
