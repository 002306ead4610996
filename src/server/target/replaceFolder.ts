import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { foldersAbove } from '../../common/sources/projectFiles';
import { readEarlierSite, RECORD, type EarlierSite } from './earlierSite';
import { holdFolder, removeIfEmpty } from './holdFolder';

export type SiteFile = readonly [name: string, content: Uint8Array | string];

const CONFLICTS_SHOWN = 10;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Replaces the files of an earlier run, and no others. If it fails, the folder is as it was. `inputs` are paths that must stay. */
export async function replaceFolder(
  folder: string,
  files: Iterable<SiteFile> | AsyncIterable<SiteFile>,
  inputs: readonly string[] = [],
): Promise<void> {
  const { stage, release } = holdFolder(folder);
  // A signal is handled between two files, and so never in the middle of the swap.
  function interrupt(signal: NodeJS.Signals): void {
    release();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    // A target that cannot be used is refused before the slow part.
    readEarlierSite(folder, inputs);
    const names: string[] = [];
    for await (const [name, content] of files) {
      writeFileSync(join(stage, `new-${names.push(name) - 1}`), content);
      await setImmediate();
    }

    const earlier = readEarlierSite(folder, inputs);
    const conflicts = [...new Set(names.flatMap((name) => earlier.conflictOf(name) ?? []))];
    if (conflicts.length > 0) {
      const rest = conflicts.length > CONFLICTS_SHOWN ? [`And ${conflicts.length - CONFLICTS_SHOWN} more.`] : [];
      throw new Error(
        [...conflicts.slice(0, CONFLICTS_SHOWN), ...rest, 'Move what is in the way, or choose another folder.'].join(
          '\n',
        ),
      );
    }
    swap(folder, stage, earlier, names);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    release();
  }
}

/** Moves the earlier files out and the new ones in. If a move fails, it takes back all before it. */
function swap(folder: string, stage: string, earlier: EarlierSite, names: readonly string[]): void {
  const record = join(folder, RECORD);
  // While files of both sites are there, the record lists both, so that a run after a crash can replace either.
  writeFileSync(join(stage, 'both'), JSON.stringify([...new Set([...earlier.names, ...names])]));
  writeFileSync(join(stage, 'final'), JSON.stringify(names));
  const kept = new Set(names);
  const oldIndex = new Map(earlier.names.map((name, index) => [name, index]));
  const moveOut = (name: string): [string, string][] =>
    oldIndex.has(name) ? [[join(folder, name), join(stage, `old-${oldIndex.get(name)}`)]] : [];
  const moves: [from: string, to: string][] = [
    ...(earlier.hasRecord ? [[record, join(stage, 'record')] as [string, string]] : []),
    [join(stage, 'both'), record],
    ...earlier.names.filter((name) => !kept.has(name)).flatMap(moveOut),
    ...names.flatMap((name, index): [string, string][] => [
      ...moveOut(name),
      [join(stage, `new-${index}`), join(folder, name)],
    ]),
    [join(stage, 'final'), record],
  ];

  const made: string[] = [];
  let done = 0;
  try {
    for (const path of foldersOf(names)) made.push(mkdirSync(join(folder, path), { recursive: true }) ?? '');
    for (; done < moves.length; done += 1) renameSync(...(moves[done] as [string, string]));
  } catch (error) {
    for (const [from, to] of moves.slice(0, done).toReversed()) renameSync(to, from);
    for (const path of made.filter(Boolean).toReversed()) removeIfEmpty(path);
    throw error;
  }
  for (const path of foldersOf(earlier.names).toReversed()) removeIfEmpty(join(folder, path));
}

/** Each folder comes after the one that holds it. */
function foldersOf(names: readonly string[]): string[] {
  return [...new Set(names.flatMap(foldersAbove))];
}
