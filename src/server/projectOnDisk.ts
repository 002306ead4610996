import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { pathFrom } from '../common/sources/projectFiles';
import { exclusionMatcher } from '../read/project/globs';
import { readChosenFiles } from '../read/project/readChosenFiles';
import { readProjectSync } from '../read/project/readProject';
import type { Project } from '../schema/project';
import { readListed, type DiskListing } from './listFiles';

export interface ProjectOnDisk extends DiskListing {
  readonly project: Project;
}

/** The globs of `exclude` start from the project's folder, or from the working one. */
export function readProjectIn(
  listing: DiskListing,
  exclude: readonly string[] = [],
  workingFolder: string = '',
): ProjectOnDisk {
  const { base, focus, isFolder } = listing;
  const matches = exclusionMatcher(exclude);
  if (!isFolder) return { ...listing, project: readChosenFiles(readListed(listing)) };
  const isExcluded = (name: string): boolean =>
    exclude.length > 0 &&
    (matches(pathFrom(focus ?? name.slice(0, name.indexOf('/') + 1), name)) ||
      matches(relative(workingFolder, resolve(base, name)).replaceAll(sep, '/') || '.'));
  const project = readProjectSync(listing, (name, limit) => readUpTo(`${base}/${name}`, limit), isExcluded);
  return { ...listing, project };
}

function readUpTo(path: string, limit: number): Uint8Array | undefined {
  const file = openSync(path, 'r');
  try {
    return fstatSync(file).size > limit ? undefined : readFileSync(file);
  } finally {
    closeSync(file);
  }
}
