import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareSchemas } from '../src/analysis/changes/compareSchemas';
import { severityOf } from '../src/analysis/changes/rules';
import { FederationFacts } from '../src/analysis/federation/FederationFacts';
import { refusalOf } from '../src/endpoint/http/reply';
import { diagnoseIntrospection } from '../src/endpoint/introspection/diagnoseIntrospection';
import { IncrementalResult } from '../src/endpoint/operations/IncrementalResult';
import { readResult } from '../src/endpoint/operations/readResult';
import { openFile } from '../src/read/files/openFile';
import { read, schemaOf } from './support/schemas';

const CREDENTIALS = { headers: [['X-Tenant', 'a']], sendsCookies: false };
const response = (status, body) => ({
  kind: 'response',
  status,
  statusText: '',
  bytes: new TextEncoder().encode(typeof body === 'string' ? body : JSON.stringify(body)),
});
function diagnose(status, body) {
  const reply = response(status, body);
  return diagnoseIntrospection(refusalOf(reply, openFile({ name: 'reply', bytes: reply.bytes })), CREDENTIALS).title;
}

test('renaming types and fields never changes a diagnosis or a verdict', () => {
  const name = fc.constantFrom(
    ...'Permission RateLimit login Unauthorized Forbidden tenant depth Complexity cost Throttle PersistedQuery AllowList Introspection CsrfToken apiKey Credential jwt Exception Timeout'.split(
      ' ',
    ),
  );
  const message = fc.constantFrom(
    (a, b) => `Cannot query field "${a}" on type "${b}".`,
    (a, b) => `Field '${a}' doesn't exist on type '${b}'`,
    (a, b) => `Cannot return null for non-nullable field ${a}.${b}.`,
    (a) => `Type ${a} must define one or more fields.`,
    (a) => `${a} is defined twice`,
    (a) => `Not authorized to access "${a}"`,
  );
  const shape = fc.constantFrom({}, { path: ['__schema'] }, { locations: [{ line: 1, column: 1 }] });
  fc.assert(
    fc.property(message, name, name, shape, fc.constantFrom(200, 400), (write, a, b, rest, status) => {
      const outcome = (text) => {
        const body = { errors: [{ message: text, ...rest }] };
        const { verdict, problem } = readResult(response(status, body), CREDENTIALS, false);
        return [diagnose(status, body), verdict.label, problem?.title];
      };
      expect(outcome(write(a, b))).toEqual(outcome(write('Tea', 'Pot')));
    }),
    { seed: 22, numRuns: 600 },
  );
});

test.each([
  [403, '<html><title>403 Forbidden</title><p>CSRF verification failed. Request aborted.', /CSRF/],
  [419, '<html><title>Page Expired</title>', /CSRF/],
  [422, '<html><h1>The change you wanted was rejected.</h1>', /CSRF/],
  [
    422,
    { status: 422, error: 'Unprocessable Entity', exception: '#<ActionController::InvalidAuthenticityToken>' },
    /CSRF/,
  ],
  [401, { message: 'API key is not registered' }, /sign in/],
  [504, { message: 'Upstream took too long to respond' }, /server failed/],
  [403, '<html><meta name="csrf-token" content="a"><h1>Staff only</h1>', /forbids/],
  [200, { errors: [{ message: 'No.', extensions: { code: 'UNAUTHENTICATED' } }] }, /sign in/],
])('%s %j', (status, body, title) => expect(diagnose(status, body)).toMatch(title));

test.each([
  [['pay'], /Execution error/, true],
  [['mutation Pay', 'pay'], /nothing was executed/, false],
])('an error with the path %j', (path, label, mayHaveRun) => {
  const { verdict } = readResult(
    response(200, { errors: [{ message: 'No', path, locations: [{ line: 1, column: 1 }] }] }),
    CREDENTIALS,
    false,
  );
  expect(verdict).toMatchObject({ label: expect.stringMatching(label), mayHaveRun });
});

test.each([[{ message: 'Payment authorization failed', path: ['pay'] }], [{ message: 'Internal server error' }]])(
  '%j names no cause, and the mutation may have run',
  (error) => {
    const { verdict, problem } = readResult(response(200, { errors: [error] }), CREDENTIALS, false);
    expect([verdict.mayHaveRun, problem]).toEqual([true, undefined]);
  },
);

test('a list that is streamed twice keeps the fields of both', () => {
  const result = new IncrementalResult();
  result.add('{"data":{"teas":[]},"hasNext":true}');
  for (const item of [{ a: 1 }, { b: 2 }])
    result.add(JSON.stringify({ incremental: [{ items: [item], path: ['teas', 0] }] }));
  expect(JSON.parse(result.result({ status: 200 }, true, true).data)).toEqual({ teas: [{ a: 1, b: 2 }] });
});

const subgraph = (fields) =>
  schemaOf(
    `extend schema @link(url: "https://specs.apollo.dev/federation/v2.5", import: ["@key", "@inaccessible", "@external"]) type Query { tea: Tea } type Tea @key(fields: "id") { id: ID! ${fields} }`,
  );
test.each([
  ['a: Int @inaccessible', 'a: Float @inaccessible', 0],
  ['a: Int @external', '', 0],
  ['a: Int', 'a: Int @external', 0],
  ['a: Int', 'a: Int @inaccessible', 1],
  ['a: Int', '', 1],
])('in a subgraph, “%s” to “%s” breaks %i', async (before, after, count) => {
  const changes = compareSchemas(await subgraph(before), await subgraph(after));
  expect(changes.length).toBeGreaterThan(0);
  expect(changes.filter((change) => severityOf(change) === 'breaking')).toHaveLength(count);
});

test('who resolves a field of an interface object, under a progressive override, and of a reference', async () => {
  const { federation, definitions } =
    await schemaOf(`schema @link(url: "https://specs.apollo.dev/join/v0.4") { query: Tea }
    enum join__Graph { A @join__graph(name: "a") B @join__graph(name: "b") C @join__graph(name: "c") }
    interface Item @join__type(graph: A) @join__type(graph: C, isInterfaceObject: true) { price: Int @join__field(graph: C) }
    type Tea implements Item @join__type(graph: A, key: "id") @join__type(graph: B, key: "id", resolvable: false) {
      id: ID, price: Int @join__field
      stock: Int @join__field(graph: A, usedOverridden: true, overrideLabel: "x") @join__field(graph: B, override: "a", overrideLabel: "x") }`);
  const [facts, tea] = [new FederationFacts(federation, (name) => definitions.get(name)), definitions.get('Tea')];
  expect(tea.members.map((field) => facts.resolversOf(tea, field))).toEqual([['a'], ['c'], ['a', 'b']]);
});

test.each([
  ['"One."\n"Two."\nA', 'One.\nTwo.'],
  ['"The "best" tea"\nA', 'The "best" tea'],
  ['"The "best" tea" A', 'The "best" tea'],
  ['"A 5" pot"\nA', 'A 5" pot'],
  ['"As "key: value""\nA', 'As "key: value"'],
  ['"""Say "hi""""\nA', 'Say "hi"'],
  ['"a\0b"\nA', 'a\0b'],
])('the description in %j', async (body, description) => {
  const { schema, notes } = await read(`type Query { a: E }\nenum E {\n${body}\n}\nunion _Entity = `);
  expect(schema.definitions.get('E').members).toMatchObject([{ name: 'A', description }]);
  expect(notes.filter(({ kind }) => kind === 'syntax')).toHaveLength(2);
});

test('a description before a default on its line stays as written', async () => {
  const { notes } = await read('type Query { a(\n"The tea." tea: String = "green"\n): Int }');
  expect(notes).toEqual([]);
});

test.each([
  ['"Size" A # 5"\nB', ['A', 'B'], false],
  ['"a" A "b" B "c"\nC', ['A', 'B', 'C'], true],
  ['"Mode:"fast" only" A', ['fast', 'A'], true],
  ['B "The "best" tea" A', ['B', 'A'], true],
])('the values of %j', async (body, names, hasNote) => {
  const { schema, notes } = await read(`type Query { a: E }\nenum E {\n${body}\n}`);
  expect([
    schema.definitions.get('E').members.map(({ name }) => name),
    notes.some(({ kind }) => kind === 'syntax'),
  ]).toEqual([names, hasNote]);
});

test.each([
  [
    'extend type P @key(fields: "id") { id: ID! @external r: Int }',
    'extend type P @key(fields: "id") { id: ID! @external }',
    ['P.r'],
  ],
  ['type P @key(fields: "id", resolvable: false) { id: ID! } directive @upper on FIELD_DEFINITION', '', []],
])('a subgraph that goes from “%s” to “%s” breaks %j', async (before, after, broken) => {
  const [old, next] = await Promise.all(
    [before, after].map((sdl) => schemaOf(`type Query { t: T } type T @key(fields: "id") { id: ID! } ${sdl}`)),
  );
  expect(
    compareSchemas(old, next)
      .filter((change) => severityOf(change) === 'breaking')
      .map(({ coordinate }) => coordinate),
  ).toEqual(broken);
});
