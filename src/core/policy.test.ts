import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkOperations, diffSchemas, readSchema } from './index';

const diff = async (before, after, options) => diffSchemas(await readSchema(before), await readSchema(after), options);
const operations = (text) => [{ name: 'a.graphql', text }];

const PARTS = {
  live: 'live: Int',
  old: 'old: Int @deprecated(reason: "Gone soon.")',
  pot: 'pot: Pot @deprecated(reason: "No pots.")',
};
const shop = (names, more = '') =>
  `type Query { tea(kind: Kind): Int ${names.map((name) => PARTS[name]).join(' ')} }
  enum Kind { A ${more} } ${names.includes('pot') ? 'type Pot { lid: Lid } type Lid { id: ID }' : ''}`;

test('deprecating first: a removal passes exactly if it was deprecated and is not named', () =>
  fc.assert(
    fc.asyncProperty(fc.subarray(Object.keys(PARTS)), fc.subarray(Object.keys(PARTS)), async (kept, used) => {
      const text = `{ tea ${used.join(' ').replace('pot', 'pot { lid { id } }')} }`;
      const options = { requireDeprecation: true, operations: operations(text) };
      const judged = (more) => diff(shop(Object.keys(PARTS)), shop(kept), { ...options, ...more });
      const { verdict, toAccept } = await judged();
      const mayGo = (name) => kept.includes(name) || (name !== 'live' && !used.includes(name));
      expect(verdict).toBe(Object.keys(PARTS).every(mayGo) ? 'pass' : 'fail');
      const accepted = await judged({ accept: [`\uFEFF# Agreed\r\n${toAccept.join(' # why\r\n')}\nstale`] });
      expect([accepted.verdict, accepted.unmatched]).toEqual(['pass', ['stale']]);
      expect(
        accepted.changes
          .filter((one) => one.accepted)
          .map(({ id }) => id)
          .toSorted(),
      ).toEqual(toAccept.toSorted());
    }),
    { seed: 46, numRuns: 40 },
  ));

test('a deprecated value that a variable could carry may go, and its use is not certain', async () => {
  const options = { requireDeprecation: true, operations: operations('query Q($k: Kind) { tea(kind: $k) }') };
  const { verdict, changes } = await diff(shop([], 'B @deprecated(reason: "Rare.")'), shop([]), options);
  expect([verdict, changes]).toMatchObject(['pass', [{ deprecation: 'Rare.', operations: [{ certain: false }] }]]);
});

test('a type that something live still gave does not go with a deprecated field', async () => {
  const schema = (more) => `interface Node { id: ID } type Query { node: Node ${more}`;
  const before = schema('pot: Pot @deprecated } type Pot implements Node { id: ID }');
  expect((await diff(before, schema('}'), { requireDeprecation: true })).toAccept).toEqual([
    expect.stringMatching(/^Pot:/),
  ]);
});

test('an id is fixed, and names one change', async () => {
  const idOf = async (field) =>
    (await diff('type Query { a: Int, b: Int }', `type Query { b: Int ${field} }`)).changes[0].id;
  const ids = await Promise.all(['', 'a: ID', 'a: String'].map(idOf));
  expect(new Set(ids).size).toBe(3);
  expect(ids[0]).toMatchInlineSnapshot(`"Query.a:field-removed:fa87b1b5"`);
});

const HABITUAL = `scalar Time type Owner { "D" id: ID } type Error { message: String } "Q" type Query { "A" a: Int } "M" type Mutation { "A" createA(input: In0Input): T0Payload }
  ${Array.from(
    { length: 40 },
    (_, n) => `type T${n} { "D" ownerId: ID, "D" madeAt: Time, "D" tagNames: [String!], "D" peers: T${n}Connection }
    type T${n}Connection { "D" edges: [T${n}Edge], "D" pageInfo: PageInfo } type T${n}Edge { "D" node: T${n}, "D" cursor: String }
    input In${n}Input { name: String } type T${n}Payload { "D" errors: [Error!] }
    extend type Mutation { "D" updateT${n}(input: In${n}Input): T${n}Payload }`,
  ).join('\n')} type PageInfo { "D" hasNextPage: Boolean } type Wire { "D" raw_a: Int, "D" raw_b: Int }`;

test.each([
  ['extend type T1 { "D" brewTime: Int }', []],
  ['extend type T1 { "D" BrewHeat: Int }', ['spelling']],
  ['extend input In1Input { AND: In1Input }', []],
  ['extend type Wire { "D" raw_c: Int }', []],
  ['extend type T1 { heat: Int }', ['description']],
  ['extend type T1 { "D" others: [T2!] }', ['paging']],
  ['extend type T1 { "D" notes: [String] }', ['null-items']],
  ['extend type T1 { "D" soldAt: String, "D" stripeId: String }', ['string-date']],
  ['type Pot { "D" ownerId: String }', ['string-id']],
  [
    'extend type Mutation { "D" potDelete(id: ID): Boolean }',
    ['mutation-input', 'mutation-payload', 'mutation-errors', 'mutation-verb'],
  ],
  ['input Pot { name: String } extend type Mutation { "D" addPot(input: Pot): T1Payload }', ['input-ending']],
  ['extend type T1 { "D" x: Int @deprecated }', ['deprecation-reason']],
  ['extend type T1 { "D" x: Int @deprecated(reason: "Use `T1.fullName`.") }', ['deprecation-target']],
  [
    'extend type T1 { "D" x: Int @deprecated(reason: "Use `T2.madeAt`, or see docs.example.com. Use `API_URL` environment variable.") }',
    [],
  ],
])('%s gets the advice %j', async (added, rules) => {
  const { advice, verdict } = await diff(HABITUAL, `${HABITUAL} ${added}`, { failOn: 'advice' });
  expect([advice.map(({ rule }) => rule), verdict]).toEqual([rules, rules.length > 0 ? 'fail' : 'pass']);
});

test('advice gives its evidence, and a small schema has no habits', async () => {
  const { advice, verdict } = await diff(HABITUAL, `${HABITUAL} extend type T1 { "D" BrewHeat: Int }`);
  expect([advice[0].message, verdict]).toEqual(['405 of 407 fields here are camelCase', 'pass']);
  expect((await diff('type Query { aB: Int }', 'type Query { aB: Int, C_d: Int }')).advice).toEqual([]);
});

test('each deprecation is sorted by its use', async () => {
  const schema = await readSchema(shop(['old', 'pot'], 'B @deprecated'));
  const { deprecations } = await checkOperations(schema, operations('query ($k: Kind) { old tea(kind: $k) }'));
  expect(deprecations.map(({ coordinate, use }) => `${coordinate} ${use}`)).toEqual([
    'Query.old named',
    'Query.pot none',
    'Kind.B possible',
  ]);
});

const OLD = '@deprecated(reason: "Old.")';
test.each([
  ['the last mutation', 'pass', `type Query { a: Int } [type Mutation { m: Int ${OLD} }]`, '{ a }'],
  ['an entity', 'fail', `type Query { a: Int [p: P ${OLD}] } [type P @key(fields: "id") { id: ID }]`, '{ a }'],
  [
    'what an interface keeps',
    'fail',
    `type Query { n: N } interface N { id: ID, o: Int } type A implements N { id: ID [o: Int ${OLD}] }`,
    '{ n { o } }',
  ],
  ['what an unknown fragment may select', 'unknown', `type Query { a: Int [o: Int ${OLD}] }`, '{ a ...Missing }'],
])('removing %s gives %s', async (_, verdict, marked, text) => {
  const sides = [marked.replace(/[[\]]/g, ''), marked.replace(/\[.*?]/g, '')];
  expect((await diff(...sides, { requireDeprecation: true, operations: operations(text) })).verdict).toBe(verdict);
});

test('an allowed removal does not hide another break of the same operation', async () => {
  const schema = (type, old) =>
    `type Query { u(i: I): U } input I { a: Int ${old} } union U = A | B type A { x: ${type} } type B { x: Int }`;
  const used = operations('query Q($i: I) { u(i: $i) { ... on A { x } ... on B { x } } }');
  const options = { requireDeprecation: true, operations: used };
  expect((await diff(schema('Int', `o: Int ${OLD}`), schema('Int!', ''), options)).verdict).toBe('fail');
});
