import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { operationsOfNamed } from '../../src/core/assignOperations';
import { readProject } from '../../src/read/project/readProject';

/** Reads files, given by their paths, as a folder named `app`. */
export function projectOf(files) {
  return readProject({ paths: Object.keys(files).map((path) => `app/${path}`), unlisted: [] }, async (name, limit) => {
    const bytes = Buffer.from(files[name.slice('app/'.length)]);
    return bytes.length > limit ? undefined : bytes;
  });
}

export function writeProject(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export const TEAS = `type Query { tea(id: ID, grade: Grade): Tea, teas(where: Where): [Tea] }
type Tea { id: ID, name: String, stock: Int @deprecated(reason: "Ask the shelf."), blend: Tea }
enum Grade { LEAF DUST }
input Where { name: String, grade: Grade }
`;

export const CLIENT = {
  'src/Label.tsx': 'export const LABEL = gql`\n  fragment Label on Tea {\n    name\n    stock\n  }\n`;',
  'src/page.ts': 'gql`query Page { tea(grade: LEAF) { ...Label isOpen @client } } ${LABEL}`',
  'src/list.graphql': 'query List($where: Where) {\n  teas(where: $where) { id price }\n}',
  'src/__generated__/page.ts': 'gql`query Page { tea { id } }`',
};

/** The operations of those files, for a schema that none of their configs names. */
export async function operationsOf(files) {
  return operationsOfNamed(await projectOf(files), { schemas: [], urls: [] }).operations;
}
