import { buildSchema, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { githubJson, schemaOf } from '../../../tests/support/schemas';
import { SHOP } from '../../../tests/support/shop';
import { Analyser } from '../Analyser';

const schema = await schemaOf(githubJson());
const github = new Analyser(schema);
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
  expect(topics.map(({ name }) => name)).toEqual(expect.arrayContaining(['Issues', 'Pull requests', 'Projects']));
  expect(topics.length).toBeLessThanOrEqual(30);
  const reversed = new Analyser({
    ...schema,
    definitions: new Map([...schema.definitions].toReversed()),
  }).topics();
  expect(reversed.map(({ operations }) => operations)).toEqual(topics.map(({ operations }) => operations));
});

test('each topic copies as a small, valid schema that says where it was cut', async () => {
  const { length } = github.sdl({}).text;
  for (const { name, operations } of github.topics()) {
    const sdl = github.topicSdl(name, false);
    expect(validateSchema(buildSchema(sdl)).map(String), name).toEqual([]);
    expect(sdl.length).toBeLessThan(length / 4);
    expect(operations.filter((one) => !sdl.includes(`  ${one.name}`))).toEqual([]);
  }
  expect(github.topicSdl('Issues', false)).toMatch(/# Cut: \d+ more fields in the topic Repositories/);
  const issue = buildSchema(github.sdlWithOperations('Issue'));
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

test('a join table is no main type', async () => {
  const analyser = new Analyser(
    await schemaOf(`type Query { a: film_actor, b: film_actor, c: film, d: actor }
    type film { title: String, cast: [film_actor] } type actor { name: String, roles: [film_actor] }
    type film_actor { film_id: Int, actor_id: Int, film: film, actor: actor }`),
  );
  expect(analyser.mainTypes().at(-1).name).toBe('film_actor');
});

test('a root field that is the only way to the main types is a topic, named in the singular', async () => {
  const topics = await topicsOf(`type Query { shop: Shop }
    type Mutation { ${fields((n) => `cartStep${n}: Cart customerStep${n}: Customer`)} }
    type Shop { products: [Product], articles: [Article] } type Product { id: ID } type Article { id: ID }
    type Cart { id: ID } type Customer { id: ID }`);
  expect(topics.map(({ name }) => name)).toEqual(['Carts', 'Customers', 'Shop']);
  expect(topics[2].types.toSorted()).toEqual(['Article', 'Product', 'Shop']);
});
