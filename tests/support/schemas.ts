import { readFileSync } from 'node:fs';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { printSchema } from '../../src/printer/printSchema';
import { readFiles } from '../../src/read/readFiles';
import { ProblemError } from '../../src/common/errors/problem';

/** Reads SDL text, bytes or a JSON value, as a file would be read. */
export function read(...contents) {
  return readFiles(contents.map((content, index) => ({ name: `file${index + 1}`, bytes: bytesOf(content) })));
}

export async function schemaOf(...contents) {
  return (await read(...contents)).schema;
}

export async function sdlOf(...contents) {
  return printSchema(await schemaOf(...contents)).text;
}

/** All that the user is told when `work` fails. Any failure but our own message is rethrown. */
export async function failureOf(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return [error.problem.title, error.problem.quote, error.problem.ownerAdvice, error.problem.advice]
      .filter(Boolean)
      .join('\n');
  }
  throw new Error('It should have failed.');
}

/** The `__schema` object, free to be damaged. */
export function introspectionOf(sdl) {
  return JSON.parse(JSON.stringify(introspectionFromSchema(buildSchema(sdl)).__schema));
}

export function named(list, name) {
  return list.find((one) => one.name === name);
}

export function githubJson() {
  return readFileSync(new URL('../../node_modules/@octokit/graphql-schema/schema.json', import.meta.url), 'utf8');
}

function bytesOf(content) {
  return ArrayBuffer.isView(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
}
