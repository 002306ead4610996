import { buildSchema, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { githubJson, introspectionOf, read, sdlOf } from '../../tests/support/schemas';
import { Analyser } from '../analysis/Analyser';
import { readFiles } from '../read/readFiles';
import { printSchema, publicSchema, readSchema } from '.';
import { publicPart } from './publicSchema';
import { publishedFiles } from './publishedFiles';

const DIRECTIVES = `directive @internal on FIELD_DEFINITION | OBJECT | ARGUMENT_DEFINITION | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION
  directive @tag(name: String, note: String) repeatable on FIELD_DEFINITION`;

async function publish(sdl, options) {
  const reading = await publicSchema(await readSchema(sdl), options);
  const text = printSchema(reading);
  expect(validateSchema(buildSchema(text))).toEqual([]);
  return { text, report: reading.notes.map(({ coordinate, message }) => `${coordinate}: ${message}`).join('\n') };
}

async function hidden(sdl, ...hide) {
  return (await publish(`${DIRECTIVES} ${sdl}`, { hide })).text;
}

test.each([
  ['type Query { kept: Int, secret: Secret @internal } type Secret { a: SecretToo } enum SecretToo { A }'],
  ['type Query { kept(secret: SecretIn @internal): Int } input SecretIn { a: Int }'],
  ['type Query { kept: Mood } enum Mood { CALM, SECRET @internal }'],
  ['type Query { kept: Any, secret: Secret } union Any = Query | Secret type Secret @internal { a: Int }'],
  [
    'type Query { kept: Node, secret: Secret @internal } interface Node { id: ID } type Secret implements Node { id: ID }',
  ],
  ['type Query { a: Int, secret: Secret @internal } type Secret { a: Int } type Orphan { kept: Int, a: Secret }'],
  [
    'type Query { kept: Int, secrets: SecretConnection } type SecretConnection { nodes: [Secret], total: Int } type Secret @internal { a: Int }',
  ],
  ['type Query { kept: Int, secret: Int @internal @secretCost } directive @secretCost on FIELD_DEFINITION'],
  [
    'type Query { kept: Int } type Mutation { secret(a: SecretIn!): Int @internal } input SecretIn { b: Int! @internal }',
  ],
])('@internal leaves no trace in %s', async (sdl) => {
  const text = await hidden(sdl, '@internal');
  expect(text).toContain('kept');
  expect(text).not.toMatch(/secret|internal/i);
});

test('a directive with arguments hides only what has those', async () => {
  const sdl = 'type Query { a: Int @tag(note: "x", name: "staff"), b: Int @tag(name: "all"), c: Int }';
  expect(
    Object.keys(
      buildSchema(await hidden(sdl, '@tag(name:"staff")', 'Query.c'))
        .getQueryType()
        .getFields(),
    ),
  ).toEqual(['b']);
});

test('a type stays when it loses an interface, and that is said, as is a hidden name in what is left', async () => {
  const { report } = await publish(
    `type Query { pet: Pet, "Use audit." old: Int, audit: Int } interface Pet { id: ID, chip: ID } type Cat implements Pet { id: ID, chip: ID }`,
    { hide: ['Cat.chip', 'Query.audit'] },
  );
  expect(report).toMatch(
    /1 operation and 1 field[^]*Cat: No longer implements Pet[^]*Query\.old: Its text names audit/,
  );
});

test.each([
  ['Key', /Query\.tea\(key:\) is required/],
  ['Key.id', /Key\.id is required/],
  ['Query.tea', /all of Query/],
  ['Query.tae', /no Query\.tae/],
  ['@tag(name:', /not a directive/],
  ['@internl', /Nothing .* marked @internl/],
])('hiding %s is refused', async (name, message) => {
  await expect(hidden('type Query { tea(key: Key!): Int } input Key { id: ID!, b: Int }', name)).rejects.toThrow(
    message,
  );
});

test.each([
  ['Pay by any method, in a String.', false],
  ['Payment is due. A text.', false],
  ['See `method`.', true],
  ['Like Post.text.', true],
  ['Gives a Payment.', true],
  ['Replaces lastAudit.', true],
])('“%s” names what is hidden: %s', async (description, isMention) => {
  const sdl = `type Query { "${description}" post: Post } type Post { id: ID, text: String, method: Int, lastAudit: Payment } type Payment { id: ID }`;
  const { report } = await publish(sdl, { hide: ['Post.text', 'Post.method', 'Post.lastAudit'] });
  expect(report.includes('Its text names')).toBe(isMention);
});

test.each([
  ['by: Order = OLD', 'by: Order)'],
  ['by: Order! = OLD @deprecated', 'by: Order!)'],
  ['by: [Order] = [NEW, OLD]', 'by: [Order] = [NEW])'],
  ['by: Page = { size: 1, order: OLD }', 'by: Page = { size: 1 })'],
  ['by: Strict = { size: 1 }', 'by: Strict)'],
])('%s is published as %s', async (argument, published) => {
  const sdl = `type Query { books(${argument}): Int } enum Order { NEW, OLD } input Page { size: Int, order: Order } input Strict { size: Int, order: Order! = OLD }`;
  const { text, report } = await publish(sdl, { hide: ['Order.OLD'] });
  expect([text, report]).toEqual([
    expect.stringContaining(published),
    expect.stringContaining('Query.books(by:): Lost'),
  ]);
});

test('a directive’s arguments match by value, with its defaults', async () => {
  const sdl = `directive @gate(on: On, level: Float = 1) on FIELD_DEFINITION input On { a: Int, b: String }
    type Query { kept: Int @gate(level: 2), x: Int @gate(on: { b: """k""", a: 1 }), y: Int @gate(level: 1.0, on: { a: 1, b: "k" }) }`;
  expect((await publish(sdl, { hide: ['@gate(on: { a: 1, b: "k" }, level: 1)'] })).text).toBe(
    'type Query {\n  kept: Int\n}\n',
  );
});

test('a directive that clients can write keeps its definition, and one that is shown its uses and its types', async () => {
  const sdl = `directive @cost(of: Int) on FIELD | FIELD_DEFINITION directive @auth(role: Role) on FIELD_DEFINITION enum Role { STAFF }
    type Query { a: Int @cost(of: 7) @auth(role: STAFF) @undeclared }`;
  const { text, report } = await publish(sdl);
  expect(text).toBe('directive @cost(of: Int) on FIELD | FIELD_DEFINITION\n\ntype Query {\n  a: Int\n}\n');
  expect(report.match(/^\S+(?=: Left out)/gm).toSorted()).toEqual(['@auth', '@cost', '@undeclared', 'Role']);
  expect((await publish(sdl, { show: ['@auth'] })).text).toMatch(/enum Role[^]*a: Int @auth\(role: STAFF\)\n/);
  await expect(publish(sdl, { show: ['@atuh'] })).rejects.toMatchObject({ code: 'UNKNOWN_NAME' });
});

test('a subgraph without its marks is refused, as JSON and as the SDL printed from that, and GitHub is none', async () => {
  const unmarked = 'type Query { a: Int, _service: _Service! } type _Service { sdl: String }';
  expect((await publish(unmarked)).text).toContain('a: Int');
  const __schema = introspectionOf(`${unmarked} directive @federation__inaccessible on FIELD_DEFINITION`);
  for (const source of [JSON.stringify({ __schema }), await sdlOf({ __schema })])
    await expect(publish(source)).rejects.toMatchObject({ code: 'UNKNOWN_MARKS' });
  expect(printSchema(await publicSchema(await readSchema(githubJson())))).toContain('_entities(');
});

test('a Federation 1 subgraph with a directive on its schema loses its plumbing, and any subgraph what comes from context', async () => {
  const sdl = `schema @contact(name: "secret") { query: Query } type Query { tea(region: ID! @fromContext(field: "$secret")): Tea, _service: _Service }
    type _Service { sdl: String } type Tea @key(fields: "id") { id: ID, secret: Int @inaccessible }`;
  expect((await publish(sdl)).text).toBe('type Query {\n  tea: Tea\n}\n\ntype Tea {\n  id: ID\n}\n');
});

test('a chain of 10,000 types goes at once', async () => {
  const chain = Array.from({ length: 10_000 }, (_, n) => `type T${n} { next: T${n + 1} }`).join('\n');
  const { text } = await publish(`type Query { kept: Int, first: T0 } ${chain} type T10000 { id: ID }`, {
    hide: ['T10000.id'],
  });
  expect(text).toBe('type Query {\n  kept: Int\n}\n');
});

test('published topics follow the schema’s categories, and no other argument leaves by them', async () => {
  const fields = Array.from(
    { length: 30 },
    (_, n) => `get${n}: Int @doc(category: "${n % 2 ? 'Teas' : 'Pots'}", by: "secret") @topic(name: "secret")`,
  );
  const files = publishedFiles(
    publicPart(await read(`type Query { ${fields.join(' ')} queue: Int @topic(name: "secret") }`), {}).schema,
  );
  const { schema } = await readFiles(Array.from(files, ([name, text]) => ({ name, bytes: Buffer.from(text) })));
  expect([...files.values()].join()).not.toMatch(/secret|@doc/i);
  expect(new Analyser(schema).topics().map(({ name }) => name)).toEqual(expect.arrayContaining(['Pots', 'Teas']));
});

test('a shown directive is declared, and a use of it that names what went is reported', async () => {
  const sdl = `"See Tea.secretCode." schema { query: Query } directive @auth(role: Role!) on FIELD_DEFINITION enum Role { USER, SECRET }
    type Query { tea: Tea @auth(role: SECRET) } type Tea @key(fields: "id") @key(fields: "id secretCode") { id: ID!, secretCode: ID! @inaccessible }`;
  const { text, report } = await publish(sdl, { hide: ['Role.SECRET'], show: ['@key', '@auth'] });
  expect([text.includes('@key(fields: "id")'), text.match(/secret\w*/gi)]).toEqual([true, ['secretCode']]);
  expect(report).toMatch(
    /Query\.tea: Lost a use of @auth[^]*Tea: Lost a use of @key[^]*schema: Its text names Tea\.secretCode/,
  );
});

test('the report does not offer to show a directive that things were hidden by', async () => {
  expect((await publish('type Query { a: Int, b: Int @internal }', { hide: ['@internal'] })).report).not.toContain(
    'own directive',
  );
});
