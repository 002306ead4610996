import * as fc from 'fast-check';
import { TEAS } from './projects';

export const POTS = 'type Query { pot(id: ID): Pot } type Pot { id: ID, litres: Int }';
const VALID = { teas: 'tea { id }', pots: 'pot { id }' };
const FOLDERS = ['src', 'src/gql', 'src/(admin)', 'src/[id]', 'generated', 'old', 'tmp', '__tests__', 'site'];
const NAMES = ['a.graphql', '#b.graphql', 'c.ts', 'd.test.ts', 'e.generated.ts', 'gql.ts', 'codegen-x.ts'];

/** Each way in which a package says what its schema is. `api` is the schema that its operations are written for. */
const CONFIGS = [
  { api: 'teas', files: {} },
  { api: 'teas', files: { 'codegen.yml': 'schema: ../api/teas.graphql\ndocuments: "src/**/*.{ts,graphql}"' } },
  { api: 'teas', files: { '.graphqlrc.yml': 'schema: ../api/teas.graphql' } },
  {
    api: 'teas',
    files: {
      'codegen.ts':
        "export default { schema: ['../api/teas.graphql', 'local.graphql'], documents: 'src/**/*', generates: { 'src/gql/': { preset: 'client' } } }",
      'local.graphql': 'extend type Tea { name: Int, isOpen: Boolean }',
      '.graphqlrc.yml': 'schema: ../api/teas.graphql\ndocuments: "**/*.ts"',
    },
  },
  { api: 'teas', files: { 'codegen.yml': 'schema: https://teas.example/graphql\ndocuments: "src/**"' } },
  { api: 'pots', files: { 'codegen.yml': 'schema: https://pots.example/graphql\ndocuments: "src/**"' } },
  { api: 'pots', files: { '.graphqlrc.yml': 'schema: pots.graphql\ndocuments: "**"', 'pots.graphql': POTS } },
];

/** Files that hold no operation, and that could each mislead a rule. */
export const UNRELATED = [
  ['old/extra.graphql', 'extend type Tea { wrong: ID } extend type Pot { wrong: ID }'],
  ['tmp/local.ts', "import '@apollo/client'; gql`extend type Tea { wrong: ID }`"],
  ['src/resolver.test.ts', '/** @RelayResolver Tea.wrong */ gql`{ tea { wrong @client } }`'],
  ['src/notes.json', '{}'],
  ['src/util.ts', 'export const query = 1;'],
];

export function operationFile(path, name, selection) {
  const text = `query ${name} { ${selection} }`;
  return [path, path.endsWith('.ts') ? `export const q = gql\`${text}\`;` : text];
}

/** A file of one operation, with the name `Same` or one of its own. */
export const operationSlot = fc.record({
  home: fc.constantFrom('web', 'app'),
  folder: fc.constantFrom(...FOLDERS),
  name: fc.constantFrom(...NAMES),
  isWrong: fc.boolean(),
  isSame: fc.boolean(),
});

/** A repository with a server and two clients. */
export const generatedProject = fc
  .record({
    web: fc.constantFrom(...CONFIGS),
    app: fc.constantFrom(...CONFIGS),
    isClaimed: fc.boolean(),
    slots: fc.array(operationSlot, { minLength: 1, maxLength: 6 }),
    extras: fc.subarray(UNRELATED),
  })
  .map(({ isClaimed, slots, extras, ...packages }) => {
    const fileFor = ({ home, folder, name, isWrong, isSame }, index) => {
      const valid = VALID[packages[home].api];
      return operationFile(
        `${home}/${folder}/${name}`,
        isSame ? 'Same' : `Q${index}`,
        isWrong ? valid.replace('id', 'wrong') : valid,
      );
    };
    const files = {
      '.git/HEAD': '',
      '.gitignore': 'tmp/',
      'api/teas.graphql': TEAS,
      'api/package.json': '{}',
      ...(isClaimed && { 'api/gqlgen.yml': 'schema: [teas.graphql]' }),
      'web/site/.schemascope-files.json': '[]',
      ...Object.fromEntries([
        ...Object.entries(packages).flatMap(([home, { files: own }]) =>
          Object.entries({ 'package.json': '{}', ...own }).map(([path, text]) => [`${home}/${path}`, text]),
        ),
        ...extras.map(([path, text]) => [`web/${path}`, text]),
        ...slots.map(fileFor),
      ]),
    };
    return { files, fileFor };
  });
