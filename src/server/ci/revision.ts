import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, posix } from 'node:path';
import { ProblemError } from '../../common/errors/problem';
import { isToolFolder, roleOf } from '../../common/sources/projectFiles';
import { printable } from './output';

/** A file or a folder of a revision, in a temporary copy of what the readers want of its repository. */
export interface Checkout {
  readonly copy: string;
  /** Where it would be in the work tree, from the working folder. */
  readonly path: string;
  /** The working folder's place in the copy. */
  readonly workingFolder: string;
}

interface TreeEntry {
  readonly mode: string;
  readonly id: string;
  readonly path: string;
}

const LINK = '120000';
/** By their modes, the entries that may stand for a folder. */
const KINDS: Readonly<Record<string, string>> = { [LINK]: 'symbolic link', '160000': 'submodule' };

export function isRevision(source: string): boolean {
  return /^git:(?!\/\/)/.test(source);
}

/** Gives `read` a copy of `git:REV:PATH`, which is gone afterwards. The work tree and the index are not touched. `cwd` is where the path starts. */
export async function atRevision<T>(
  source: string,
  read: (checkout: Checkout) => Promise<T>,
  cwd?: string,
): Promise<T> {
  const [, revision, given] = /^git:([^:]+):(.*)$/s.exec(source) ?? [];
  if (revision === undefined || given === undefined)
    throw new ProblemError({
      title: `${source} names no revision and path.`,
      advice: 'Write it as git:main:schema.graphql.',
    });
  const [top = '', prefix = ''] = String(git(['rev-parse', '--show-toplevel', '--show-prefix'], { cwd })).split('\n');
  const tree = treeOf(revision, top);
  const entries = String(git(['ls-tree', '-r', '-z', '--full-tree', tree], { cwd }))
    .split('\0')
    .flatMap((line): TreeEntry | [] => {
      const [, mode = '', id = '', path = ''] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
      // Only a forged tree has a name that leads out of the copy.
      return path === '' || /(?:^|[\\/])\.\.(?:[\\/]|$)/.test(path) ? [] : { mode, id, path };
    });
  const path = locate(given, prefix, entries, revision);
  // A folder is read with the configs above it and the fragments around it.
  const file = entries.find((entry) => entry.path === path);
  const wanted = file
    ? [file]
    : entries.filter((entry) => roleOf(entry.path) && !entry.path.split('/').some(isToolFolder));
  for (const entry of entries.filter((one) => KINDS[one.mode] && holds(path, one) && !wanted.includes(one)))
    console.error(printable(`note: ${entry.path} is a ${KINDS[entry.mode]}, and is not read at ${revision}.`));

  const temporary = mkdtempSync(join(tmpdir(), 'schemascope-'));
  try {
    const root = join(temporary, basename(top));
    mkdirSync(join(root, '.git'), { recursive: true });
    mkdirSync(join(root, file ? dirname(path) : path), { recursive: true });
    for (const [entry, bytes] of contentsOf(tree, wanted, top)) {
      if (bytes === undefined && holds(path, entry))
        throw new ProblemError({
          title: `${entry.path} at ${revision} is no file of this repository.`,
          advice: 'Name the file that it leads to.',
        });
      if (bytes === undefined) continue;
      mkdirSync(dirname(join(root, entry.path)), { recursive: true });
      writeFileSync(join(root, entry.path), bytes);
    }
    return await read({
      copy: join(root, path),
      path: posix.relative(`/${prefix}`, `/${path}`) || '.',
      workingFolder: join(root, prefix),
    });
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

function treeOf(revision: string, cwd: string): string {
  const found = git(['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{tree}`], {
    mayFail: true,
    cwd,
  });
  if (found.length > 0) return String(found).trim();
  const isShallow = String(git(['rev-parse', '--is-shallow-repository'], { cwd })).trim() === 'true';
  throw new ProblemError({
    title: `This ${isShallow ? 'shallow clone' : 'repository'} has no revision ${JSON.stringify(revision)}.`,
    advice: isShallow
      ? 'Fetch a commit with “git fetch --depth=1 origin SHA”, or the history with “git fetch --unshallow”. In GitHub Actions, “fetch-depth: 0” on the checkout fetches all.'
      : 'Check its name, or get it with “git fetch”.',
  });
}

/** Git's paths start at the repository's root, and the command's other paths at the working folder. Either is taken, unless both are there. */
function locate(given: string, prefix: string, entries: readonly TreeEntry[], revision: string): string {
  const written = given.replaceAll('\\', '/');
  const starts = /^\.\.?(?:\/|$)/.test(written) ? [prefix] : [prefix, ''];
  const paths = new Set(starts.map((start) => posix.join(start, written).replace(/^\.\/?$|\/$/, '')));
  const [path, other] = [...paths].filter((one) => entries.some((entry) => holds(one, entry)));
  if (path === undefined)
    throw new ProblemError({
      title: `There is no file or folder ${JSON.stringify(given)} at ${revision}.`,
      advice: 'Check the path that it had then.',
    });
  if (other !== undefined)
    throw new ProblemError({
      title: `At ${revision}, ${JSON.stringify(given)} is both in this folder and at the repository’s root.`,
      advice: 'Start the path with ./ or ../ to name it from here.',
    });
  return path;
}

function holds(path: string, entry: TreeEntry): boolean {
  return path === '' || entry.path === path || entry.path.startsWith(`${path}/`);
}

/** Nothing for a submodule, or for a link that leads to no file in the revision. */
function contentsOf(tree: string, entries: readonly TreeEntry[], cwd: string): [TreeEntry, Buffer | undefined][] {
  const names = entries.map(({ mode, id, path }) => (mode === LINK && !path.includes('\n') ? `${tree}:${path}` : id));
  const output = git(['cat-file', '--batch', '--follow-symlinks'], {
    cwd,
    input: names.map((name) => `${name}\n`).join(''),
  });
  let at = 0;
  return entries.map((entry) => {
    const start = output.indexOf('\n', at) + 1;
    const [, kind, size] = /(\w+) (\d+)\n$/.exec(output.toString('utf8', at, start)) ?? [];
    at = size === undefined ? start : start + Number(size) + 1;
    return [entry, kind === 'blob' ? output.subarray(start, at - 1) : undefined];
  });
}

function git(
  args: readonly string[],
  { input = '', mayFail = false, cwd }: { input?: string; mayFail?: boolean; cwd?: string },
): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { input, cwd, maxBuffer: Infinity });
  if (error !== undefined)
    throw new ProblemError({
      title: `A git: source needs git, which could not be run (${error.message}).`,
      advice: 'Install it, or name a file.',
    });
  if (status !== 0 && !mayFail)
    throw new ProblemError({
      title: 'git could not read the repository.',
      quote: String(stderr).trim(),
      advice: 'Run the command inside a clone.',
    });
  return stdout;
}
