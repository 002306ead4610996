import { isLosslessNumber } from 'lossless-json';
import { parseKeepingDigits, writeJson } from '../../common/data/losslessJson';
import { isObject, listOf, type JsonObject } from '../../common/data/json';
import type { Problem } from '../../common/errors/problem';
import { openFile } from '../../read/files/openFile';
import { serverErrors, isExecutionPath } from '../../read/files/serverErrors';
import { showsPayloadError } from '../../schema/payloadErrors';
import { isRateLimited, needsAuthentication } from '../http/classifyRefusal';
import { diagnoseRefusal } from '../http/diagnoseRefusal';
import type { HttpResponse } from '../http/exchange';
import type { Credentials } from '../http/headers';
import { isSuccess, refusalOf } from '../http/reply';
import { verdictOf, withoutRetryAdvice, type Evidence, type Verdict } from './verdict';

const BEFORE_EXECUTION = /"(?:code|classification)": "[^"]*(?:valid|pars|syntax|bad_|unauth|forbidden|persisted)/i;

/** As graphql-js and its ports word them, for servers that drop the locations. */
const VALIDATION_WORDING =
  /^(?:Cannot query field|Syntax Error|Unknown (?:argument|type|fragment|directive|operation)|Variable ["']\$|Validation error)/;

export interface ResultError {
  readonly message: string;
  readonly locations: readonly { readonly line: number; readonly column: number }[];
  readonly path: readonly (string | number)[];
  readonly extensions?: string;
}

/** A GraphQL result with its parts apart, each as indented JSON whose numbers keep their digits. */
export interface Result {
  /** Absent where the response has none. */
  readonly data?: string;
  readonly errors: readonly ResultError[];
  readonly extensions?: string;
  readonly verdict: Verdict;
  /** The cause and the next step, where the response is no plain GraphQL result. */
  readonly problem?: Problem;
  /** For a reply in parts, the paths that are still to come, where the server names them. */
  readonly pending?: readonly string[];
}

export function readResult(response: HttpResponse, credentials: Credentials, isSafe: boolean): Result {
  const file = openFile({ name: 'The response', bytes: response.bytes });
  const refusal = refusalOf(response, file);
  const isResult =
    isObject(file.json) && ('data' in file.json || Boolean(file.json.errors && refusal.errors.length > 0));
  const parts: Omit<Result, 'verdict'> = isResult ? splitResult(parseKeepingDigits(file.text)) : { errors: [] };
  const verdict = verdictOf({
    ...response,
    ...evidenceIn(parts),
    isSafe,
    hasPayloadErrors: isObject(file.json) && showsPayloadError(file.json.data),
  });
  // A resolver's words may be about anything, such as a payment's authorization, so only its code counts.
  const evidence = {
    ...refusal,
    errors: refusal.errors.map((error) => (error.hasPath ? { ...error, message: '' } : error)),
  };
  const isRefused = dataIn(parts) !== 'present' && (needsAuthentication(evidence) || isRateLimited(evidence));
  if (isResult && !isRefused && response.status < 500 && (isSuccess(response) || parts.errors.length > 0))
    return { ...parts, verdict };
  const { title, quote, ownerAdvice, advice = '' } = diagnoseRefusal(refusal, credentials);
  // Errors that are listed anyway need no quoting.
  const problem = {
    title,
    ownerAdvice,
    quote: parts.errors.length > 0 ? undefined : quote,
    advice: verdict.mayHaveRun ? withoutRetryAdvice(advice) : advice,
  };
  return { ...parts, verdict, problem };
}

export function evidenceIn(
  parts: Omit<Result, 'verdict'>,
): Pick<Evidence, 'data' | 'hasErrors' | 'hasPath' | 'isRejected' | 'hasRejectionCode'> {
  return {
    data: dataIn(parts),
    hasErrors: parts.errors.length > 0,
    hasRejectionCode: parts.errors.some(({ extensions = '' }) =>
      /"code": "(?:GRAPHQL_(?:VALIDATION|PARSE)_FAILED|BAD_USER_INPUT)"/.test(extensions),
    ),
    hasPath: parts.errors.some(
      ({ path, extensions }) =>
        isExecutionPath(path) || (extensions === undefined && /^\w+$/.test(String(path[0] ?? ''))),
    ),
    isRejected: parts.errors.some(
      ({ message, locations, extensions = '' }) =>
        locations.length > 0 || VALIDATION_WORDING.test(message) || BEFORE_EXECUTION.test(extensions),
    ),
  };
}

function dataIn({ data }: { readonly data?: string }): Evidence['data'] {
  return data === undefined ? 'absent' : data === 'null' ? 'null' : 'present';
}

export function splitResult(json: unknown): Omit<Result, 'verdict'> {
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
