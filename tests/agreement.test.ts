/** What one page shows, the others bear out: on every operation and topic of GitHub's schema. */
import { readFileSync } from 'node:fs';
import { buildSchema, getVariableValues, parse, validate, validateSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import { SdlWriter } from '../src/core/SdlWriter';
import { githubJson, schemaOf, sdlOf } from './support/schemas';

const githubSdl = () =>
  readFileSync(new URL('../node_modules/@octokit/graphql-schema/schema.graphql', import.meta.url));
const messages = (errors = []) => errors.map(({ message }) => message);
const namesOf = ({ steps }) => steps.map(({ name }) => name);

describe.each([
  ['SDL', githubSdl],
  ['JSON', githubJson],
])('from %s', (_, source) => {
  const opened = schemaOf(source()).then((schema) => ({ schema, writer: new SdlWriter(schema) }));

  test('an example and its variables are valid against its page’s SDL', { timeout: 120_000 }, async () => {
    const { writer } = await opened;
    for (const { coordinate } of writer
      .analyser()
      .topics()
      .flatMap(({ operations }) => operations)) {
      const slice = buildSchema(writer.operationSdl(coordinate), { assumeValidSDL: true });
      const { query, variables } = writer.analyser().operation(coordinate, 0);
      const document = parse(query);
      const { errors } = getVariableValues(
        slice,
        document.definitions[0].variableDefinitions ?? [],
        JSON.parse(variables || '{}'),
      );
      expect(messages([...validate(slice, document), ...(errors ?? [])]), coordinate).toEqual([]);
    }
  });

  test('a topic is valid, and has nothing deprecated if asked', { timeout: 60_000 }, async () => {
    const { writer } = await opened;
    for (const { name } of writer.analyser().topics()) {
      const [whole, live] = [false, true].map((omitsDeprecated) => writer.topicSdl([name], { omitsDeprecated }));
      for (const sdl of [whole, live]) expect(messages(validateSchema(buildSchema(sdl))), name).toEqual([]);
      expect(live.match(/^.*\S @deprecated(?! on ).*/m)?.[0], name).toBeUndefined();
    }
  });

  test('a slice takes the page’s route, which is never the gateway’s', { timeout: 60_000 }, async () => {
    const { schema, writer } = await opened;
    const types = [...schema.definitions.values()].filter(({ kind }) => kind === 'object' || kind === 'interface');
    for (const { name, members } of types.filter((type, index) => index % 8 === 0 && !type.name.startsWith('_'))) {
      const routes = writer.analyser().routes(name);
      expect(routes.flatMap(namesOf), name).not.toContain('_entities');
      const slice = buildSchema(writer.sdlText({ slice: `${name}.${members[0].name}`, depth: 0 }));
      for (const step of routes[0]?.steps.filter(({ kind }) => kind === 'field') ?? [])
        expect(slice.getType(step.owner).getFields(), name).toHaveProperty(step.name);
    }
  });

  test('an interface is reached by a query for an implementer, and the viewer’s own comes late', async () => {
    const analyser = (await opened).writer.analyser();
    for (const name of ['Starrable', 'Closable']) {
      const [best] = analyser.routes(name);
      expect([best.operation, namesOf(best).at(-1), namesOf(best).includes('node')]).toEqual(['query', name, false]);
    }
    expect(namesOf(analyser.routes('ReviewRequest')[0])).toContain('reviewRequests');
  });
});

test('a deprecated member stays only in a slice that needs it', async () => {
  const writer = new SdlWriter(
    await schemaOf(`type Query { a: A, b(size: Size = OLD): Int } interface Named { name: String } enum Size { NEW OLD @deprecated }
      type A implements Named { size: Size, name: String @deprecated }`),
  );
  const deprecatedIn = (slice) => writer.sdlText({ slice, depth: 2, omitsDeprecated: true }).match(/\bOLD @|name:/g);
  expect(['Query.a', 'Query.b'].map(deprecatedIn)).toEqual([null, ['OLD @']]);
});

test('@deprecated keeps its place and its own arguments, and lives in the model once', async () => {
  const field = 'a: Int @tag @deprecated(reason: "Old", since: 2)';
  expect(await sdlOf(`type Query { ${field} }`)).toContain(field);
  const [member] = (await schemaOf(`type Query { ${field} }`)).definitions.get('Query').members;
  expect([member.deprecation, member.directives]).toEqual(['Old', ['@tag']]);
});

test('an example selects all of a small result', async () => {
  const schema =
    await schemaOf(`type Query { a: Int } type Mutation { upload: UploadPayload } type UploadPayload { file: File }
    type File { a: Int, b: Int, c: Int, d: Int, e: Int, uploadUrl: String, headers: [Header] } type Header { key: String }`);
  expect(new SdlWriter(schema).analyser().operation('Mutation.upload', 0).query).toMatch(/uploadUrl\s+headers {\s+key/);
});
