// The command's time at one size and at ten times that, on shapes of input that invite quadratic work.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { at } from './timeCommand.js';

const times = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
const teaWith = (name, count) => `type Query { tea: Tea } type Tea { ${times(count, (n) => `${name}${n}: Int`)} }`;
const selecting = (count) => times(count, (n) => `query A${n} { tea { leaf${n} } }`);

const CASES = [
  [
    'Changes that each break an operation',
    500,
    'diff old.graphql new.graphql --operations src',
    (count) => ({
      'old.graphql': teaWith('leaf', count),
      'new.graphql': teaWith('stem', count),
      'src/a.graphql': selecting(count),
    }),
  ],
  [
    'Errors in one file',
    1000,
    'check .',
    (count) => ({ 's.graphql': teaWith('stem', count), 'a.graphql': selecting(count) }),
  ],
  [
    'Filters that all reach each other',
    500,
    'check .',
    (count) => ({
      's.graphql': times(
        count,
        (n) =>
          `extend type Query { t${n}(where: e${n}): Int } input e${n} { old: Int @deprecated, next: e${(n + 1) % count} }`,
      ),
      'a.graphql': times(count, (n) => `query A${n}($where: e${n}) { t${n}(where: $where) }`),
    }),
  ],
  [
    'Fragments in a chain',
    1000,
    'check .',
    (count) => ({
      's.graphql': teaWith('leaf', 1),
      'a.graphql': `{ tea { ...F0 } } ${times(count, (n) => `fragment F${n} on Tea { ...F${n + 1} }`)} fragment F${count} on Tea { leaf0 }`,
    }),
  ],
  [
    'Files with a fragment of one name',
    400,
    'check .',
    (count) => ({
      's.graphql': teaWith('leaf', 1),
      ...Object.fromEntries(
        Array.from({ length: count }, (_, n) => [`f${n}/a.graphql`, '{ tea { ...F } } fragment F on Tea { leaf0 }']),
      ),
    }),
  ],
  [
    'Hiding the end of a chain of types',
    1000,
    'print s.graphql --as api --hide T0.id',
    (count) => ({
      's.graphql': `type Query { a: Int, b: T${count} } ${times(count, (n) => `type T${count - n} { next: T${count - n - 1} }`)} type T0 { id: ID }`,
    }),
  ],
  [
    'Pages of queries that give one type',
    500,
    's.graphql --out site',
    (count) => ({
      's.graphql': `type Query { ${times(count, (n) => `findTea${n}(id: ID): Tea`)} } type Tea { id: ID }`,
    }),
  ],
];

function seconds(line, files) {
  const cwd = mkdtempSync(join(tmpdir(), 'schemascope-bench-'));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const start = performance.now();
  const { status } = spawnSync(process.execPath, [at('../bin/schemascope.js'), ...line.split(' ')], {
    cwd,
    stdio: 'ignore',
  });
  const elapsed = (performance.now() - start) / 1000;
  rmSync(cwd, { recursive: true });
  if (status !== 0 && status !== 1) throw new Error(`${line} exited with ${status}.`);
  return elapsed;
}

console.log('| Input | N | At N | At 10N | Ratio |\n| --- | --- | --- | --- | --- |');
for (const [name, size, line, filesOf] of CASES) {
  const [small, large] = [size, 10 * size].map((count) => seconds(line, filesOf(count)));
  console.log(`| ${name} | ${size} | ${small.toFixed(1)} s | ${large.toFixed(1)} s | ${(large / small).toFixed(1)} |`);
}
