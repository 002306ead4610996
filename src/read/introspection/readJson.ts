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

type Stringify = (value: unknown) => string | undefined;

/** Reads a JSON file that holds an introspection result. A default that is a raw number may have lost digits as the file was parsed. */
export function readJson(
  file: JsonFile,
  unasked: readonly Fact[],
  stringify: Stringify = JSON.stringify,
): { draft: Draft; mayHaveRounded: boolean } {
  const found = unwrapJson(file.json);
  if (!isObject(found)) throw new ProblemError(noSchemaIn(file));
  if (listsOnlyNames(found)) {
    throw new ProblemError({
      code: 'ONLY_NAMES',
      title: `${file.name} lists only the names of types, and not their fields.`,
    });
  }

  let mayHaveRounded = false;
  const draft = readIntrospection(found, {
    readApplied: readAppliedDirectives,
    unasked,
    writeRawDefault: (value, owner) => {
      const text = writeJson(stringify, value, owner);
      mayHaveRounded ||= /\d/.test(text);
      return text;
    },
  });
  const errors = isObject(file.json) ? (file.json.errors ?? file.json.error) : undefined;
  for (const error of Array.isArray(errors) ? errors : [errors]) {
    // A server may leave out what it failed on without a trace, so only an error on a description is known to lose nothing.
    const isHarmless = isObject(error) && listOf(error.path).at(-1) === 'description';
    for (const { message } of serverErrors({ errors: error }))
      draft.notes.push(
        isHarmless
          ? { kind: 'server', message: shorten(message) }
          : { kind: 'incomplete', message: `The server reported an error beside its schema: ${shorten(message)}` },
      );
  }
  return { draft, mayHaveRounded };
}

function writeJson(stringify: Stringify, value: unknown, owner: string): string {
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
      code: 'ERROR_RESPONSE',
      title: `${name} holds a server’s error response, and no schema.`,
      quote,
      advice: 'Fix the error above, and save the response again.',
    };
  }
  if (isObject(json) && json.format === 'schemascope-export') {
    return { code: 'EXPORT_FILE', title: `${name} is a Schemascope export.` };
  }
  return {
    code: 'NOT_A_SCHEMA',
    title: `${name} is JSON, but not an introspection result.`,
    advice: 'An introspection result has "__schema" with a list of "types". Choose such a file, or an SDL file.',
  };
}
