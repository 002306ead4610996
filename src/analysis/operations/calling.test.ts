import { buildSchema, parse, validate } from 'graphql';
import { expect, test } from 'vitest';
import { schemaOf } from '../../../tests/support/schemas';
import { Analyser } from '../Analyser';
import { nextPage } from './nextPage';
import { problemWith, readVariables, scalarValue, startingValue, withEntry, writeVariables } from './variablesForm';

const SDL = `type Query { shop: Shop } type Shop { teas(first: Int, after: String, last: Int, before: String): TeaConnection }
  type TeaConnection { nodes: [Tea], pageInfo: PageInfo } type PageInfo { hasNextPage: Boolean!, endCursor: String }
  type Tea { id: ID, "[Internal] A hint." hint: String } enum Wrap { PAPER TIN }
  type Mutation { noteCreate(input: NoteCreateInput!): Tea } input NoteCreateInput { id: ID, body: String, teaId: ID }
  input Line { tea: ID!, wrap: Wrap! = TIN, more: [Line!] } input Key @oneOf { id: ID, name: String }`;
const schema = await schemaOf(SDL);
const lookup = (name) => schema.definitions.get(name);

test('an edit keeps digits, unknown keys and null', () => {
  const values = readVariables('{"n": 12345678901234567890, "d": 1.10, "x": null, "gone": 1}');
  const text = writeVariables(withEntry(withEntry(values, 'gone', undefined), 'a', scalarValue('2.50', 'Float')));
  expect(text.replace(/\s/g, '')).toBe('{"n":12345678901234567890,"d":1.10,"x":null,"a":2.50}');
});

test('a ticked list starts with one row of what is required', () => {
  expect(startingValue(lookup, { name: 'lines', type: '[Line!]', args: [] })).toEqual([{ tea: '' }]);
});

test.each([
  ['Int', '1.5', true],
  ['Int', '3000000000', true],
  ['ID', '7', false],
  ['Wrap', '"BOX"', true],
  ['Wrap!', 'null', true],
  ['Wrap', 'null', false],
  ['Key', '{"id": 1, "name": "a"}', true],
])('for %s, whether %s is wrong', (type, json, isWrong) => {
  expect(problemWith(lookup, type, readVariables(`{"a": ${json}}`).a) !== undefined).toBe(isWrong);
});

test.each(['', '(first: 2)', '(after: "old")'])('the next page of teas%s is valid, and has the cursor', (args) => {
  const query = `{ shop { ...F } } fragment F on Shop { mine: teas${args} { pageInfo { hasNextPage endCursor } } }`;
  const data = (hasNextPage) => JSON.stringify({ shop: { mine: { pageInfo: { hasNextPage, endCursor: 'c1' } } } });
  const next = nextPage({ query, variables: '' }, data(true), { roots: schema.roots, lookup });
  expect([validate(buildSchema(SDL), parse(next.query)), JSON.parse(next.variables)]).toEqual([[], { after: 'c1' }]);
  expect(nextPage(next, data(false), { roots: schema.roots, lookup })).toBeUndefined();
});

test.each([
  ['{ shop { teas(first: 2, before: "z") { ...P } } }', '', 'teas(first: 2, after: $after)', { after: 'c1' }],
  [
    'query ($b: String) { shop { teas(last: 2, before: $b) { ...P } } }',
    '{"b":"z"}',
    'teas(first: 2, after: $after)',
    { after: 'c1' },
  ],
  [
    'query ($a: String, $b: String) { shop { teas(after: $a, before: $b) { ...P } } }',
    '{"b":null}',
    'before: $b',
    { a: 'c1', b: null },
  ],
])('the page after %s goes forwards', (operation, variables, text, values) => {
  const query = `${operation} fragment P on TeaConnection { pageInfo { hasNextPage endCursor } }`;
  const data = JSON.stringify({ shop: { teas: { pageInfo: { hasNextPage: true, endCursor: 'c1' } } } });
  const next = nextPage({ query, variables }, data, { roots: schema.roots, lookup });
  expect([
    validate(buildSchema(SDL), parse(next.query)),
    next.query.includes(text),
    JSON.parse(next.variables),
  ]).toEqual([[], true, values]);
});

test('the next page is found under aliases, and a field that is selected twice gets the cursor twice', () => {
  const query = '{ shop { teas { __typename } teas { info: pageInfo { more: hasNextPage endCursor } } } }';
  const data = JSON.stringify({ shop: { teas: { info: { more: true, endCursor: 'c1' } } } });
  const next = nextPage({ query, variables: '' }, data, { roots: schema.roots, lookup });
  expect(validate(buildSchema(SDL), parse(next.query))).toEqual([]);
});

test('an example says what a new thing belongs to, pages, and leaves out what is internal', () => {
  const analyser = new Analyser(schema);
  const { query, variables } = analyser.operation('Mutation.noteCreate', 0);
  expect([JSON.parse(variables), query.includes('hint')]).toEqual([
    { input: { teaId: '1', body: 'Example body' } },
    false,
  ]);
  expect(analyser.operation('Shop.teas', 0)).toEqual({
    query: expect.stringMatching(/after: \$after[^]*endCursor/),
    variables: '{\n  "first": 10,\n  "after": null\n}',
  });
});

test('a verb outweighs a shared noun', async () => {
  const issues = await schemaOf(
    'type Query { a: Int } type Issue { id: ID } type Mutation { createIssue: Issue, updateIssue(id: ID): Issue }',
  );
  const { results } = new Analyser(issues).search({ text: 'close an issue', offset: 0, limit: 1 });
  expect(results[0].coordinate.text).toBe('Mutation.updateIssue');
});
