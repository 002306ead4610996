import { isObject, listOf, type JsonObject } from '../../common/data/json';
import { tooDeep } from '../../common/errors/limits';
import { ProblemError, type Problem } from '../../common/errors/problem';
import { shorten } from '../../common/text/wording';
import { isBuiltInName } from '../../schema/builtIns';
import type { Fact } from '../../schema/model';
import { quoteErrors, serverErrors } from '../files/serverErrors';
import { unwrapJson } from '../files/unwrapJson';
import type { Draft } from '../repairs/draft';
import { readAppliedDirectives } from './readAppliedDirectives';
import { readIntrospection } from './readIntrospection';

export interface JsonFile {
  readonly name: string;
  readonly text: string;
  readonly json: unknown;
}

/** Reads a JSON file that holds an introspection result. */
export async function readJson(file: JsonFile, unasked: readonly Fact[]): Promise<Draft> {
  const found = unwrapJson(file.json);
  if (!isObject(found)) throw new ProblemError(noSchemaIn(file));
  if (listsOnlyNames(found)) {
    throw new ProblemError({
      title: `${file.name} lists only the names of types, and not their fields.`,
      advice:
        'It answers a shorter query than a full introspection. Load the endpoint here, or export the whole schema.',
    });
  }

  let hasRawNumbers = false;
  const first = readIntrospection(found, {
    readApplied: readAppliedDirectives,
    unasked,
    writeRawDefault: (value, owner) => {
      const text = writeJson(JSON.stringify, value, owner);
      hasRawNumbers ||= /\d/.test(text);
      return text;
    },
  });
  const draft = (hasRawNumbers && (await readKeepingDigits(file.text, unasked))) || first;
  for (const { message } of serverErrors({
    errors: isObject(file.json) ? (file.json.errors ?? file.json.error) : undefined,
  }))
    draft.notes.push({ kind: 'server', message: shorten(message) });
  return draft;
}

/** `JSON.parse` has rounded numbers that a default must keep, so parse again, the slow way. */
async function readKeepingDigits(text: string, unasked: readonly Fact[]): Promise<Draft | undefined> {
  const { parse, stringify } = await import('lossless-json');
  try {
    const found = unwrapJson(parse(text, null, { onDuplicateKey: ({ newValue }) => newValue }));
    if (!isObject(found)) return undefined;
    return readIntrospection(found, {
      readApplied: readAppliedDirectives,
      unasked,
      writeRawDefault: (value, owner) => writeJson(stringify, value, owner),
    });
  } catch {
    return undefined;
  }
}

function writeJson(stringify: (value: unknown) => string | undefined, value: unknown, owner: string): string {
  try {
    return stringify(value) ?? '';
  } catch {
    throw tooDeep(`A default value in ${owner}`);
  }
}

function listsOnlyNames(schema: JsonObject): boolean {
  const types = listOf(schema.types)
    .filter(isObject)
    .filter(({ name }) => typeof name === 'string' && !isBuiltInName(name));
  const isBare = (type: JsonObject): boolean => !('fields' in type || 'inputFields' in type || 'enumValues' in type);
  const hasNoTypedField = (type: JsonObject): boolean =>
    !listOf(type.fields).some((field) => isObject(field) && 'type' in field);
  const hasFields = types.some((type) => listOf(type.fields).length > 0);
  return types.length > 0 && (hasFields ? types.every(hasNoTypedField) : types.every(isBare));
}

export function noSchemaIn({ name, json }: JsonFile): Problem {
  const quote = quoteErrors(serverErrors(json));
  if (quote !== undefined) {
    return {
      title: `${name} holds a server’s error response, and no schema.`,
      quote,
      advice: 'Fix the error above, and save the response again.',
    };
  }
  if (isObject(json) && json.format === 'schemascope-export') {
    return { title: `${name} is a Schemascope export.`, advice: 'Use Import on the start page to add its sources.' };
  }
  return {
    title: `${name} is JSON, but not an introspection result.`,
    advice: 'An introspection result has "__schema" with a list of "types". Open such a file, or an SDL file.',
  };
}
