/// <reference types="node" preserve="true" />
import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { HandlerOptions } from './options.js';
import { checkPageConfig } from '../common/config/pageConfig';
import { SCHEMA_FILE } from '../common/sources/source';
import { printSchema } from '../printer/printSchema';
import { PUBLIC_FORMS, publicPart } from '../core/publicSchema';
import { onlySchema, readOnlySchema } from '../core/readSchema';
import { oneOf, requireComplete } from '../core/verdict';
import { describeError, logNotes } from './ci/output';
import { listFiles } from './listFiles';
import { projectReader } from './projectOnDisk';
import { deriveFile, serveSite } from './serveSite';

export type { HandlerOptions };

export type Handler = (request: IncomingMessage, response: ServerResponse, next?: (error?: unknown) => void) => void;

/** Serves Schemascope's files, for Express, Connect, Vite or `node:http`. It never calls the endpoint. */
export function createHandler(options: HandlerOptions = {}): Handler {
  if (typeof options !== 'object') throw new TypeError('Pass an object, such as { endpoint: "/graphql" }.');
  const { basePath, files, as, hide, allowIncomplete, ...config } = options;
  if (basePath !== undefined && !String(basePath).startsWith('/'))
    throw new TypeError('The option “basePath” must start with “/”.');
  if (
    files !== undefined &&
    !(Array.isArray(files) && files.length > 0 && files.every((path) => existsSync(String(path))))
  )
    throw new TypeError('The option “files” must be a list of paths that exist.');
  if (hide !== undefined && !(files && Array.isArray(hide) && hide.every((name) => typeof name === 'string')))
    throw new TypeError('The option “hide” must be a list of directives or coordinates, and needs “files”.');
  const internal = ['project', 'pages'].find((name) => name in config);
  if (internal !== undefined) throw new TypeError(`There is no option “${internal}”.`);
  const variant = oneOf('The option “as”', as ?? 'api', PUBLIC_FORMS);
  const pageConfig = checkPageConfig({ ...config, files: files && [SCHEMA_FILE] });
  if (files === undefined) return serveSite(pageConfig, basePath);
  const readProject = projectReader(() => listFiles(files));
  try {
    onlySchema(readProject().project);
  } catch (error) {
    throw new Error(describeError(error), { cause: error });
  }
  const schemaFile = deriveFile(SCHEMA_FILE, readProject, async ({ project }) => {
    const whole = await readOnlySchema(project, { skipsBroken: true });
    requireComplete(whole, { allowIncomplete });
    const { schema, notes } = publicPart(whole, { as: variant, hide });
    logNotes(notes, allowIncomplete);
    return printSchema(schema).text;
  });
  return serveSite(pageConfig, basePath, schemaFile);
}
