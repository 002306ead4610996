import { isLosslessNumber, parse, stringify } from 'lossless-json';
import { isObject, listOf, type JsonObject } from '../../common/json';
import { openFile } from '../../read/files/openFile';
import { serverErrors } from '../../read/files/serverErrors';
import { ProblemError } from '../../common/problem';
import { diagnoseRefusal } from '../http/diagnoseRefusal';
import type { HttpResponse } from '../http/exchange';
import type { Credentials } from '../http/headers';
import { refusalOf } from '../http/reply';
import { isRateLimited, needsAuthentication } from '../http/classifyRefusal';

export interface ResultError {
  readonly message: string;
  readonly locations: readonly { readonly line: number; readonly column: number }[];
  readonly path: readonly (string | number)[];
  readonly extensions?: string;
}

/** A GraphQL result with its parts apart, each as indented JSON whose numbers keep their digits. */
export interface Result {
  /** Absent after a request error, when nothing was executed. */
  readonly data?: string;
  readonly errors: readonly ResultError[];
  readonly extensions?: string;
  /** What to do, where the status or the errors tell. */
  readonly advice?: string;
}

/** Fails with a `ProblemError` when the response is no GraphQL result. */
export function readResult(response: HttpResponse, credentials: Credentials): Result {
  const file = openFile({ name: 'The response', bytes: response.bytes });
  const refusal = refusalOf(response, file);
  if (!isObject(file.json) || !('data' in file.json || (file.json.errors && refusal.errors.length > 0))) {
    throw new ProblemError(diagnoseRefusal(refusal, credentials));
  }
  const result = splitResult(parseKeepingDigits(file.text));
  const isRefused = result.data === undefined && (needsAuthentication(refusal) || isRateLimited(refusal));
  const needsAdvice = isRefused || response.status >= 500 || response.status === 404;
  return needsAdvice ? { ...result, advice: diagnoseRefusal(refusal, credentials).advice } : result;
}

export function parseKeepingDigits(text: string): unknown {
  return parse(text, null, { onDuplicateKey: ({ newValue }) => newValue });
}

export function writeJson(value: unknown): string | undefined {
  return stringify(value, null, 2);
}

function splitResult(json: unknown): Result {
  const { data, errors, extensions }: JsonObject = isObject(json) ? json : {};
  const listed = Array.isArray(errors) ? errors : serverErrors({ errors });
  return { data: writeJson(data), errors: listed.map(readError), extensions: writeJson(extensions) };
}

function readError(error: unknown): ResultError {
  const { message, locations, path, extensions, ...others }: JsonObject = isObject(error) ? error : { message: error };
  return {
    message: typeof message === 'string' ? message : (writeJson(message) ?? '(no message)'),
    locations: listOf(locations)
      .filter(isObject)
      .map(({ line, column }) => ({ line: Number(line), column: Number(column) }))
      .filter(({ line, column }) => line > 0 && column > 0),
    path: listOf(path).map((step) => (isLosslessNumber(step) ? Number(step) : String(step))),
    // Old servers put their own keys beside `message`.
    extensions: writeJson(
      Object.values(others).some((value) => value !== undefined) ? { ...others, extensions } : extensions,
    ),
  };
}
