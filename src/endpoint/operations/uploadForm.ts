import { stringify } from 'lossless-json';
import { isObject } from '../../common/data/json';
import type { HttpRequest } from '../http/describeRequest';
import { writeParameters, type OperationParameters } from '../http/graphqlRequest';
import { parseKeepingDigits } from '../../common/data/losslessJson';

/** The fields of the GraphQL multipart request specification. Each file's place in the variables holds `null`. */
export function uploadForm(
  parameters: OperationParameters,
  files: ReadonlyMap<string, File>,
): NonNullable<HttpRequest['form']> {
  const variables = parseKeepingDigits(parameters.variables ?? '{}');
  for (const path of files.keys()) setNull(variables, path.split('.'));
  const map = Object.fromEntries([...files.keys()].map((path, index) => [index, [`variables.${path}`]]));
  return [
    ['operations', writeParameters({ ...parameters, variables: stringify(variables) })],
    ['map', JSON.stringify(map)],
    ...[...files.values()].map((file, index) => [String(index), file] as const),
  ];
}

function setNull(holder: unknown, [key = '', ...rest]: readonly string[]): void {
  const container = holder as Record<string, unknown>;
  const own = Object.hasOwn(container, key) ? container[key] : undefined;
  const isList = /^\d/.test(rest[0] ?? '');
  container[key] = rest.length === 0 ? null : (isList ? Array.isArray(own) : isObject(own)) ? own : isList ? [] : {};
  if (rest.length > 0) setNull(container[key], rest);
}
