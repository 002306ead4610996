/// <reference types="node" preserve="true" />
import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { HandlerOptions } from './options.js';
import { serveSite } from './serveSite';

export type { HandlerOptions };

export type Handler = (request: IncomingMessage, response: ServerResponse, next?: (error?: unknown) => void) => void;

/** Serves Schemascope's files, for Express, Connect, Vite or `node:http`. It never calls the endpoint. */
export function createHandler(options: HandlerOptions = {}): Handler {
  if (typeof options !== 'object') throw new TypeError('Pass an object, such as { endpoint: "/graphql" }.');
  const { basePath, files, ...config } = options;
  if (basePath !== undefined && !String(basePath).startsWith('/'))
    throw new TypeError('The option “basePath” must start with “/”.');
  if (
    files !== undefined &&
    !(Array.isArray(files) && files.length > 0 && files.every((path) => existsSync(String(path))))
  )
    throw new TypeError('The option “files” must be a list of paths that exist.');
  if ('project' in config) throw new TypeError('There is no option “project”.');
  return serveSite(config, { basePath, schemaPaths: files });
}
