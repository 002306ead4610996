import { exec } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { writeProject } from './support/projects';
import { answering, executing, listen, refusing } from './support/servers';

const DEPLOYED = `type Query { tea(by: Key): Tea } input Key { id: ID, sku: ID @deprecated }
type Tea { name: String, price: Int, grade: Int @deprecated }`;
const NEXT = `type Query { tea(by: Key): Tea } input Key { id: ID, sku: ID @deprecated }
"""
A tea.
"""
type Tea {
  "Its name."
  name: String @deprecated(reason: "100%\\n::error::forged")
  grade: Int @deprecated
}`;
const FILES = {
  'schema.graphql': NEXT,
  'src/a,b.graphql': '\nquery Prices($by: Key) { tea(by: $by) { price grade } }',
};

async function serve(answer) {
  const server = await listen(answering(answer, { cors: {} }));
  onTestFinished(server.close);
  return server;
}

/** A shell in a new project, where `schemascope` is the built command. */
function shell(env = {}, files = FILES) {
  const cwd = writeProject(mkdtempSync(join(tmpdir(), 'schemascope-')), files);
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const command = `"${process.execPath}" "${resolve('bin/schemascope.js')}"`;
  const run = (line) =>
    new Promise((done) =>
      exec(
        line.replace(/(?:npx --no )?schemascope\b/g, command),
        { cwd, env: { ...process.env, ...env } },
        (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr }),
      ),
    );
  return { run, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

const signedIn = (request) =>
  request.headers.authorization === 'Bearer hunter2'
    ? executing(DEPLOYED)(request)
    : refusing(`Invalid token ${request.headers.authorization?.slice(7)}`, 401);

test('the manual’s step for a deployed API annotates true lines, and repeats no token', async () => {
  const { url } = await serve(signedIn);
  const [step] = parse(/```yaml\n(- name.*?)```/s.exec(readFileSync('docs/gate.md', 'utf8'))[1]);
  const line = step.run.replace(/https:\S+/, `${url}/k3y`);
  const { run } = shell({ API_TOKEN: 'hunter2' });
  const { status, stdout, stderr } = await run(line);
  const log = stdout + stderr;
  expect(status).toBe(1);
  expect(log).toMatch(/^::error file=src\/a%2Cb\.graphql,line=2,col=41,.*::Tea\.price: Field removed/m);
  expect(log).toMatch(/^::error file=schema\.graphql,line=5,.*::Tea\.price: Field removed/m);
  expect(log).toMatch(/^::notice file=schema\.graphql,line=7,.*::Tea\.name: .*100%25/m);
  expect(log).not.toMatch(/^\s*::error::forged|hunter2/m);
  const summary = (await run(line.replace('github', 'markdown'))).stdout;
  expect(summary).toMatch(/^\*\*1 breaking change, 1 operation affected.*Affects `Prices`/s);
  expect(summary).not.toContain('k3y');
});

test('a refusal repeats no token, and advises what the command has', async () => {
  const { url } = await serve(signedIn);
  const { status, stderr } = await shell().run(
    `schemascope print ${url} -H "Authorization: Bearer ${'stale'.repeat(200)}"`,
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(/401.*Invalid token ….*--header/s)]);
  expect(stderr).not.toContain('stale');
});

test('a header goes to no other origin, by a redirect or by a second URL', async () => {
  const other = await serve(executing(DEPLOYED));
  const moved = await serve(() => ({ status: 307, headers: { location: other.url } }));
  const own = await serve(signedIn);
  const { run } = shell();
  const header = '"Authorization: Bearer hunter2"';
  expect((await run(`schemascope print ${moved.url} -H ${header}`)).stderr).toContain('redirect');
  expect((await run(`schemascope diff ${own.url} ${other.url} -H ${header}`)).stderr).toContain('--old-header');
  expect(other.requests).toEqual([]);
  expect((await run(`schemascope diff ${own.url} ${other.url} --old-header ${header}`)).stdout).toBe('No changes\n');
  expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
});

test('a config’s URL that is named gets that project’s operations, and no other’s', async () => {
  const { url } = await serve(executing(DEPLOYED));
  const { run } = shell(
    {},
    {
      ...FILES,
      'app/.graphqlrc.yml': `projects:\n  a: { schema: [${url}], documents: a.gql }\n  b: { schema: b.graphql, documents: b.gql }`,
      'app/a.gql': '{ tea { price } }',
      'app/b.graphql': 'type Query { pot: Int }',
      'app/b.gql': '{ pot }',
    },
  );
  expect((await run(`schemascope check app --schema ${url}`)).status).toBe(0);
  expect((await run(`schemascope diff ${url} schema.graphql --operations app`)).status).toBe(1);
});

test('client extensions beside a config’s URL are no schema to check against', async () => {
  const config = 'schema: [https://example.com/graphql, client.graphql]\ndocuments: a.gql';
  const { run } = shell(
    {},
    { '.graphqlrc.yml': config, 'client.graphql': 'extend type Tea { liked: Boolean }', 'a.gql': '{ tea }' },
  );
  expect(await run('schemascope check .')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/never called.*--schema/s),
  });
});

test('what a server declares and its SDL only uses is no change, and repaired SDL keeps its lines', async () => {
  const { url } = await serve(
    executing('scalar AWSDate directive @aws_iam on FIELD_DEFINITION type Query { a: AWSDate }'),
  );
  const { run } = shell(
    {},
    {
      'a.graphql': 'type Query { a: AWSDate @aws_iam }',
      'b.graphql': 'type Empty {}\ntype Query {\na(b: Int): AWSDate @aws_iam }',
    },
  );
  expect((await run(`schemascope diff ${url} a.graphql`)).stdout).toBe('No changes\n');
  expect((await run(`schemascope diff ${url} b.graphql --format github --fail-on dangerous`)).stdout).toMatch(
    /^::error file=b\.graphql,line=3,.*Failed on 0 breaking and 1 dangerous change/s,
  );
});

test('a server that never answers meets the timeout', async () => {
  const { url } = await serve(() => new Promise(() => undefined));
  expect((await shell().run(`schemascope print ${url} --timeout 0.2`)).stderr).toMatch(/timed out.*--timeout/s);
});

test('a live schema is published through a pipe', async () => {
  const { run, read } = shell();
  await run(`schemascope print ${(await serve(executing(DEPLOYED))).url} | schemascope - --out site`);
  expect(read('site/types/Tea.html')).toContain('price');
});

test('a deprecated use fails only when asked, and what a variable could carry never does', async () => {
  const { run } = shell();
  const { url } = await serve(executing(DEPLOYED));
  const { status, stdout } = await run(`schemascope check --schema ${url} src --json`);
  expect([status, JSON.parse(stdout).mayUseDeprecated]).toMatchObject([0, [{ coordinate: 'Key.sku', line: 2 }]]);
  expect((await run(`schemascope check --schema ${url} src --fail-on deprecated`)).status).toBe(1);
  const fresh = await serve(executing(DEPLOYED.replace('grade: Int @deprecated', 'grade: Int')));
  expect((await run(`schemascope check --schema ${fresh.url} src --fail-on deprecated`)).status).toBe(0);
});
