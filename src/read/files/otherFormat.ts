import { explainBrokenJson } from './explainBrokenJson';
import { looksLikeSdl } from './looksLikeSdl';
import type { Problem } from '../../common/errors/problem';
import { formatNumber } from '../../common/text/wording';
import { noSchemaIn } from '../introspection/readJson';
import type { OpenedFile } from './openFile';
import { webPageTitle } from './serverErrors';

/** A file that holds no schema. */
export interface SkippedFile {
  readonly name: string;
  /** For the note, when other files hold one. */
  readonly reason: string;
  /** For the failure, when none does. */
  readonly problem: Problem;
}

const DOCUMENT_NAME = /\.(?:md|mdx|markdown|rst|adoc)$|(?:^|\/)(?:README|LICEN[CS]E|CHANGELOG)(?:\.txt)?$/i;

/** Gives nothing for text that may be SDL. */
export function otherFormat(file: OpenedFile, isOneOfMany: boolean): SkippedFile | undefined {
  const { name, text } = file;
  const skip = (reason: string, problem: Problem): SkippedFile => ({ name, reason, problem });
  const pageTitle = webPageTitle(text);
  if (!/\S/.test(text))
    return skip('Empty', {
      code: 'EMPTY',
      title: `${name} is empty.`,
      advice: 'Check that the command or download that wrote it succeeded.',
    });
  if (typeof file.json === 'object') return skip('JSON that is not an introspection result', noSchemaIn(file));
  if (pageTitle !== undefined)
    return skip('A web page', {
      code: 'NOT_A_SCHEMA',
      title: `${name} is a web page (HTML), not a schema.`,
      quote: pageTitle || undefined,
      advice: 'If you saved it from a code host, download the raw file.',
    });
  if (text.slice(0, 64).trimEnd().replace(/\0+$/, '').includes('\0') && !looksLikeSdl(text))
    return skip('Not text', {
      code: 'NOT_A_SCHEMA',
      title: `${name} is a binary file, not text.`,
      advice: 'If it is an archive, unpack it. Then choose the introspection JSON or the SDL.',
    });
  // The examples in a README are not the project's schema.
  if (isOneOfMany && DOCUMENT_NAME.test(name))
    return skip('Documentation', {
      code: 'NOT_A_SCHEMA',
      title: `${name} is not a schema.`,
      advice: 'Choose the files that define the types.',
    });
  if (!/^\s*(?:\[|\{\s*(?:"|$))/.test(text)) return undefined;
  return skip('Not valid JSON', explainBrokenJson(name, text));
}

export function noSchema(skipped: readonly SkippedFile[]): Problem {
  if (skipped.length === 1 && skipped[0] !== undefined) return skipped[0].problem;
  return {
    code: 'NOT_A_SCHEMA',
    title: `None of these ${formatNumber(skipped.length)} files holds a schema.`,
    quote: skipped
      .slice(0, 8)
      .map(({ problem }) => problem.title)
      .join('\n'),
    advice: 'Choose SDL files that define types, or one introspection result.',
  };
}
