/// <reference types="node" preserve="true" />
import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { HandlerOptions } from './options.js';
import { checkPageConfig } from '../common/config/pageConfig';
import type { ErrorCode } from '../common/errors/codes';
import { problemOf } from '../common/errors/problem';
import { CATEGORIES_FILE, SCHEMA_FILE } from '../common/sources/source';
import { publishedFiles } from '../core/publishedFiles';
import { PUBLIC_FORMS, publicPart } from '../core/publicSchema';
import { readOnlySchema } from '../core/readSchema';
import { oneOf, requireComplete } from '../core/verdict';
import { describeError, logNotes } from './ci/output';
import { listFiles } from './listFiles';
import { deriveFiles } from './derivedFiles';
import { serveSite } from './serveSite';

export type { HandlerOptions };

const PUBLISHED = [SCHEMA_FILE, CATEGORIES_FILE];

/** Faults of the options, and not of a file that someone is editing. */
const FAILS_AT_START: ReadonlySet<ErrorCode | undefined> = new Set([
  'SEVERAL_SCHEMAS',
  'NOT_A_SCHEMA',
  'ONLY_OPERATIONS',
  'UNKNOWN_NAME',
  'UNKNOWN_MARKS',
  'CANNOT_HIDE',
  'INVALID_ARGUMENT',
] as const);

export type Handler = (request: IncomingMessage, response: ServerResponse, next?: (error?: unknown) => void) => void;

/** Serves Schemascope's files, for Express, Connect, Vite or `node:http`. It never calls the endpoint. */
export function createHandler(options: HandlerOptions = {}): Handler {
  if (typeof options !== 'object') throw new TypeError('Pass an object, such as { endpoint: "/graphql" }.');
  const { basePath, files, as, hide, show, allowIncomplete, ...config } = options;
  if (basePath !== undefined && !String(basePath).startsWith('/'))
    throw new TypeError('The option “basePath” must start with “/”.');
  if (
    files !== undefined &&
    !(Array.isArray(files) && files.length > 0 && files.every((path) => existsSync(String(path))))
  )
    throw new TypeError('The option “files” must be a list of paths that exist.');
  for (const [option, names] of Object.entries({ hide, show }))
    if (names !== undefined && !(files && Array.isArray(names) && names.every((name) => typeof name === 'string')))
      throw new TypeError(`The option “${option}” must be a list of names, and needs “files”.`);
  const internal = ['project', 'pages'].find((name) => name in config);
  if (internal !== undefined) throw new TypeError(`There is no option “${internal}”.`);
  const variant = oneOf('The option “as”', as ?? 'api', PUBLIC_FORMS);
  const pageConfig = checkPageConfig({ ...config, files: files && PUBLISHED });
  if (files === undefined) return serveSite(pageConfig, basePath);
  const derived = deriveFiles(
    PUBLISHED,
    () => listFiles(files),
    (project) => {
      const whole = readOnlySchema(project, { skipsBroken: true });
      requireComplete(whole, { allowIncomplete });
      const { schema, notes } = publicPart(whole, { as: variant, hide, show });
      logNotes(notes, allowIncomplete);
      return publishedFiles(schema);
    },
  );
  const { error } = derived.current();
  if (FAILS_AT_START.has(problemOf(error).code)) throw new Error(describeError(error), { cause: error });
  return serveSite(pageConfig, basePath, derived);
}
