import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readlinkSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { COMMAND, filesBelow, runIn, scratch, started } from '../../../tests/support/command';
import { replaceFolder } from './replaceFolder';

/** The call of a file operation that fails, counted from one. */
const fault = vi.hoisted(() => ({ at: 0, calls: 0 }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const failing = (name) => [
    name,
    (...args) => {
      if ((fault.calls += 1) === fault.at) throw Object.assign(new Error(`${name} failed`), { code: 'EIO' });
      return fs[name](...args);
    },
  ];
  return {
    ...fs,
    ...Object.fromEntries(
      Object.keys(fs)
        .filter((name) => /^[a-z]\w+Sync$/.test(name))
        .map(failing),
    ),
  };
});

const OLD = Object.entries({ 'index.html': 'old', 'types/Book.html': 'old', 'gone/a.html': 'old' });
const NEW = Object.entries({ 'index.html': 'new', 'types/book.html': 'new', 'added/deep/a.html': 'new' });

async function oldSite() {
  const site = join(scratch(), 'site');
  await replaceFolder(site, OLD);
  writeFileSync(join(site, 'types/mine.txt'), 'mine');
  return site;
}

test('whichever file operation fails, the folder is the old site or the new one, and the next run works', async () => {
  const finished = await oldSite();
  const before = filesBelow(finished);
  fault.calls = 0;
  await replaceFolder(finished, NEW);
  const [count, after] = [fault.calls, filesBelow(finished)];
  expect([count > 20, [...after.keys()].toSorted()]).toEqual([
    true,
    ['.schemascope-files.json', ...NEW.map(([name]) => name), 'types/mine.txt'].toSorted(),
  ]);
  for (let at = 1; at <= count; at += 1) {
    const site = await oldSite();
    Object.assign(fault, { at, calls: 0 });
    const hasFailed = await replaceFolder(site, NEW).then(
      () => false,
      () => true,
    );
    fault.at = 0;
    expect(filesBelow(site), `call ${at}`).toEqual(hasFailed ? before : after);
    await replaceFolder(site, NEW);
    expect(filesBelow(site)).toEqual(after);
  }
});

test('a link is never followed, nor removed', async () => {
  const [site, elsewhere] = [await oldSite(), scratch({ 'Book.html': 'theirs', 'a.html': 'theirs' })];
  for (const name of ['types', 'gone']) {
    rmSync(join(site, name), { recursive: true });
    symlinkSync(elsewhere, join(site, name));
  }
  await expect(replaceFolder(site, NEW)).rejects.toThrow(/types is a symbolic link/);
  await replaceFolder(site, NEW.slice(0, 1));
  expect([...filesBelow(elsewhere).values()]).toEqual(['theirs', 'theirs']);
  symlinkSync('nowhere', `${site}-link`);
  await expect(replaceFolder(`${site}-link`, NEW)).rejects.toThrow(/symbolic link/);
  expect(readlinkSync(`${site}-link`)).toBe('nowhere');
});

test('every conflict is named before anything changes, a name in another case too', async (context) => {
  const site = await oldSite();
  if (existsSync(join(site, 'types/book.html'))) context.skip();
  for (const name of ['types/book.html', 'added']) writeFileSync(join(site, name), 'mine');
  const before = filesBelow(site);
  await expect(replaceFolder(site, NEW)).rejects.toThrow(/book\.html was not[^]*added was not/);
  expect(filesBelow(site)).toEqual(before);
});

test('a failed first run leaves no folder, and the stage of a run that died does not block the next', async () => {
  const root = scratch();
  await expect(replaceFolder(join(root, 'a/b'), [['a', undefined]])).rejects.toThrow(/argument/);
  expect(readdirSync(root)).toEqual([]);
  mkdirSync(join(root, '.schemascope-unfinished/999999999'), { recursive: true });
  await replaceFolder(root, OLD);
  expect(readdirSync(root).toSorted()).toEqual(['.schemascope-files.json', 'gone', 'index.html', 'types']);
});

test('of two runs at once, one writes a whole site, and neither an input nor an introduction in it is replaced', async () => {
  const cwd = scratch({ 'a.graphql': 'type Query { a: Int }', 'intro.md': 'Hello.' });
  const args = ['a.graphql', '--out', 'site', '--intro', 'intro.md'];
  const outcomes = await Promise.all([started(args, cwd), started(args, cwd)]);
  expect(outcomes.map(({ status, stderr }) => status === 0 || /Another run/.test(stderr))).toEqual([true, true]);
  const site = filesBelow(join(cwd, 'site'));
  expect(site.size - 1).toBe(JSON.parse(site.get('.schemascope-files.json')).length);
  for (const line of ['site/schema.graphql --out site', 'a.graphql --out site --intro site/schema.graphql'])
    expect(runIn(cwd, line.split(' ')).stderr).toContain('is an input of this run');
  expect(filesBelow(join(cwd, 'site'))).toEqual(site);
});

test('a stage that no run made is left alone, and an interrupted run leaves none', async () => {
  const types = Array.from({ length: 3000 }, (_, n) => `type T${n} { id: ID }`).join('\n');
  const cwd = scratch({
    'theirs/.schemascope-unfinished/notes.txt': 'mine',
    'a.graphql': `type Query { a: Int } ${types}`,
  });
  await expect(replaceFolder(join(cwd, 'theirs'), NEW)).rejects.toThrow(/delete/);
  expect([...filesBelow(join(cwd, 'theirs')).values()]).toEqual(['mine']);
  const run = spawn(process.execPath, [COMMAND, 'a.graphql', '--out', 'site'], { cwd });
  const staged = join(cwd, `site/.schemascope-unfinished/${run.pid}/new-0`);
  await expect.poll(() => existsSync(staged), { interval: 5, timeout: 30_000 }).toBe(true);
  run.kill();
  expect([(await once(run, 'exit'))[1], existsSync(join(cwd, 'site'))]).toEqual(['SIGTERM', false]);
});
