import * as fc from 'fast-check';
import { buildSchema, parse, validate } from 'graphql';
import { expect, test } from 'vitest';
import { SEEDED } from '../../../tests/support/generatedSdl';
import { schemaOf } from '../../../tests/support/schemas';
import { SHOP } from '../../../tests/support/shop';
import { indexPossibleTypes } from '../graph/possibleTypes';
import { applyTick } from './applyTick';
import { pickerRows } from './pickerRows';

// Fields of one name with other types or arguments cannot share a key.
const SDL = `${SHOP} extend type Pot { stock: String, origins(first: Int): [Garden!]! } extend type Garden { teas(grade: Grade!, limit: Int): [Tea] }`;
const model = await schemaOf(SDL);
const schema = { roots: model.roots, lookup: (name) => model.definitions.get(name) };
const possible = indexPossibleTypes(model);
const rowsOf = (text, root, opened = new Map()) =>
  pickerRows(parse(text), schema, { root, filter: '', opened, possibleTypes: (name) => possible.get(name) ?? [] });
const tick = (text, name) =>
  applyTick(text, undefined, rowsOf(text, 'query').find((row) => row.name === name).tick, schema).query;

const STARTS = [
  '# 1\n{ first: tea(by: { id: 1 }) { id } }',
  'query Q($text: String! # 1\n, $g: Grade) { # 2\n  search(text: $text) {\n    ...F # 3\n    ... on Pot { # 4\n name }\n  }\n  teas(# 5\n grade: $g) { ...F, name }\n}\n\n# 6\nfragment F on Tea { # 7\n  stock\n}',
  '{teas{id origins{country}name}node(id:1){id}tea(by:{id:1}){id}} # 1',
  'mutation { place(order: { tea: 1 }) } # 1',
  '{ teas { ...A } tea(by: { id: 1 }) { ...A origins { teas(grade: LEAF) { id } } } } # 1\nfragment A on Tea { name origins { ...B } } fragment B on Garden { country }',
  'query A { teas { ...T origins { ...G } } } query B { teas { ...T } } # 1\nfragment T on Tea { id origins { ...G } } fragment G on Garden { country # 2\n }',
  'query A { node(id: 1) { ...N } } # 1\nquery B { node(id: 2) { id ...N } } fragment N on Node { ... on Tea { origins { country # 2\n } } }',
];

test('any run of ticks leaves an operation valid, and keeps its comments', () => {
  const built = buildSchema(SDL);
  const comments = (text) => text.match(/# \d/g).toSorted();
  const moves = fc.array(
    fc.tuple(
      fc.noBias(fc.nat()),
      fc.constantFrom('query', 'query', 'query', 'mutation', 'subscription'),
      fc.constantFrom('tick', 'tick', 'open', 'all'),
    ),
    { maxLength: 25, size: 'max' },
  );
  fc.assert(
    fc.property(fc.constantFrom(...STARTS), moves, (start, list) => {
      const opened = new Map();
      let text = start;
      for (const [where, root, move] of list) {
        const rows = rowsOf(text, root, opened).filter(({ isFixed }) => !isFixed);
        const row = rows[where % rows.length];
        if (move === 'open') opened.set(row.id, true);
        else text = applyTick(text, undefined, (move === 'all' && row.plainFields) || row.tick, schema).query;
        expect(validate(built, parse(text)).map(String), text).toEqual([]);
        expect(comments(text)).toEqual(comments(start));
      }
    }),
    SEEDED,
  );
});

test('a tick keeps the layout, and unticking takes it back with its variable', () => {
  const before = 'query Mine {\n  teas {\n    name # why\n  }\n}';
  const after = tick(before, 'node');
  expect(after).toBe(
    'query Mine($id: ID!) {\n  teas {\n    name # why\n  }\n  node(id: $id) {\n    __typename\n  }\n}',
  );
  expect(tick(after, 'node')).toBe(before);
  expect(tick('{ teas { name } }', 'teas(grade:)')).toBe('query ($grade: Grade) { teas(grade: $grade) { name } }');
});

test('an untick inside a shared fragment changes only its own place', () => {
  const after = tick('{ teas { ...T } tea(by: { id: 1 }) { ...T } } fragment T on Tea { id name }', 'teas.name');
  const isTicked = (name) => rowsOf(after, 'query').find((row) => row.name === name).isChecked;
  expect(['teas.id', 'teas.name', 'tea.name'].map(isTicked)).toEqual([true, false, true]);
});
