import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildClientSchema, getNamedType, isLeafType } from 'graphql';
import { medians } from './statistics.js';

import { at, timeCommand } from './timeCommand.js';
const SCHEMA = at('../node_modules/@octokit/graphql-schema/schema.json');
/** A run is short, and varies much. */
const RUNS_PER_ROUND = 4;
const CODE = Array.from(
  { length: 40 },
  (_, index) =>
    `export const Part${index} = ({ items }: Props) => <ul>{items.map((item) => <li key={item.id}>{\`\${item.name}\`}</li>)}</ul>;`,
).join('\n');

/** `schemascope check` on 500 operations in 4,000 files, beside GraphQL Inspector, and alone on ten times that. */
export function measureCheck(rounds) {
  return [1, 10].map((copies) => {
    const folder = writeProject(copies);
    const run = (...args) => timeCommand(folder, ...args);
    const figures = Array.from({ length: copies === 1 ? RUNS_PER_ROUND * rounds : 1 }, () => {
      const [time, memory] = run(at('../bin/schemascope.js'), 'check', '--schema', SCHEMA, 'src');
      // Inspector did not finish the larger project in seven minutes.
      if (copies > 1) return { time, memory };
      // Inspector is told just which files hold operations, and to print no warnings.
      const [theirTime, theirMemory] = run(
        at('peers/node_modules/@graphql-inspector/cli/cjs/index.js'),
        'validate',
        'src/**/queries.ts',
        SCHEMA,
        '--onlyErrors',
        '--silent',
      );
      return { time, memory, theirTime, theirMemory };
    });
    rmSync(folder, { recursive: true });
    return medians(figures);
  });
}

/** Each operation has a fragment of its own, with other fields of `Repository`. */
function writeProject(copies) {
  const folder = mkdtempSync(join(tmpdir(), 'schemascope-bench-'));
  const repository = buildClientSchema(JSON.parse(readFileSync(SCHEMA, 'utf8')), { assumeValid: true }).getType(
    'Repository',
  );
  const fields = Object.values(repository.getFields()).filter(
    (field) => isLeafType(getNamedType(field.type)) && field.args.length === 0 && !field.deprecationReason,
  );
  for (let index = 0; index < 500 * copies; index += 1) {
    const feature = join(folder, 'src', `feature${index}`);
    const own = fields.filter((_, position) => (index * 31 + position * position) % 5 === 0).map(({ name }) => name);
    mkdirSync(feature, { recursive: true });
    for (let file = 0; file < 7; file += 1)
      writeFileSync(join(feature, `View${file}.tsx`), `import { PAGE } from './queries';\n${CODE}\n`);
    writeFileSync(
      join(feature, 'queries.ts'),
      `import { gql } from '@apollo/client';
export const CARD = gql\`fragment Card${index} on Repository { id ${own.join('\n')} }\`;
export const PAGE = gql\`query Page${index}($owner: String!, $name: String!) {
  repository(owner: $owner, name: $name) { ...Card${index} issues(first: ${index % 50}, states: [OPEN]) { nodes { title author { login } } } }
} \${CARD}\`;\n`,
    );
  }
  return folder;
}
