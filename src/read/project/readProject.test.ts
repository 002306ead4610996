import { expect, test } from 'vitest';
import { projectOf } from '../../../tests/support/projects';
import { failureOf, introspectionOf } from '../../../tests/support/schemas';
import { projectSource } from '../../storage/fileSource';
import { readFiles } from '../readFiles';
import { ledgerNotes } from '../../schema/projectOperations';
import { readChosenFiles } from './readChosenFiles';
import { readProject } from './readProject';

const read = ({ files }) => readFiles(files.map(({ name, text }) => ({ name, bytes: Buffer.from(text) })));
/** For each schema, its queries. */
const queriesOf = async ({ schemas }) =>
  Promise.all(
    schemas.map(async (one) =>
      (await read(one)).schema.definitions
        .get('Query')
        .members.map(({ name }) => name)
        .toSorted()
        .join(),
    ),
  );
const notesOf = ({ notes, schemas, code }) =>
  [...notes, ...ledgerNotes(code.skipped), ...schemas[0].notes]
    .map(({ message, place }) => `${place}: ${message}`)
    .join('\n');
const subgraph = (field) => `extend type Query { ${field}: Tea } type Tea @key(fields: "id") { id: ID! }`;

test.each([
  [
    'templates of each kind',
    {
      'a.ts':
        'const n = a / 2; // gql`type Query { no: Int }`\nexport default gql<Doc>`${shared} type Query { a: Int }`',
      'b.jsx': "const p = <p>It's here</p>;\nconst b = /* GraphQL */ `extend type Query { b: Int }`;",
      'c.vue': '<template>`</template><script lang="ts">const c = `#graphql\nextend type Query { c: Int }`</script>',
      'd.astro': '---\nbuildSchema(`extend type Query { d: Int }`)\n---\n<p>`</p>',
      'e.js': 'const typeDefs = `\nextend type Query { e: Int }`, sql = `type Query { no: Int }`;',
      'e.test.js': 'gql`type Query { no: Int }`',
    },
    ['a,b,c,d,e'],
  ],
  ['subgraphs', { 'a/index.js': `gql\`${subgraph('a')}\``, 'b/index.js': `gql\`${subgraph('b')}\`` }, ['a', 'b']],
  [
    'main and staging',
    { 'staging.graphql': 'type Query { a: Int, b: Int }', 'main.graphql': 'type Query { a: Int }' },
    ['a', 'a,b'],
  ],
  [
    'two APIs that share scalars',
    {
      'a/package.json': '{}',
      'a/s.graphql': 'type Query { a: Date }',
      'b/package.json': '{}',
      'b/s.graphql': 'type Query { b: Date }',
      'shared.graphql': 'scalar Date',
    },
    ['a', 'b'],
  ],
  [
    'modules',
    { 'a/s.graphqls': 'type Query { a: B }', 'b/s.graphqls': 'type Query { b: Int } type B { id: ID }' },
    ['a,b'],
  ],
  [
    'a config',
    {
      'codegen.ts':
        'const schema = "./a.graphql"; const config: Config = { schema, generates: {} }; export default config',
      'a.graphql': 'type Query { a: Int }',
      'b.graphql': 'type Query { b: Int, c: Int }',
    },
    ['a', 'b,c'],
  ],
  [
    'Rover’s config',
    {
      'supergraph.yaml': 'subgraphs:\n  a: { schema: { file: ./a.gql } }\n  b: { schema: { file: ./b.gql } }',
      'a.gql': 'type Query { a: Int }',
      'b.gql': 'type Query { b: Int }',
    },
    ['a', 'b'],
  ],
  [
    'imported fields',
    {
      's.graphql': '# import Query.a from "./db/db.graphql"\ntype Mutation { m: Int }',
      'db/db.graphql': 'type Query {\n a: A\n b: Int\n} type A { id: ID }',
    },
    ['a'],
  ],
  [
    'JSX before a template',
    { 'a.jsx': 'const a = <li><b>{n}</b> <a href={`/${n}`}>image/*</a></li>;\ngql`type Query { a: Int }`' },
    ['a'],
  ],
  [
    'local state',
    { 's.graphql': 'type Query { a: Int }', 'local.js': 'gql`extend type Query { cart: Int }`; gql`{ cart @client }`' },
    ['a'],
  ],
  [
    'modules that could each stand alone',
    { 'src/a/a.graphql': 'type Query { a: Int }', 'src/b/b.graphql': 'type Query { b: Int }' },
    ['a,b', 'a', 'b'],
  ],
  [
    'a compiled copy',
    { 'src/s.ts': 'gql`type Query { a: Int }`', 'lib/s.js': 'gql`type Query { a: Int, b: Int }`' },
    ['a', 'a,b'],
  ],
  [
    'a stale copy',
    {
      '.gitignore': 'gen/',
      'gen/s.graphql': 'type Query { x: Int }',
      'dist/s.graphql': 'type Query { y: Int }',
      'src/s.graphql': 'type Query { a: Int }',
    },
    ['a', 'y'],
  ],
  [
    'a module named build',
    { 's.graphql': 'type Query { a: Int }', 'build/s.graphql': 'extend type Query { b: Int }' },
    ['a,b'],
  ],
  ...[
    { '.graphqlrc.yml': 'schema: ${SCHEMA:a.graphql}' },
    { '.graphqlrc.yml': 'base: &base { schema: a.graphql }\nprojects:\n  app:\n    <<: *base' },
    { 'codegen.js': 'module.exports = { schema: process.env.SCHEMA || "a.graphql" }' },
    {
      'tsconfig.json':
        '{ // c\n"compilerOptions": { "plugins": [{ "name": "gql.tada/ts-plugin", "schema": "./a.graphql" }] } }',
    },
    { 'houdini.config.js': 'export default { schemaPath: "a.graphql" }' },
  ].map((config) => [
    Object.values(config)[0],
    { ...config, 'a.graphql': 'type Query { a: Int }', 'b.graphql': 'type Query { b: Int }' },
    ['a', 'b'],
  ]),
  [
    'a nested config',
    {
      '.graphqlrc': 'schema: "**/*.graphql"',
      'a.graphql': 'type Query { a: Int }',
      'b/.graphqlrc': 'schema: b.graphql',
      'b/b.graphql': 'type Query { b: Int }',
    },
    ['a', 'b'],
  ],
  ['only an ignored schema', { '.gitignore': '*.graphql', 's.graphql': 'type Query { a: Int }' }, ['a']],
  [
    'a result beside a part',
    {
      'a.graphql': 'type Query { a: Int }',
      'schema.json': JSON.stringify({ __schema: introspectionOf('type Query { a: Int, b: Int }') }),
    },
    ['a,b', 'a'],
  ],
  [
    'its own vendor folder',
    {
      'src/vendor/a/b/s.graphql': 'type Query { a: Int }',
      'composer.json': '{}',
      'vendor/a/b/s.graphql': 'extend type Query { no: Int }',
    },
    ['a'],
  ],
])('a project with %s', async (_, files, queries) => expect(await queriesOf(await projectOf(files))).toEqual(queries));

test('only what is imported and reached is read', async () => {
  const { schemas } = await projectOf({
    's.graphql': '# import * from "db.graphql"\ntype Query { a: A }',
    'db.graphql': 'type Query { b: B } type A { e: E } enum E { X } type B { id: ID }',
  });
  const { definitions } = (await read(schemas[0])).schema;
  expect(['A', 'E', 'B'].map((name) => definitions.has(name))).toEqual([true, true, false]);
});

test('nothing of the source but its GraphQL is kept, and errors keep their place', async () => {
  const project = await projectOf({ 'a.js': 'const key = "hunter2";\n  gql`type Query { a: ! }`' });
  expect(JSON.stringify(project)).not.toContain('hunter2');
  expect(await failureOf(read(project.schemas[0]))).toContain('app/a.js, line 2, column 23');
});

test('an interpolation inside a definition gets a note, and costs as little as it can', async () => {
  const project = await projectOf({
    'a.js': 'gql`type Query {\n a: Int\n b: ${type}\n ${fields}\n}\ntype ${name} { c: Int }`',
  });
  expect(await queriesOf(project)).toEqual(['a']);
  expect(notesOf(project).match(/line \d/g)).toEqual(['line 3', 'line 4', 'line 6']);
});

test('a stale or broken config is named, and a URL is only offered', async () => {
  const project = await projectOf({
    '.graphqlrc.yml': 'schema: [gone.graphql, "https://example.com/graphql"]',
    'codegen.yml': 'a: [',
    's.graphql': 'type Query { a: Int }',
  });
  expect(notesOf(project)).toMatch(/gone\.graphql.*codegen\.yml: It could not be read.*Read for its SDL/s);
  expect(project.urls).toEqual(['https://example.com/graphql']);
});

test('chosen files merge, unless each is a whole schema', async () => {
  const choose = async (...texts) =>
    queriesOf(
      await readChosenFiles(texts.map((text, index) => ({ name: `${index}.graphql`, bytes: Buffer.from(text) }))),
    );
  expect(await choose('type Query { a: Int }', 'type Query { b: Int }')).toEqual(['a,b']);
  expect(await choose('type Query { a: A } type A { id: ID }', 'type Query { a: A, b: A } type A { id: ID }')).toEqual([
    'a,b',
    'a',
  ]);
});

test('too many files are refused before any is read', async () => {
  const files = Array.from({ length: 50_001 }, (_, index) => `app/${index}.js`);
  expect(await failureOf(readProject({ paths: files, unlisted: [] }))).toContain('limit is 50,000');
});

test('a folder that was stored as one source keeps its history, and its other schemas get their own', async () => {
  const project = await projectOf({
    'main.graphql': 'type Query { a: Int }',
    'staging.graphql': 'type Query { a: Int, b: Int }',
  });
  const stored = [
    {
      id: 'file:old',
      label: 'app/',
      fileNames: ['app/main.graphql', 'app/q1.graphql', 'app/q2.graphql', 'app/staging.graphql'],
    },
  ];
  expect(project.schemas.map((one) => projectSource(project, one, stored).id)).toEqual([
    'file:old',
    'file:app/staging.graphql',
  ]);
});

test('the limit on a source file is in bytes', async () => {
  const text = `// ${'茶'.repeat(700_000)}\ngql\`query Q { tea { id } }\``;
  const { code } = await projectOf({ 'big.ts': text });
  expect([code.texts, code.skipped[0].reason]).toEqual([[], expect.stringContaining('Too large')]);
});
