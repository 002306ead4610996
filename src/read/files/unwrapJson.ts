import { isObject, listOf, type JsonObject } from '../../common/data/json';

/** Where servers, Rover and batching gateways put what they wrap. */
const WRAPPER_KEYS = ['__schema', 'data', 'introspection_response', 'result', 'schema', '_service', 'sdl', 'contents'];
const MAX_WRAPPING = 6;

/** Finds the `__schema` object in any of its wrappers, or the SDL text of a subgraph's `_service`. */
export function unwrapJson(json: unknown): JsonObject | string | undefined {
  let value = json;
  let key: string | undefined;
  for (let depth = 0; depth < MAX_WRAPPING; depth += 1) {
    if (Array.isArray(value) && value.length === 1) value = value[0];
    if (typeof value === 'string') return key === 'sdl' || key === 'contents' ? value : undefined;
    if (!isObject(value)) return undefined;
    const wrapper = value;
    if (Array.isArray(wrapper.types)) return hasStandardKeys(wrapper) ? wrapper : undefined;
    key = WRAPPER_KEYS.find((name) => wrapper[name] !== undefined && wrapper[name] !== null);
    if (key === undefined) return undefined;
    value = wrapper[key];
  }
  return undefined;
}

function hasStandardKeys(schema: JsonObject): boolean {
  const type =
    listOf(schema.types)
      .filter(isObject)
      .find(({ fields }) => listOf(fields).length > 0) ?? listOf(schema.types)[0];
  const field = isObject(type) ? listOf(type.fields)[0] : undefined;
  const keys = [schema, type, field, isObject(field) && field.type].filter(isObject).flatMap(Object.keys);
  return !keys.some((key) => /^(?:[A-Z]|(?:query|of)_?type|input_?fields|is_?deprecated)/.test(key));
}

/** The SDL in a reply to `{ _service { sdl } }`. */
export function serviceSdlIn(json: unknown): string | undefined {
  const service = isObject(json) && isObject(json.data) ? json.data._service : undefined;
  return isObject(service) && typeof service.sdl === 'string' ? service.sdl : undefined;
}
