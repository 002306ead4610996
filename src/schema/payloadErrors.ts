import { isObject, type JsonObject } from '../common/data/json';

/** What an error is in a mutation's payload. An example selects these fields, and Run looks for them. */
export function isErrorField({ name }: { readonly name: string }): boolean {
  return /^(?:\w*[eE]rrors|error)$/.test(name);
}

/** A member of a result's union that stands for a failure. */
function isErrorType(name: unknown): boolean {
  return /(?:Errors?|Failure|Exception|Problem)$/.test(String(name));
}

/** Whether a mutation's `data` shows that it was refused. It looks one level further under a namespace. */
export function showsPayloadError(data: unknown): boolean {
  const payloadsIn = (parent: unknown): JsonObject[] => Object.values(isObject(parent) ? parent : {}).filter(isObject);
  const payloads = payloadsIn(data);
  const namespaces = payloads.filter((one) => Object.keys(one).filter((key) => key !== '__typename').length === 1);
  return [...payloads, ...namespaces.flatMap(payloadsIn)].some((payload) =>
    isRefusal(payload, payloads.includes(payload)),
  );
}

function isRefusal(payload: JsonObject, isOutermost: boolean): boolean {
  // What has an id is a thing, and its own `error` or `previousErrors` are data.
  const saysNo = payload.success === false || payload.ok === false;
  const isEntity = (payload.id ?? null) !== null && !(saysNo && isObject(payload.error));
  const holdsError = ([name, value]: [string, unknown]): boolean =>
    isErrorField({ name }) &&
    (Array.isArray(value)
      ? value.length > 0 && (isOutermost || /^(?:e|userE)rrors$/.test(name))
      : !isEntity && (isObject(value) || (typeof value === 'string' && value !== '') || value === true));
  return (
    Object.entries(payload).some(holdsError) ||
    (isEntity ? isOutermost && /.Error$/.test(String(payload.__typename)) : isErrorType(payload.__typename) || saysNo)
  );
}
