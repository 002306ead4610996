import { dirname, resolve } from 'node:path';
import { ProblemError } from '../../common/errors/problem';
import { isEndpoint } from '../../common/sources/source';
import { requireComplete } from '../../core/verdict';
import type { Reading } from '../../schema/note';
import type { DocsFolder, Spot } from '../../site/docs/DocsFolder';
import type { Settings } from '../../site/docs/settings';
import { readSource } from '../ci/input';
import { describeError } from '../ci/output';
import { atRevision, isRevision } from '../ci/revision';

export interface EarlierVersion {
  readonly name: string;
  readonly reading: Reading;
  readonly spot: Spot;
}

/** Reads the schemas that `site.yml` lists. One that cannot be read is a fault at its line. */
export async function readVersions(
  folder: DocsFolder,
  { versions = [], spotOf }: Settings,
  options: { readonly 'allow-incomplete'?: boolean },
): Promise<EarlierVersion[]> {
  const read: EarlierVersion[] = [];
  for (const [index, { name, schema }] of versions.entries()) {
    const spot = spotOf('versions', index, 'schema');
    const start = dirname(spot.file);
    try {
      // The command calls only a URL that stands on its command line.
      if (isEndpoint(schema))
        throw new ProblemError({ title: 'A version is a file, a folder or a git: source, and no URL.' });
      const path = resolve(start, schema.replaceAll('\\', '/'));
      const reading = await (isRevision(schema)
        ? atRevision(schema, ({ copy }) => readSource([copy], options), start)
        : readSource([path], options));
      requireComplete(reading, { allowIncomplete: options['allow-incomplete'] });
      folder.inputs.add(path);
      read.push({ name, reading, spot });
    } catch (error) {
      versionFault(folder, spot, error);
    }
  }
  return read;
}

export function versionFault(folder: DocsFolder, spot: Spot, error: unknown): void {
  if (!(error instanceof ProblemError)) throw error;
  folder.fault(
    spot,
    describeError(error)
      .replace(/^schemascope: /, '')
      .replaceAll('\n', '\n  '),
  );
}
