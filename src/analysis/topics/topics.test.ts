import { buildSchema, parse, validate, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { githubJson, schemaOf } from '../../../tests/support/schemas';
import { SHOP } from '../../../tests/support/shop';
import { SdlWriter } from '../../core/SdlWriter';
import { Analyser } from '../Analyser';

const schema = await schemaOf(githubJson());
const githubWriter = new SdlWriter(schema);
const github = githubWriter.analyser();
const topicsOf = async (sdl) => new Analyser(await schemaOf(sdl)).topics();
const fields = (write) => Array.from({ length: 15 }, (_, index) => write(index)).join(' ');

test('each of GitHub’s operations is in exactly one topic, whatever the order of the schema', async () => {
  const topics = github.topics();
  const all = ['Query', 'Mutation'].flatMap((root) =>
    schema.definitions.get(root).members.map(({ name }) => `${root}.${name}`),
  );
  expect(topics.flatMap(({ operations }) => operations.map(({ coordinate }) => coordinate)).toSorted()).toEqual(
    all.toSorted(),
  );
  expect(topics.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Issues', 'Pull requests', 'Projects', 'Security advisories']),
  );
  expect(topics.length).toBeLessThanOrEqual(30);
  const reversed = new Analyser({
    ...schema,
    definitions: new Map([...schema.definitions].toReversed()),
  }).topics();
  expect(reversed.map(({ operations }) => operations)).toEqual(topics.map(({ operations }) => operations));
});

test('each topic copies as a small, valid schema that says where it was cut', async () => {
  const { length } = githubWriter.sdlText({});
  for (const { name, operations } of github.topics()) {
    const sdl = githubWriter.topicSdl([name], {});
    expect(validateSchema(buildSchema(sdl)), name).toEqual([]);
    expect(sdl.length, name).toBeLessThan(length / 4);
    expect(operations.filter((one) => !sdl.includes(`  ${one.name}`))).toEqual([]);
  }
  expect(githubWriter.topicSdl(['Issues'], {})).toMatch(/# Cut: \d+ more fields/);
  const issue = buildSchema(githubWriter.sdlWithOperations('Issue'));
  expect([validateSchema(issue), 'closeIssue' in issue.getMutationType().getFields()]).toEqual([[], true]);
});

test.each([
  `type Query { ${fields((n) => `a${n}: Int @doc(category: "Brewing") b${n}: Int @docsCategory(name: "selling")`)} }`,
  `type Query { a: BrewingQueries, b: SellingQueries } ${['Brewing', 'Selling'].map((name) => `type ${name}Queries { ${fields((n) => `f${n}(id: ID): Int`)} }`).join(' ')}`,
])('a schema’s own categories win: %#', async (sdl) => {
  expect((await topicsOf(sdl)).map(({ name }) => name)).toEqual(['Brewing', 'Selling']);
});

test('there are never more than thirty topics, and none in a small schema', async () => {
  const many = await topicsOf(
    `type Query { ${['a', 'b', 'c'].map((letter) => fields((n) => `${letter}${n}: Int @doc(category: "${letter}${n}")`)).join(' ')} }`,
  );
  expect([many.length <= 30, many.flatMap(({ operations }) => operations).length]).toEqual([true, 45]);
  expect(await topicsOf(SHOP)).toEqual([]);
});

test.each(['', 'role: String, fee: Int, days: Int'])(
  'a join table is no main type, with the columns “%s”',
  async (columns) => {
    const analyser = new Analyser(
      await schemaOf(`type Query { a: film_actor, b: film_actor, c: film, d: actor }
    type film { title: String, year: Int, length: Int, rating: Int, cast: [film_actor] } type actor { name: String, born: Int, country: String, height: Int, roles: [film_actor] }
    type film_actor { film_id: Int, actor_id: Int, film: film, actor: actor, ${columns} }`),
    );
    expect(analyser.mainTypes().at(-1).name).toBe('film_actor');
  },
);

test('the queries under a root field that is the only way to the main types make topics, which copy with that field', async () => {
  const writer = new SdlWriter(
    await schemaOf(`type Query { shop: Shop }
    type Mutation { ${fields((n) => `cartStep${n}: Cart customerStep${n}: Customer`)} }
    type Shop { name: String, products(first: Int): [Product], product(id: ID): Product, articles(first: Int): [Article], article(id: ID): Article }
    type Product { id: ID } type Article { id: ID } type Cart { id: ID } type Customer { id: ID }`),
  );
  const topics = writer.analyser().topics();
  expect(topics.map(({ name }) => name)).toEqual(['Articles', 'Carts', 'Customers', 'Products', 'Shop']);
  expect(topics[3]).toMatchObject({
    operations: [],
    nestedQueries: ['Shop.product', 'Shop.products'].map((coordinate) => ({ coordinate, via: { name: 'shop' } })),
    types: ['Product'],
  });
  const copied = buildSchema(writer.topicSdl(['Products'], {}));
  expect(validate(copied, parse('{ shop { products { id } } }'))).toEqual([]);
  expect(copied.getType('Article')).toBeUndefined();
});

test('a subject that would hold much of a generated API is split by its tables', async () => {
  const tables = ['users', 'user_orders', 'user_reviews', 'products'];
  const roots = (names) => tables.flatMap((one) => names.map((name) => `${name.replace('*', one)}: ${one}`)).join(' ');
  const topics = await topicsOf(`${tables.map((one) => `type ${one} { id: ID }`).join(' ')}
    type Query { ${roots(['*(limit: Int)', '*_by_pk(id: ID)', '*_aggregate'])} }
    type Mutation { ${roots(['insert_*', 'insert_*_one', 'update_*', 'update_*_by_pk', 'delete_*', 'delete_*_by_pk'])} }`);
  expect(topics.map(({ name, types }) => [name, ...types])).toEqual([
    ['Products', 'products'],
    ['User orders', 'user_orders'],
    ['User reviews', 'user_reviews'],
    ['Users', 'users'],
  ]);
});

test('a topic keeps the capitals of its type, and sorts without regard to them', async () => {
  const types = { totp: 'TOTP', team: 'Team', graphQLSnippet: 'GraphQLSnippet' };
  const topics = await topicsOf(
    `type Query { a: Int } ${Object.entries(types)
      .map(([name, type]) => `type ${type} { id: ID } extend type Query { ${fields((n) => `${name}By${n}: ${type}`)} }`)
      .join(' ')}`,
  );
  expect(topics.map(({ name }) => name)).toEqual(['GraphQL snippets', 'Teams', 'TOTP', 'Other']);
});

test('a topic’s copy cuts generated filters at the second step, and keeps what an operation or a default needs', async () => {
  const table = (
    name,
    next,
  ) => `type ${name} { id: ID, ${next}(where: ${next}_bool_exp = { scope: 1, hidden: false }): ${next} }
    input ${name}_bool_exp { id: ID, scope: Int!, hidden: Boolean, note: String, ${next}: ${next}_bool_exp }
    extend type Query { ${fields((n) => `${name}By${n}(where: ${name}_bool_exp): ${name}`)} }`;
  const sdl = `type Query ${table('film', 'actor')} ${table('actor', 'agent')} ${table('agent', 'film')}`;
  const copied = new SdlWriter(await schemaOf(sdl)).topicSdl(['Films'], {});
  const part = buildSchema(copied);
  const fieldsOf = (name) => Object.keys(part.getType(name).getFields());
  expect(validateSchema(part)).toEqual([]);
  expect(fieldsOf('film_bool_exp')).toEqual(['id', 'scope', 'hidden', 'note', 'actor']);
  expect(fieldsOf('actor_bool_exp')).toEqual(['id', 'scope', 'hidden', 'note']);
  expect(part.getType('agent_bool_exp')).toBeUndefined();
});

test('a type’s copy keeps page info, and at the edge the comparators that it has anyway', async () => {
  const writer = new SdlWriter(
    await schemaOf(`type Query { film(where: film_bool_exp): film } input Compare { eq: Int, not: Compare }
    type film { id: ID, actor: actor, paging: actorPageInfo } type actor { id: ID, film: film }
    type actorPageInfo { endCursor: String, hasMore: Boolean, first: actor }
    input film_bool_exp { year: Compare, actor: actor_bool_exp, order: actor_order_by }
    input actor_bool_exp { _and: [actor_bool_exp!], film: film_bool_exp, age: Compare }
    input actor_order_by @oneOf { then: actor_order_by, age: Compare }`),
  );
  const part = buildSchema(writer.sdlWithOperations('film'));
  const query = '{ film(where: { actor: { age: { eq: 1 } }, order: { then: { age: {} } } }) { paging { hasMore } } }';
  expect([validateSchema(part), validate(part, parse(query))]).toEqual([[], []]);
});

test('a type’s copy keeps the filter fields that an applied directive sets', async () => {
  const writer = new SdlWriter(
    await schemaOf(`directive @allow(if: actor_bool_exp, height: String) on OBJECT type Query { film: film } input Compare { eq: Int }
    type film @allow(height: "{ height: any }", if: { age: { eq: 18 } }) { id: ID, actor: actor } type actor { id: ID, film: film }
    input actor_bool_exp { id: ID, age: Compare, height: Compare }`),
  );
  const filter = buildSchema(writer.sdlWithOperations('film')).getType('actor_bool_exp');
  expect(Object.keys(filter.getFields())).toEqual(['age']);
});

test('a topic is named by a noun, as the schema spells it', async () => {
  const topics = await topicsOf(`type DLNAIP { id: ID } type Scene { id: ID }
    type Query { configuration: Int ${fields((n) => `sceneBy${n}: Scene`)} }
    type Mutation { ${fields((n) => `configure${n}: Int migrate${n}: Int addDLNAIP${n}: Int`)} }`);
  expect(topics.map(({ name }) => name).filter((name) => name !== 'Configuration')).toEqual([
    'DLNAIP',
    'Scenes',
    'Other',
  ]);
});
