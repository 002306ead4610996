import * as fc from 'fast-check';
import { buildSchema, NoUnusedFragmentsRule, parse, specifiedRules, validate } from 'graphql';
import { expect, test } from 'vitest';
import { CLIENT, operationsOf, TEAS } from '../../../tests/support/projects';
import { schemaOf } from '../../../tests/support/schemas';
import { compareSchemas } from '../changes/compareSchemas';
import { withAffectedOperations } from './affectedOperations';
import { Usage } from './Usage';

const schema = await schemaOf(TEAS);
async function usageOf(files) {
  return new Usage(schema, await operationsOf(files));
}
const usage = await usageOf(CLIENT);
const places = (list) => list.map(({ file, line, column }) => `${file}:${line}:${column}`);
const names = (users) => users.map(({ name, isPossible }) => name + (isPossible ? '?' : '')).join();

test('errors and deprecated uses have their place in the source', () => {
  const { operations, fragmentCount, errors, deprecated } = usage.report();
  expect([names(operations), fragmentCount, places(errors), places(deprecated)]).toEqual([
    'List,Page',
    1,
    ['src/list.graphql:2:28'],
    ['src/Label.tsx:4:5'],
  ]);
});

test.each([
  ['Tea.name', 'Page'],
  ['Query.tea(grade:)', 'Page'],
  ['Query.tea(id:)', ''],
  ['Grade.LEAF', 'Page,List?'],
  ['Where.name', 'List?'],
])('%s is used by “%s”', (coordinate, users) => expect(names(usage.usersOf(coordinate))).toBe(users));

test('coverage tells what is used from what may be, and an operation opens with its fragments', () => {
  expect(usage.coverage().find(({ name }) => name === 'Grade')).toMatchObject({
    used: ['LEAF'],
    possible: ['DUST'],
    unused: [],
  });
  expect(usage.textOf(usage.report().operations[1].index)).toContain('}\n\nfragment Label on Tea {\n  name');
});

test.each([
  ['id: ID, name: String,', 'id: ID,', 'Page'],
  [', blend: Tea', '', ''],
  ['tea(id: ID,', 'tea(id: ID!,', 'Page'],
  ['input Where {', 'input Where { shop: ID!,', 'List?'],
  ['ID, grade: Grade)', 'ID, grade: Grade!)', ''],
  ['LEAF DUST', 'LEAF DUST BUD', ''],
  ['LEAF DUST', 'LEAF', 'List?'],
])('“%s” to “%s” affects “%s”', async (from, to, users) => {
  const after = await schemaOf(TEAS.replace(from, to));
  const [change] = withAffectedOperations(compareSchemas(schema, after), usage, schema, after);
  expect(names(change.affected)).toBe(users);
});

test.each([
  [
    'Relay',
    {
      'a.js':
        'graphql`fragment A on Query @argumentDefinitions(id: { type: "ID" }) { tea(id: $id) @required(action: LOG) { __id } }`; graphql`query Q { ...A @arguments(id: 1) }`',
    },
  ],
  [
    'fragments and operations of one name',
    {
      'a/a.gql': 'query Q { ...F } fragment F on Query { tea { id } }',
      'b/b.gql': 'query Q { tea { ...F } } fragment F on Tea { id }',
    },
  ],
  ['a fragment from a package', { 'a.js': 'gql`query Q($id: ID) { ...F } ${F}`' }],
  [
    'an imported fragment',
    {
      'a/q.gql': '#import "../b/f.gql"\n{ ...F }',
      'a/f.gql': 'fragment F on Tea { id }',
      'b/f.gql': 'fragment F on Query { __typename }',
    },
  ],
  [
    'local state',
    {
      's.graphql': TEAS,
      'web/package.json': '{}',
      'web/local.js': 'gql`extend type Tea { isOpen: Boolean }`; gql`{ tea { isOpen } }`',
    },
  ],
  [
    'a fragment that cannot be read',
    { 'a.js': 'gql`fragment F on Query { tea(id: $id) { ${fields} } }`; gql`query Q($id: ID) { ...F }`' },
  ],
  [
    'Houdini',
    {
      'a.gql':
        'query A { teas @list(name: "All") { id } } query B { tea { ...All_insert @prepend id @Tea_delete ...F @with(n: 1) } } fragment F on Tea @arguments(n: { type: "Int!" }) { id }',
    },
  ],
  ['urql’s own directives', { 'a.gql': '{ tea @_cached { id } }' }],
  [
    'Relay’s unused variables',
    { 'a.gql': 'query A($a: ID) @DEPRECATED__relay_ignore_unused_variables_error { tea { id } }' },
  ],
  [
    'a provided argument',
    {
      'a.gql':
        '{ ...F } fragment F on Query @argumentDefinitions(id: { type: "ID!", provider: "p" }) { tea(id: $id) { id } }',
    },
  ],
  ['escapes', { 'a.js': 'gql`{ tea(id: \\"1\\") { id } }`; post("query A {\\n # a\\n tea { id } }")' }],
  ...[
    '{ tea(${args}) { id } }',
    'query Q(${a}, ${b}) { tea(${c}, ${d}) { id } }',
    '{ tea(id: ${id}, grade: ${a}_B) { ${name}: id } }',
    '{ teas(where: { ${key}: 1, ${more} }) ${fields} }',
    'query ${name}(${variables}) { tea(id: $id) { ...${fragment} } }',
    'query Q${variables} { tea(id: "${id}") { id ${directive} } } ${F}',
    'query Q($id: ${type}) { tea(id: $id) { ... on ${type} { gone } } }',
  ].map((text) => [text, { 'a.js': `gql\`${text}\`` }]),
])('no false error with %s', async (_, files) => {
  const { errors, operations } = (await usageOf(files)).report();
  expect([errors, operations.length > 0]).toEqual([[], true]);
});

test.each([
  ['{ tea { gone ${more} } }', /gone/],
  ['{ tea(id: ${id}, size: 1) { id } }', /size/],
  ['query Q { tea(id: $id) { ${more} } }', /\$id/],
  ['{ tea { id ) ${more} } }', /Syntax/],
  ['{ tea(id: ${id}) { id }', /Syntax/],
  ['{ tea(${a}, ${b}) { gone } }', /gone/],
  [
    '{ ...F @arguments(di: 1) } fragment F on Query @argumentDefinitions(id: { type: "ID" }) { tea(id: $id) { id } }',
    /"di"/,
  ],
  ['{ ...F } fragment F on Query @argumentDefinitions(id: { type: "ID!" }) { tea(id: $id) { id } }', /required/],
  [
    '{ ...F @arguments(id: true) } fragment F on Query @argumentDefinitions(id: { type: "ID" }) { tea(id: $id) { id } }',
    /true/,
  ],
  ['{ ...F } fragment F on Query @argumentDefinitions(id: { type: "Int" }) { tea(id: $id) { id } }', /"Int"/],
  ['query A($a: ID) { tea { id } } fragment F on Tea @argumentDefinitions(id: { type: "ID" }) { id }', /\$a/],
])('%s has an error', async (text, message) => {
  const { errors } = (await usageOf({ 'a.js': `gql\`${text}\`` })).report();
  expect(errors.map((one) => one.message)).toEqual([expect.stringMatching(message)]);
});

test('a syntax error costs only its own definition, and nothing is then known to be unused', async () => {
  const own = await usageOf({ 'a.gql': 'query A { tea { id \nquery B { tea { name } }' });
  expect([names(own.usersOf('Tea.name')), own.report().errors.length, own.isComplete()]).toEqual(['B', 1, false]);
});

test.each([
  'query Q($a: ID, $b: ID) { tea(id: $a) { id ...Local cart(id: $b) @client blend { isOpen @client } } } fragment Local on Tea { isOpen @client }',
  'query Q($a: ID) { ...F @arguments(id: $a) ...G } fragment G on Query { other: tea { id } } fragment F on Query @argumentDefinitions(id: { type: "ID" }, grade: { type: "Grade", defaultValue: LEAF }, name: { type: "String" }) { tea(id: $id, grade: $grade) { id } teas(where: { name: $name }) { id } }',
  'query Q { isOpen @client }',
])('%s opens in Run as a valid operation', async (text) => {
  const runnable = (await usageOf({ 'a.gql': text })).textOf(0);
  expect(validate(buildSchema(TEAS), parse(runnable))).toEqual([]);
  expect(runnable.includes('tea(id: $a, grade: LEAF)')).toBe(text.includes('LEAF'));
});

test('a Lighthouse template gives one remark, and no errors', async () => {
  const template = await schemaOf('type Query { teas: [Tea!]! @paginate } type Tea { id: ID }');
  const report = new Usage(template, await operationsOf({ 'a.gql': '{ teas(first: 1) { data { id } } }' })).report();
  expect([report.errors, report.obstacle]).toEqual([[], expect.stringContaining('print-schema')]);
});

test('fragments that double at each level end, and a cycle is an error', async () => {
  const chain = Array.from(
    { length: 60 },
    (_, n) => `fragment F${n} on Tea { ...F${n + 1} blend { ...F${n + 1} } }`,
  ).join('\n');
  const deep = await usageOf({
    'q.gql': `query Q { tea { ...F0 ...L } } ${chain} fragment F60 on Tea { name } fragment L on Tea { ...L }`,
  });
  expect([deep.report().errors.map(({ message }) => message), names(deep.usersOf('Tea.name'))]).toEqual([
    ['Cannot spread fragment "L" within itself.'],
    'Q',
  ]);
});

test('an app whose only operation broke is not taken for another schema’s', async () => {
  const config = 'schema: https://example.com/graphql\ndocuments: "*.gql"';
  const { errors } = (
    await usageOf({
      'a/codegen.yml': config,
      'a/q.gql': '{ tea { id } }',
      'b/codegen.yml': config,
      'b/q.gql': '{ gone }',
    })
  ).report();
  expect(places(errors)).toEqual(['b/q.gql:1:3']);
});

test('a project too large for one request’s budget is checked to its end', async () => {
  const repeated = (name, times) => `query ${name} { teas { ${'name '.repeat(times)} } }`;
  const { errors, unread } = (
    await usageOf({
      'a.graphql': Array.from({ length: 12 }, (_, index) => repeated(`Wide${index}`, 300)).join('\n'),
      'b.graphql': repeated('Widest', 1500),
      'c.graphql': 'query Last { teas { x: name x: id nothing } }',
    })
  ).report();
  expect([places(errors), places(unread)]).toEqual([['c.graphql:1:21', 'c.graphql:1:35'], ['b.graphql:1:1']]);
});

test('a chain of fragments beyond the call stack is checked, its cycle and its variables too', async () => {
  const chain = Array.from({ length: 10_000 }, (_, n) => `fragment F${n} on Query { ...F${n + 1} }`).join('\n');
  const { errors, unread } = (
    await usageOf({ 'q.gql': `query Q { ...F0 }\n${chain}\nfragment F10000 on Query { tea(id: $id) { gone } ...F0 }` })
  ).report();
  expect(errors.map(({ message }) => /\$id|gone|itself/.exec(message)[0])).toEqual(['$id', 'gone', 'itself']);
  expect(places(unread)).toEqual(['q.gql:1:1']);
});

test('operations that together follow more spreads than one request may are all checked', async () => {
  const times = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
  const { errors } = (
    await usageOf({
      'f.gql': `fragment All on Tea { ${times(60, (n) => `...F${n}`)} } ${times(60, (n) => `fragment F${n} on Tea { a${n}: id }`)}`,
      'q.gql': times(900, (n) => `query Q${n} { tea { ...All ...G${n} } } fragment G${n} on Tea { id }`),
      'z.gql': 'query Last { tea(id: $id) { ...All } }',
    })
  ).report();
  expect(places(errors)).toEqual(['z.gql:1:22']);
});

test('the errors are those of graphql-js, on random operations', async () => {
  const sdl = `${TEAS} extend type Tea { price(unit: String!): Float, note(long: Boolean = true): String }`;
  const [built, read] = [buildSchema(sdl), await schemaOf(sdl)];
  const leaves = ['id', 'name', 'id: name', 'blend', 'gone', 'price', 'price(unit: $u)', 'note', 'note(long: $u)'];
  const others = ['name @skip(if: $b)', 'name @nope', 'name(x: 1)', 'id { x }', '__typename', '...F', '...Gone'];
  const { selections } = fc.letrec((tie) => ({
    selections: fc.array(tie('selection'), { minLength: 1, maxLength: 4 }).map((list) => `{ ${list.join(' ')} }`),
    selection: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...leaves, ...others),
      fc.tuple(fc.constantFrom('blend', '... on Tea', '... on Query'), tie('selections')).map((pair) => pair.join(' ')),
    ),
  }));
  const variables = fc.constantFrom(
    '',
    '($u: String!)',
    '($u: String, $b: Boolean!)',
    '($b: Boolean = true, $f: Float)',
  );
  const rules = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule);
  fc.assert(
    fc.property(variables, selections, selections, (declared, own, shared) => {
      const text = `query Q${declared} { tea ${own} } fragment F on Tea ${shared}`;
      const texts = [{ file: 'q.graphql', line: 1, column: 1, text, groups: [] }];
      const { errors } = new Usage(read, { id: '', folder: '', texts, unread: [], local: [] }).report();
      expect(new Set(errors.map(({ message }) => message))).toEqual(
        new Set(validate(built, parse(text), rules).map(({ message }) => message)),
      );
    }),
    { seed: 26, numRuns: 300 },
  );
});
