/** `git:` sources, in real repositories. */
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { COMMAND, runIn, scratch } from './support/command';
import { writeProject } from './support/projects';

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.test', ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();

function commit(root, files) {
  writeProject(root, files);
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'Change'],
  ])
    git(root, ...args);
  return git(root, 'rev-parse', 'HEAD');
}

const project = (field) => ({
  'schema.graphql': `type Query { tea: Tea } type Tea { id: ID, ${field}: String }`,
  'src/page.graphql': 'query Page { tea { ...Label } }',
  'src/label.graphql': `fragment Label on Tea {\n  id\n  ${field}\n}`,
});

test('the manual’s workflow fails a rename in a shallow clone, though its fragments were mended', () => {
  const [origin, clone] = [scratch(), scratch()];
  const BASE = commit(origin, project('name'));
  commit(origin, project('title'));
  git(clone, 'clone', '-q', '--depth=1', `file://${origin}`, '.');
  const missing = runIn(clone, ['print', `git:${BASE}:schema.graphql`]);
  expect([missing.status, missing.stderr]).toEqual([2, expect.stringMatching(/shallow clone.*git fetch/s)]);

  const workflow = /```yaml\n(name.*?)```/s.exec(readFileSync('docs/gate.md', 'utf8'))[1];
  const GITHUB_STEP_SUMMARY = join(scratch(), 'summary.md');
  const outcomes = parse(workflow)
    .jobs.review.steps.filter(({ name }) => name)
    .map(({ run }) =>
      spawnSync('bash', ['-c', run.replace('npx --no schemascope', `"${process.execPath}" "${COMMAND}"`)], {
        cwd: clone,
        encoding: 'utf8',
        env: { ...process.env, BASE, GITHUB_STEP_SUMMARY },
      }),
    );
  expect(workflow).not.toContain('secrets');
  expect(outcomes.map(({ status }) => status)).toEqual([0, 0, 1, 1]);
  expect(outcomes[2].stdout.match(/^::error file=src[^,]*,line=\d+/gm)).toEqual([
    '::error file=src/label.graphql,line=3',
  ]);
  expect(readFileSync(GITHUB_STEP_SUMMARY, 'utf8')).toMatch(
    /rename to `Tea.title`.*Affects `Page`.*Tea.name:field-removed/s,
  );
  expect(git(clone, 'status', '--porcelain')).toBe('');
});

test('a folder at a revision is read as it would be in the work tree', () => {
  const root = scratch();
  writeProject(root, {
    ...project('name'),
    '.graphqlrc.yml': 'schema: api.graphql',
    'src/old/é a.graphql': '{ gone }',
  });
  symlinkSync('schema.graphql', join(root, 'api.graphql'));
  commit(root, {});
  for (const more of [[], ['--exclude', 'src/old/**']]) {
    const [now, then] = ['src', 'git:HEAD:src'].map((folder) =>
      runIn(root, ['check', folder, '--schema', 'git:HEAD:api.graphql', ...more]),
    );
    expect([then.status, then.stdout]).toEqual([more.length > 0 ? 0 : 1, now.stdout]);
  }
  for (const path of ['schema.graphql', '../schema.graphql'])
    expect(runIn(join(root, 'src'), ['print', `git:HEAD:${path}`]).stdout).toContain('name: String');
  expect(runIn(root, ['git:HEAD:schema.graphql', '--out', 'site']).status).toBe(0);
});

test.each([
  ['git:--output=x:schema.graphql', 'has no revision'],
  ['git:HEAD:none.graphql', 'no file or folder "none.graphql" at HEAD'],
  ['git:HEAD', 'names no revision and path'],
  ['git:HEAD:link.graphql', 'no file of this repository'],
])('%s is refused', (source, message) => {
  const root = scratch();
  const outside = join(scratch(), 'secret.graphql');
  writeFileSync(outside, 'type Query { secret: Int }');
  symlinkSync(outside, join(root, 'link.graphql'));
  commit(root, project('name'));
  expect(runIn(root, ['print', source])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('a report says that it passed, and what it did not read or take', () => {
  const root = scratch();
  writeProject(root, {
    'schema.graphql': 'type Query { a: Int, b: Int @deprecated }',
    'src/a.graphql': '{ a }',
    'shared/b.txt': '',
  });
  symlinkSync('../shared', join(root, 'src/shared'));
  commit(root, {});
  writeProject(root, {
    'schema.graphql': 'type Query { a: Int, c: ID @deprecated }',
    accepted: 'Query.c:advice:deprecation-reason',
  });
  const args =
    'diff git:HEAD:schema.graphql schema.graphql --operations git:HEAD:src --require-deprecation --accept accepted'.split(
      ' ',
    );
  const { stdout, stderr } = runIn(root, args);
  expect(stdout).toMatch(/^accepted +Query.c.*: Passed\n$/ms);
  expect(stderr).toContain('src/shared is a symbolic link');
  expect(runIn(root, [...args, '--operations', 'src'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('only once'),
  });
});
