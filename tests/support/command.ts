import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { writeProject } from './projects';

export const COMMAND = resolve('bin/schemascope.js');

/** A folder with these files, which is deleted after the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'schemascope-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return writeProject(folder, files);
}

export function runIn(cwd, args, input = undefined) {
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd, input, encoding: 'utf8' });
}

/** Like `runIn`, and leaves this process free to answer as a server. */
export function started(args, cwd = undefined) {
  return new Promise((done) =>
    execFile(process.execPath, [COMMAND, ...args], { cwd }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** The text of every file below a folder, by its path there. */
export function filesBelow(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return new Map(
    entries.map(({ parentPath, name }) => [
      join(parentPath, name).slice(folder.length + 1),
      readFileSync(join(parentPath, name), 'utf8'),
    ]),
  );
}
