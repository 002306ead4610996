import { relative } from 'node:path';
import { ProblemError } from '../../common/errors/problem';
import { plural } from '../../common/text/wording';
import { publicPart, type Publishing } from '../../core/publicSchema';
import { earlierPublicPart, hiddenToday, withheldBy } from '../../core/publicVersions';
import type { Reading } from '../../schema/note';
import type { DocsFolder, Remark } from '../../site/docs/DocsFolder';
import { readSettings } from '../../site/docs/settings';
import { prepareSite, type PreparedSite, type Reference } from '../../site/prepareSite';
import { logNotes, printable } from '../ci/output';
import { readVersions, versionFault } from './readVersions';

type Options = Publishing & Pick<Reference, 'title' | 'endpoint' | 'url'> & { readonly 'allow-incomplete'?: boolean };

/** The site of a schema's public part and of its owner's folder. It fails with every fault in that folder. */
export async function checkedSite(whole: Reading, folder: DocsFolder, options: Options): Promise<PreparedSite> {
  const settings = readSettings(folder);
  const earlier = await readVersions(folder, settings, options);
  const hide = hiddenToday(
    whole.schema,
    earlier.map(({ reading }) => reading.schema),
    options.hide,
  );
  const { schema, notes } = publicPart(whole, { ...options, hide });
  logNotes(notes, options['allow-incomplete']);
  const later = earlier.length === 0 ? [] : [withheldBy(whole.schema, schema, options.hide)];
  const versions = earlier.flatMap(({ name, reading, spot }) => {
    try {
      const published = earlierPublicPart(reading, later, options);
      later.push(withheldBy(reading.schema, published, options.hide));
      return { name, schema: published };
    } catch (error) {
      versionFault(folder, spot, error);
      return [];
    }
  });
  const site = await prepareSite({ ...options, schema, versions, folder, settings });

  for (const line of linesOf(folder.warnings)) console.error(printable(`warning: ${line}`));
  const faults = linesOf(folder.faults);
  if (faults.length === 0) return site;
  throw new ProblemError({
    title: `The docs have ${plural(faults.length, 'fault')}, so nothing was written.`,
    quote: faults.join('\n'),
    advice: `They are checked against the schema as it is published${options.hide ? ', so what is hidden counts as missing' : ''}.`,
  });
}

function linesOf(remarks: readonly Remark[]): string[] {
  const sorted = remarks.toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  return [...new Set(sorted.map(({ file, line, message }) => `${relative('', file)}:${line}: ${message}`))];
}
