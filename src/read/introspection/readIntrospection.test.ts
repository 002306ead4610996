import { expect, test } from 'vitest';
import { introspectionOf, named, read, sdlOf } from '../../../tests/support/schemas';

const BASE = 'enum Role { OWNER GUEST } input Who { role: Role, n: Int } scalar Json type Query { a: Int, b: Role }';

function damaged(damage, sdl = BASE) {
  const json = introspectionOf(sdl);
  damage(json, named(json.types, 'Query'));
  return json;
}

test.each([
  ['Role', '"OWNER"', 'OWNER'],
  ['[Role!]', '["OWNER", "GUEST"]', '[OWNER, GUEST]'],
  ['Who', '{role: "OWNER"}', '{ role: OWNER }'],
  ['Who', '{"role":"GUEST","n":1}', '{ role: GUEST, n: 1 }'],
  ['String', 'two words, # and more', '"two words, # and more"'],
  ['String', '', '""'],
  ['Int', '"10"', '10'],
  ['Boolean', 'False', 'false'],
  ['Json', { k: [1, null] }, '{ k: [1, null] }'],
])('a default of %s given as %j is repaired to %s, with a note', async (type, given, literal) => {
  const json = damaged(
    (_, query) => (named(query.fields, 'c').args[0].defaultValue = given),
    `${BASE} extend type Query { c(x: ${type}): Int }`,
  );
  expect(await sdlOf(json)).toContain(`c(x: ${type} = ${literal}): Int`);
  expect((await read(json)).notes).toMatchObject([{ kind: 'default', coordinate: 'Query.c(x:)' }]);
});

test('a raw number keeps its digits', async () => {
  const json = damaged(
    (_, query) => (query.fields[0].args[0].defaultValue = 'RAW'),
    'scalar Long type Query { a(x: Long): Int }',
  );
  expect(await sdlOf(JSON.stringify(json).replace('"RAW"', '9007199254740993'))).toContain('= 9007199254740993');
});

test.each([
  ['null for a list', (_, query) => (query.interfaces = query.fields[0].args = null), undefined],
  ['a reason beside isDeprecated: false', (_, query) => (query.fields[0].deprecationReason = ''), undefined],
  ['an empty description', (_, query) => (query.description = ''), undefined],
  ['a type listed twice', (json, query) => json.types.push(query), undefined],
  ['a type listed twice, differently', (json, query) => json.types.push({ ...query, fields: [] }), 'incomplete'],
  ['null and nameless entries', (_, query) => query.fields.push(null, { name: null }), 'incomplete'],
  ['a root that is not listed', (json) => (json.mutationType = { name: 'Gone' }), 'incomplete'],
])('%s changes nothing in the SDL', async (_, damage, noteKind) => {
  expect(await sdlOf(damaged(damage))).toBe(await sdlOf(BASE));
  expect((await read(damaged(damage))).notes.map(({ kind }) => kind)).toEqual(noteKind ? [noteKind] : []);
});

test('a type that is used but not listed stays unresolved', async () => {
  const json = damaged((whole) => (whole.types = whole.types.filter(({ name }) => name !== 'Role')));
  expect(await sdlOf(json)).toContain('b: Role');
  expect((await read(json)).notes).toMatchObject([{ kind: 'incomplete', coordinate: 'Role' }]);
});

test('isDeprecated with no reason is a bare @deprecated', async () => {
  expect(await sdlOf(damaged((_, query) => (query.fields[0].isDeprecated = true)))).toContain('a: Int @deprecated\n');
});
