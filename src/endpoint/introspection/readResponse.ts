import { isObject, listOf } from '../../common/data/json';
import { ProblemError } from '../../common/errors/problem';
import type { SourceFile } from '../../common/sources/source';
import { looksLikeSdl } from '../../read/files/looksLikeSdl';
import { openFile, type OpenedFile } from '../../read/files/openFile';
import { withoutEnvelope } from '../../read/files/schemaBody';
import { serverErrors } from '../../read/files/serverErrors';
import { unwrapJson } from '../../read/files/unwrapJson';
import { findJson, readOpenedFiles } from '../../read/readFiles';
import { EMPTY_SCHEMA } from '../../read/repairs/finishDraft';
import { INTROSPECTION_TYPES, isBuiltIn } from '../../schema/builtIns';
import type { Fact } from '../../schema/model';
import type { Reading } from '../../schema/note';
import type { HttpResponse, NoResponse } from '../http/exchange';
import { isSuccess, refusalOf, type Failure, type SchemaReply } from '../http/reply';
import { finalUrlOf } from '../http/url';
import type { IntrospectionOptions } from './introspectionOptions';
import { unaskedFacts } from './query/features';

export interface Introspection {
  readonly reading: Reading;
  readonly file: SourceFile;
  readonly unasked: readonly Fact[];
  /** What worked. Given back next time, it saves the negotiation. */
  readonly options: IntrospectionOptions;
  /** The fields that the server lists on each introspection type. */
  readonly metaFields: ReadonlyMap<string, readonly string[]>;
}

export async function readResponse(
  endpoint: string,
  response: HttpResponse | NoResponse,
  options: IntrospectionOptions,
): Promise<Introspection | Failure> {
  if (response.kind !== 'response') return response;
  const { pathname } = new URL(endpoint);
  const name = options.method === 'FILE' ? pathname.slice(pathname.lastIndexOf('/') + 1) : '';
  const file = { name: name || 'The response', bytes: response.bytes };
  const opened = await findJson(openFile(file));
  if (!holdsSchema(opened, response, options)) return refusalOf(response, opened);
  // A published file does not depend on the query.
  const unasked = options.method === 'FILE' || options.isSubgraphOnly ? [] : unaskedFacts(options.query.features);
  try {
    return {
      reading: await readOpenedFiles([opened], { unasked, skipsBroken: options.skipsBroken }),
      file: withoutEnvelope(file, opened),
      unasked,
      options: { ...options, finalUrl: finalUrlOf(response) },
      metaFields: metaFieldsOf(opened.json),
    };
  } catch (error) {
    // A field that fails at execution can leave a list of nulls, and its errors tell what to leave out.
    if (serverErrors(opened.json).length > 0) return refusalOf(response, opened);
    if (!(error instanceof ProblemError) || error.problem.title !== EMPTY_SCHEMA || options.method === 'FILE')
      throw error;
    throw new ProblemError({
      title: EMPTY_SCHEMA,
      advice: 'The server may hide its types from you. Try again with credentials.',
      remedy: 'headers',
    });
  }
}

/** A usable schema counts under any status, and beside any errors. */
function holdsSchema({ json, text }: OpenedFile, response: HttpResponse, options: IntrospectionOptions): boolean {
  if (json !== undefined) return unwrapJson(json) !== undefined;
  // A broken file is the reader's to explain.
  return isSuccess(response) && (looksLikeSdl(text) || (options.method === 'FILE' && /^\s*\{/.test(text)));
}

export function schemaReply({ schema, notes }: Reading): SchemaReply {
  return {
    kind: 'schema',
    isCutOff: notes.some(({ kind }) => kind === 'cutOff'),
    hasCustomScalars: [...schema.definitions.values()].some((one) => one.kind === 'scalar' && !isBuiltIn(one)),
  };
}

function metaFieldsOf(json: unknown): Map<string, string[]> {
  const schema = unwrapJson(json);
  const types = listOf(isObject(schema) ? schema.types : undefined).filter(isObject);
  const namesIn = (fields: unknown): string[] =>
    listOf(fields)
      .filter(isObject)
      .map(({ name }) => String(name));
  return new Map(
    types
      .filter(({ name }) => INTROSPECTION_TYPES.has(String(name)))
      .map(({ name, fields }) => [String(name), namesIn(fields)]),
  );
}
