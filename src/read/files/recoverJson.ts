import { stripComments } from 'jsonc-parser';
import { isObject, listOf, tryParseJson, type JsonObject } from '../../common/data/json';
import { closingBracket } from '../../common/text/closingBracket';
import { looksLikeSdl } from './looksLikeSdl';
import type { OpenedFile } from './openFile';
import { serverErrors } from './serverErrors';
import { withStandardKeys } from './withStandardKeys';

const TYPES_KEY = /"types\\*"\s{0,200}:/i;
const MAX_STRING_DEPTH = 3;

/**
 * Finds an introspection result in a file that is not plainly one: JSON with comments, text around it,
 * an unknown envelope, a JSON string, or keys in another case. Failing that, it finds a server's errors.
 */
export function recoverJson(file: OpenedFile): OpenedFile {
  if (file.json !== undefined) return search(file, file.json, 0) ?? withWrappedErrors(file);
  // A comment or a description may hold JSON.
  if (looksLikeSdl(file.text) && !file.text.includes('"queryType"')) return file;
  const remarked = (found: OpenedFile, remark: string): OpenedFile => ({
    ...found,
    remark: [found.remark, remark].filter(Boolean).join(' '),
  });
  const open = (text: string): OpenedFile | undefined => search({ ...file, text }, tryParseJson(text), 0);
  // A result that was logged as a string.
  const opening = file.text.indexOf('"{\\"');
  const quoted = opening < 0 ? undefined : file.text.slice(opening, file.text.lastIndexOf('}"') + 2);
  let errors: unknown;
  if (TYPES_KEY.test(file.text) || file.text.includes('"errors"')) {
    const whole = open(strictJson(file.text));
    if (whole !== undefined)
      return remarked(whole, 'Comments, trailing commas or stray characters in its JSON were ignored.');
    for (const text of embeddedJson(file.text)) {
      const found = TYPES_KEY.test(text) ? (open(text) ?? open(strictJson(text))) : undefined;
      if (found !== undefined) return remarked(found, 'Text around its JSON was ignored.');
      if (errors === undefined && /^\{\s*"(?:errors|data)"/.test(text)) errors = tryParseJson(text);
    }
  }
  const fromString = quoted === undefined ? undefined : open(quoted);
  if (fromString !== undefined) return remarked(fromString, 'Text around its JSON was ignored.');
  return serverErrors(errors).length > 0 ? { ...file, json: errors } : file;
}

/** Breadth first, through objects, lists and strings of JSON. */
function search(file: OpenedFile, json: unknown, depth: number): OpenedFile | undefined {
  const queue: (readonly [value: unknown, errors: unknown])[] = [[json, undefined]];
  for (const [value, outerErrors] of queue) {
    if (typeof value === 'string' && depth < MAX_STRING_DEPTH) {
      const found = TYPES_KEY.test(value)
        ? search({ ...file, text: value }, tryParseJson(value), depth + 1)
        : undefined;
      if (found !== undefined) return found;
    }
    if (typeof value !== 'object' || value === null) continue;
    if (isObject(value) && isSchemaObject(value))
      return { ...file, isRecovered: true, json: { data: { __schema: withStandardKeys(value) }, errors: outerErrors } };
    const errors = isObject(value) ? (value.errors ?? value.Errors ?? outerErrors) : outerErrors;
    for (const inner of Object.values(value)) queue.push([inner, errors]);
  }
  return undefined;
}

function isSchemaObject(value: JsonObject): boolean {
  const types = Object.entries(value).find(([key]) => key.toLowerCase() === 'types')?.[1];
  return listOf(types).some((type) => isObject(type) && Object.keys(type).some((key) => key.toLowerCase() === 'kind'));
}

/** Outside strings, it drops comments, trailing commas and the spaces of web pages. */
function strictJson(text: string): string {
  const parts = stripComments(text).split(/("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)/);
  return parts
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/[\s\u200B\0]+/g, '').replace(/,(?=[\]}])/g, '')))
    .join('');
}

/** Each outermost object in a text, and then the value of `__schema`, for when an outer brace is never closed. */
function* embeddedJson(text: string): Generator<string> {
  const starts = /\{\s{0,200}"/g;
  while (starts.test(text)) {
    const start = text.lastIndexOf('{', starts.lastIndex - 1);
    const end = closingBracket(text, start);
    if (end === undefined) break;
    yield text.slice(start, end);
    starts.lastIndex = end;
  }
  const key = /"__schema"\s{0,200}:\s{0,200}(?=\{)/i.exec(text);
  const start = key === null ? 0 : key.index + key[0].length;
  const end = key === null ? undefined : closingBracket(text, start);
  if (end !== undefined) yield text.slice(start, end);
}

/** A gateway may pass on the server's errors as a string, as it does a result. */
function withWrappedErrors(file: OpenedFile): OpenedFile {
  const queue = [file.json];
  for (const value of queue) {
    if (isObject(value) && Array.isArray(value.errors)) return { ...file, json: value };
    if (typeof value === 'string') queue.push(tryParseJson(value));
    else if (typeof value === 'object' && value !== null) for (const inner of Object.values(value)) queue.push(inner);
  }
  return file;
}
