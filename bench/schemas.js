import { readFileSync } from 'node:fs';

const GITHUB = new URL('../node_modules/@octokit/graphql-schema/schema.json', import.meta.url);
const SHARED = /^(?:__|(?:Int|Float|String|Boolean|ID)$)/;

/** The response to an introspection of GitHub's schema, grown to `copies` times its size. */
export function githubResponse(copies) {
  const { __schema: schema } = JSON.parse(readFileSync(GITHUB, 'utf8'));
  const own = JSON.stringify(schema.types.filter(({ name }) => !SHARED.test(name)));
  for (let copy = 2; copy <= copies; copy += 1) {
    const rename = (key, value) =>
      value?.kind && value.name && !SHARED.test(value.name) ? { ...value, name: `${value.name}_${copy}` } : value;
    schema.types.push(...JSON.parse(own, rename));
  }
  // Last in the reply, the timed type gets no head start.
  schema.types.push(
    ...schema.types.splice(
      schema.types.findIndex(({ name }) => name === 'Repository'),
      1,
    ),
  );
  return Buffer.from(JSON.stringify({ data: { __schema: schema } }));
}
