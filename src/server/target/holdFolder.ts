import { lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** It lies inside the target, since a file can be moved only within one file system. Its one entry is named after the process that holds it. */
export const STAGE = '.schemascope-unfinished';

export interface Hold {
  /** An empty folder that is this run's alone. */
  readonly stage: string;
  /** Removes the stage, and the target too if it was made for this run and is still empty. */
  readonly release: () => void;
}

/** Lets this run alone write to a folder, which it makes if need be. */
export function holdFolder(folder: string): Hold {
  const stats = lstatSync(folder, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink())
    throw new Error(`${folder} is a symbolic link, and none is followed. Name the folder itself.`);
  if (stats?.isDirectory() === false) throw new Error(`${folder} is a file. Choose an empty or new folder.`);
  const made = mkdirSync(folder, { recursive: true });
  const [shared, mine] = [join(folder, STAGE), String(process.pid)];
  const draft = `${shared}-${mine}`;
  function release(own: string): void {
    // What is left in the stage would be served with the site, so a passing fault gets a second try.
    try {
      rmSync(own, { recursive: true, force: true });
    } catch {
      rmSync(own, { recursive: true, force: true });
    }
    removeIfEmpty(shared);
    if (made === undefined) return;
    for (let path = folder; path.startsWith(made); path = dirname(path)) removeIfEmpty(path);
  }

  try {
    const earlier = lstatSync(shared, { throwIfNoEntry: false });
    if (earlier?.isDirectory() === false)
      throw new Error(`${shared} was not written by Schemascope. Move it, or choose another folder.`);
    for (const name of earlier ? readdirSync(shared) : [])
      if (hasDied(name)) rmSync(join(shared, name), { recursive: true, force: true });
    removeIfEmpty(shared);
    mkdirSync(join(draft, mine), { recursive: true });
    // Moving a folder onto one that has an entry fails, so of two runs only one gets past this.
    renameSync(draft, shared);
  } catch (error) {
    release(draft);
    if (!/^E(?:NOTEMPTY|EXIST|PERM)$/.test(String((error as NodeJS.ErrnoException).code))) throw error;
    throw new Error(`Another run is writing ${folder}. Wait for it to end. If there is none, delete ${shared}.`, {
      cause: error,
    });
  }
  return { stage: join(shared, mine), release: () => release(join(shared, mine)) };
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds something, or is gone.
  }
}

function hasDied(name: string): boolean {
  try {
    return /^[1-9]\d*$/.test(name) && (Number(name) === process.pid || !process.kill(Number(name), 0));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'EPERM';
  }
}
