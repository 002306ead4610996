import { joinPath, listingOf, roleOf } from '../common/sources/projectFiles';
import { byteLength } from '../common/text/byteLength';
import { exclusionMatcher } from '../read/project/globs';
import { readProjectSync } from '../read/project/readProject';
import type { Project } from '../schema/project';
import type { TextFile } from './types';

export interface ProjectInMemory {
  readonly project: Project;
  /** Gives a path of the project as the caller spelt it. */
  readonly rename: (file: string) => string;
}

const ROOT = 'project/';

/** Reads files as the folder that holds them all. Their names may be absolute, start with `../`, or have backslashes. */
export function projectInMemory(files: readonly TextFile[], exclude: readonly string[] = []): ProjectInMemory {
  const climbs = files.reduce((most, { name }) => Math.max(most, name.split(/\.\.[\\/]/).length - 1), 0);
  const here = `${ROOT}${'here/'.repeat(climbs)}`;
  const byPath = new Map<string, TextFile>();
  for (const file of files) {
    let path = joinPath(here, file.name.replaceAll('\\', '/'));
    // A second file of one name must not take the place of the first.
    while (byPath.has(path)) path = path.replace(/[^/]*$/, '_$&');
    byPath.set(path, file);
  }
  const isExcluded = exclusionMatcher(exclude);
  const project = readProjectSync(
    { ...listingOf(byPath.keys()), focus: ROOT },
    (path, limit) => {
      const text = byPath.get(path)?.text;
      if (text === undefined) throw new Error('It is not among the files.');
      return byteLength(text) > limit ? undefined : text.replace(/^\uFEFF/, '');
    },
    (path) => isExcluded(path.slice(here.length)),
  );
  const unknown = [...byPath.keys()]
    .filter((path) => roleOf(path) === undefined)
    .map((path) => ({
      file: path.slice(ROOT.length),
      reason: 'Its name is that of no GraphQL file, source file or config',
    }));
  return {
    project: { ...project, code: { ...project.code, skipped: [...(project.code.skipped ?? []), ...unknown] } },
    rename: (file) => byPath.get(ROOT + file)?.name ?? file.replace(here.slice(ROOT.length), ''),
  };
}
