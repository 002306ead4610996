import { parse, stringify } from 'lossless-json';
import * as v from 'valibot';
import { isObject } from '../common/data/json';
import { refuseOversized } from '../common/errors/limits';
import { ProblemError } from '../common/errors/problem';
import { CATEGORIES_FORMAT, type SourceFile } from '../common/sources/source';
import { listSome } from '../common/text/wording';
import type { Fact } from '../schema/model';
import { groupedNotes, isGap, type Reading } from '../schema/note';
import { apiOf } from '../schema/removal/apiOf';
import { withSubgraphSdl } from './federation/withSubgraphSdl';
import { mayHideJson, openFile, type OpenedFile } from './files/openFile';
import { noSchema, otherFormat, type SkippedFile } from './files/otherFormat';
import { recoverJson } from './files/recoverJson';
import { serviceSdlIn, unwrapJson } from './files/unwrapJson';
import { readJson } from './introspection/readJson';
import type { Draft } from './repairs/draft';
import { finishDraft } from './repairs/finishDraft';
import type { TextFile } from './sdl/parseSdlFile';
import { readSdl } from './sdl/readSdl';

export interface ReadOptions {
  /** What the server was not asked for. */
  readonly unasked?: readonly Fact[];
  /** Leaves out SDL definitions with syntax errors, in place of failing. */
  readonly skipsBroken?: boolean;
}

const Categories = v.object({
  format: v.literal(CATEGORIES_FORMAT),
  categories: v.array(v.tuple([v.string(), v.string()])),
  chosen: v.optional(v.array(v.tuple([v.string(), v.string()]))),
});

/** `readFiles` for a caller that need not save on code. The handler must refuse a wrong option before it returns. */
export function readFilesSync(files: readonly SourceFile[], options: ReadOptions): Reading {
  refuseOversized(files.map(({ name, bytes }) => ({ name, size: bytes.length })));
  return readAnyFiles(
    files.map(openFile).map((file) => (mayHideJson(file) ? recoverJson(file) : file)),
    options,
  );
}

export function readAnyFiles(
  files: readonly OpenedFile[],
  { unasked = [], skipsBroken = false }: ReadOptions,
): Reading {
  const subgraphSdl = files.map(({ json }) => serviceSdlIn(json)).find((text) => text !== undefined);
  const hasResult = files.some(({ json }) => isObject(unwrapJson(json)));
  const skipped: SkippedFile[] = [];
  const results: OpenedFile[] = [];
  const sdl: TextFile[] = [];
  let topics: v.InferOutput<typeof Categories> | undefined;
  for (const file of files) {
    const found = unwrapJson(file.json);
    const other = found === undefined ? otherFormat(file, files.length > 1) : undefined;
    if (files.length > 1 && v.is(Categories, file.json)) topics = file.json;
    else if (other !== undefined) skipped.push(other);
    else if (isObject(found)) results.push(file);
    else if (!hasResult || found !== subgraphSdl || found === undefined)
      sdl.push({ name: file.name, text: found ?? file.text });
  }

  const fromSdl = readSdl(sdl, { skipsBroken, isSubgraph: subgraphSdl !== undefined });
  // A client project has the server's schema as JSON, and only its local additions as SDL.
  const root = fromSdl.draft?.definitions.get(fromSdl.draft.head.roots.query ?? '');
  const usesSdl = fromSdl.draft !== undefined && (results.length !== 1 || (root !== undefined && !root.isExtension));
  const draft = usesSdl ? fromSdl.draft : readOnlyResult(results, unasked);
  const allSkipped = [...skipped, ...fromSdl.skipped];
  if (draft === undefined) throw new ProblemError(noSchema(allSkipped));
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
  const head = {
    ...draft.head,
    ...(topics?.categories.length && { categories: new Map(topics.categories) }),
    ...(topics?.chosen && { chosenTopics: new Map(topics.chosen) }),
  };
  const reading = finishDraft({ ...draft, head, notes: draft.notes.concat(notes) });
  if (!usesSdl && subgraphSdl !== undefined) return withSubgraphSdl(reading, subgraphSdl);
  if (reading.schema.federation?.role !== 'supergraph') return reading;
  return { ...reading, alternate: { schema: apiOf(reading.schema), notes: reading.notes.filter(isGap) } };
}

function readOnlyResult([result, ...others]: readonly OpenedFile[], unasked: readonly Fact[]): Draft | undefined {
  if (result === undefined) return undefined;
  if (others.length > 0)
    throw new ProblemError({
      code: 'SEVERAL_SCHEMAS',
      title: `${listSome([result, ...others].map(({ name }) => name))} are introspection results, and each is a whole schema.`,
      advice: 'Give one at a time. Only SDL files can be read together.',
    });
  const { draft, mayHaveRounded } = readJson(result, unasked);
  try {
    if (!mayHaveRounded) return draft;
    // `JSON.parse` has rounded numbers that a default must keep, so parse again, the slow way.
    const json = parse(result.text, null, { onDuplicateKey: ({ newValue }) => newValue });
    return readJson({ ...result, json }, unasked, stringify).draft;
  } catch {
    return draft;
  }
}
