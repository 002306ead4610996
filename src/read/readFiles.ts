import { addTo } from '../common/addTo';
import { isObject } from '../common/json';
import { MAX_BYTES, tooLarge } from '../common/limits';
import { ProblemError, type Problem } from '../common/problem';
import type { SourceFile } from '../common/source';
import { formatNumber, listSome } from '../common/wording';
import type { Fact } from '../schema/model';
import type { Note, NoteKind, Reading } from '../schema/note';
import { openFile, type OpenedFile } from './files/openFile';
import { webPageTitle } from './files/serverErrors';
import { serviceSdlIn, unwrapJson } from './files/unwrapJson';
import { noSchemaIn, readJson } from './introspection/readJson';
import type { Draft } from './repairs/draft';
import { finishDraft } from './repairs/finishDraft';
import type { TextFile } from './sdl/parseSdlFile';

export interface ReadOptions {
  /** What the server was not asked for. */
  readonly unasked?: readonly Fact[];
  /** Leaves out SDL definitions with syntax errors, in place of failing. */
  readonly skipsBroken?: boolean;
}

/** A file that holds no schema. */
export interface SkippedFile {
  readonly name: string;
  /** For the note, when other files hold one. */
  readonly reason: string;
  /** For the failure, when none does. */
  readonly problem: Problem;
}

const DOCUMENT_NAME = /\.(?:md|mdx|markdown|rst|adoc)$|(?:^|\/)(?:README|LICEN[CS]E|CHANGELOG)(?:\.txt)?$/i;

/**
 * Reads one introspection result, or SDL in any number of files. It decides by content, and fails
 * only with a `ProblemError`.
 */
export async function readFiles(files: readonly SourceFile[], options: ReadOptions = {}): Promise<Reading> {
  refuseOversized(files.map(({ name, bytes }) => ({ name, size: bytes.length })));
  return readOpenedFiles(await Promise.all(files.map((file) => findJson(openFile(file)))), options);
}

/** Nearly every reply is a plain result, so the search for one loads only when it is needed. */
export async function findJson(file: OpenedFile): Promise<OpenedFile> {
  if (unwrapJson(file.json) !== undefined || (file.json === undefined && !/"(?:types|errors)\\*"/i.test(file.text)))
    return file;
  return (await import('./files/recoverJson')).recoverJson(file);
}

export async function readOpenedFiles(
  files: readonly OpenedFile[],
  { unasked = [], skipsBroken = false }: ReadOptions,
): Promise<Reading> {
  const subgraphSdl = files.map(({ json }) => serviceSdlIn(json)).find((text) => text !== undefined);
  const hasResult = files.some(({ json }) => isObject(unwrapJson(json)));
  const skipped: SkippedFile[] = [];
  const results: OpenedFile[] = [];
  const sdl: TextFile[] = [];
  for (const file of files) {
    const found = unwrapJson(file.json);
    const other = found === undefined ? await otherFormat(file, files.length > 1) : undefined;
    if (other !== undefined) skipped.push(other);
    else if (isObject(found)) results.push(file);
    else if (!hasResult || found !== subgraphSdl || found === undefined)
      sdl.push({ name: file.name, text: found ?? file.text });
  }

  // Endpoints send JSON, so the SDL reader stays off their way to the first paint.
  const fromSdl =
    sdl.length === 0
      ? undefined
      : (await import('./sdl/readSdl')).readSdl(sdl, { skipsBroken, isSubgraph: subgraphSdl !== undefined });
  // A client project has the server's schema as JSON, and only its local additions as SDL.
  const root = fromSdl?.draft?.definitions.get(fromSdl.draft.head.roots.query ?? '');
  const usesSdl = fromSdl?.draft !== undefined && (results.length !== 1 || (root !== undefined && !root.isExtension));
  const draft = usesSdl ? fromSdl.draft : await readOnlyResult(results, unasked);
  const allSkipped = [...skipped, ...(fromSdl?.skipped ?? [])];
  if (draft === undefined) throw new ProblemError(noSchema(allSkipped));
  const unused = (usesSdl ? results : sdl.filter(({ name }) => !allSkipped.some((one) => one.name === name))).map(
    ({ name }) => ({ name, reason: 'SDL and an introspection result cannot be merged' }),
  );
  const notes = [
    ...grouped(
      'skipped',
      [...allSkipped, ...unused].map(({ name, reason }) => [`${reason}: passed over.`, name]),
    ),
    ...grouped(
      'text',
      files.flatMap(({ name, remark }) => (remark === undefined ? [] : [[remark, name] as const])),
    ),
  ];
  const reading = finishDraft({ ...draft, notes: draft.notes.concat(notes) });
  if (!usesSdl && subgraphSdl !== undefined)
    return (await import('./federation/withSubgraphSdl')).withSubgraphSdl(reading, subgraphSdl);
  if (reading.schema.federation?.role !== 'supergraph') return reading;
  const { apiOf } = await import('./federation/apiOf');
  return {
    ...reading,
    alternate: { schema: apiOf(reading.schema), notes: reading.notes.filter(({ kind }) => kind === 'incomplete') },
  };
}

export function refuseOversized(files: readonly { readonly name: string; readonly size: number }[]): void {
  if (files.reduce((total, { size }) => total + size, 0) <= MAX_BYTES) return;
  throw new ProblemError(tooLarge(files.length === 1 ? (files[0]?.name ?? '') : 'This set of files'));
}

async function readOnlyResult(
  [result, ...others]: readonly OpenedFile[],
  unasked: readonly Fact[],
): Promise<Draft | undefined> {
  if (result === undefined || others.length === 0) return result && readJson(result, unasked);
  throw new ProblemError({
    title: `${listSome([result, ...others].map(({ name }) => name))} are introspection results, and each is a whole schema.`,
    advice: 'Open one at a time. Only SDL files can be opened together.',
  });
}

/** Gives nothing for text that may be SDL. */
async function otherFormat(file: OpenedFile, isOneOfMany: boolean): Promise<SkippedFile | undefined> {
  const { name, text } = file;
  const skip = (reason: string, problem: Problem): SkippedFile => ({ name, reason, problem });
  const pageTitle = webPageTitle(text);
  if (!/\S/.test(text))
    return skip('Empty', {
      title: `${name} is empty.`,
      advice: 'Check that the command or download that wrote it succeeded, and open it again.',
    });
  if (typeof file.json === 'object') return skip('JSON that is not an introspection result', noSchemaIn(file));
  if (pageTitle !== undefined)
    return skip('A web page', {
      title: `${name} is a web page (HTML), not a schema.`,
      quote: pageTitle || undefined,
      advice: 'If you saved it from a code host, download the raw file.',
    });
  if (text.slice(0, 64).trimEnd().replace(/\0+$/, '').includes('\0'))
    return skip('Not text', {
      title: `${name} is a binary file, not text.`,
      advice: 'If it is an archive, unpack it. Then open the introspection JSON or the SDL.',
    });
  // The examples in a README are not the project's schema.
  if (isOneOfMany && DOCUMENT_NAME.test(name))
    return skip('Documentation', {
      title: `${name} is not a schema.`,
      advice: 'Open the files that define the types.',
    });
  if (!/^\s*(?:\[|\{\s*(?:"|$))/.test(text)) return undefined;
  return skip('Not valid JSON', (await import('./files/explainBrokenJson')).explainBrokenJson(name, text));
}

function noSchema(skipped: readonly SkippedFile[]): Problem {
  if (skipped.length === 1 && skipped[0] !== undefined) return skipped[0].problem;
  return {
    title: `None of these ${formatNumber(skipped.length)} files holds a schema.`,
    quote: skipped
      .slice(0, 8)
      .map(({ problem }) => problem.title)
      .join('\n'),
    advice: 'Open SDL files that define types, or one introspection result.',
  };
}

/** One note for each message, which names the files that it applies to. */
function grouped(kind: NoteKind, entries: readonly (readonly [message: string, file: string])[]): Note[] {
  const files = new Map<string, string[]>();
  for (const [message, file] of entries) addTo(files, message, file);
  return Array.from(files, ([message, names]) => ({ kind, message, place: listSome(names, 20) }));
}
