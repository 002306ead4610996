import { buildSchema, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { schemaOf } from '../../../tests/support/schemas';
import { printSchema } from '../../printer/printSchema';
import { coordinatesToHide } from './coordinatesToHide';
import { hideElements, remarksOnHiding } from './hideElements';

const DIRECTIVES = `directive @internal on FIELD_DEFINITION | OBJECT | ARGUMENT_DEFINITION | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION
  directive @tag(name: String, note: String) repeatable on FIELD_DEFINITION`;

async function hidden(sdl, ...names) {
  const schema = await schemaOf(`${DIRECTIVES} ${sdl}`);
  const { text } = printSchema(hideElements(schema, coordinatesToHide(schema, names)));
  expect(validateSchema(buildSchema(text))).toEqual([]);
  return text;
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
  const whole = await schemaOf(`type Query { pet: Pet, "Use audit." old: Int, audit: Int }
    interface Pet { id: ID, chip: ID } type Cat implements Pet { id: ID, chip: ID }`);
  const rest = hideElements(whole, new Set(['Cat.chip', 'Query.audit']));
  expect(remarksOnHiding(whole, rest).join('\n')).toMatch(/^Cat no longer implements Pet.*\n.*Query\.old.*audit/);
});

test.each([
  ['Key', /Query\.tea\(key:\) is required/],
  ['Key.id', /Key\.id is required/],
  ['Query.tea', /all of Query/],
  ['Query.tae', /no Query\.tae/],
  ['@internl', /Nothing .* marked @internl/],
])('hiding %s is refused', async (name, message) => {
  await expect(hidden('type Query { tea(key: Key!): Int } input Key { id: ID!, b: Int }', name)).rejects.toThrow(
    message,
  );
});
