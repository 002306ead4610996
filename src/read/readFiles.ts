import { apiOf } from '../schema/apiOf';
import { isObject } from '../common/data/json';
import { MAX_BYTES, tooLarge } from '../common/errors/limits';
import { ProblemError } from '../common/errors/problem';
import type { SourceFile } from '../common/sources/source';
import { listSome } from '../common/text/wording';
import type { Fact } from '../schema/model';
import { type Reading, groupedNotes, isGap } from '../schema/note';
import { openFile, type OpenedFile } from './files/openFile';
import type * as OtherFormats from './files/otherFormat';
import { serviceSdlIn, unwrapJson } from './files/unwrapJson';
import { readJson } from './introspection/readJson';
import type { Draft } from './repairs/draft';
import { finishDraft } from './repairs/finishDraft';
import type { TextFile } from './sdl/parseSdlFile';

export interface ReadOptions {
  /** What the server was not asked for. */
  readonly unasked?: readonly Fact[];
  /** Leaves out SDL definitions with syntax errors, in place of failing. */
  readonly skipsBroken?: boolean;
}

/** Most loads are one plain result, and need none of this. */
const otherFormats = (): Promise<typeof OtherFormats> => import('./files/otherFormat');

/**
 * Reads one introspection result, or SDL in any number of files. It decides by content, and fails
 * only with a `ProblemError`.
 */
export async function readFiles(files: readonly SourceFile[], options: ReadOptions = {}): Promise<Reading> {
  return readOpenedFiles(await openFiles(files), options);
}

export function openFiles(files: readonly SourceFile[]): Promise<OpenedFile[]> {
  refuseOversized(files.map(({ name, bytes }) => ({ name, size: bytes.length })));
  return Promise.all(files.map((file) => findJson(openFile(file))));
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
  const skipped: OtherFormats.SkippedFile[] = [];
  const results: OpenedFile[] = [];
  const sdl: TextFile[] = [];
  for (const file of files) {
    const found = unwrapJson(file.json);
    const other = found === undefined ? await (await otherFormats()).otherFormat(file, files.length > 1) : undefined;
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
  if (draft === undefined) throw new ProblemError((await otherFormats()).noSchema(allSkipped));
  const unused = (usesSdl ? results : sdl.filter(({ name }) => !allSkipped.some((one) => one.name === name))).map(
    ({ name }) => ['SDL and an introspection result cannot be merged: passed over.', name] as const,
  );
  const notes = [
    ...groupedNotes('incomplete', unused),
    ...groupedNotes(
      'skipped',
      allSkipped.map(({ name, reason }) => [`${reason}: passed over.`, name]),
    ),
    ...groupedNotes(
      'text',
      files.flatMap(({ name, remark }) => (remark === undefined ? [] : [[remark, name] as const])),
    ),
  ];
  const reading = finishDraft({ ...draft, notes: draft.notes.concat(notes) });
  if (!usesSdl && subgraphSdl !== undefined)
    return (await import('./federation/withSubgraphSdl')).withSubgraphSdl(reading, subgraphSdl);
  if (reading.schema.federation?.role !== 'supergraph') return reading;

  return {
    ...reading,
    alternate: { schema: apiOf(reading.schema), notes: reading.notes.filter(isGap) },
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
    code: 'SEVERAL_SCHEMAS',
    title: `${listSome([result, ...others].map(({ name }) => name))} are introspection results, and each is a whole schema.`,
    advice: 'Give one at a time. Only SDL files can be read together.',
  });
}
