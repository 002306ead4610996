import { isObject, tryParseJson } from '../../common/data/json';
import type { SourceFile } from '../../common/sources/source';
import type { OpenedFile } from './openFile';
import { serviceSdlIn, unwrapJson } from './unwrapJson';

/** What a GraphQL response, or a bare introspection result, has at its top. */
const BODY_KEYS = new Set(['data', 'errors', 'extensions', '__schema']);

/**
 * A saved response without what came around its body: the headers of `curl -i` or `curl -v`, or the
 * envelope of a HAR file or a gateway, all of which may hold cookies. Any other file stays as it is.
 */
export function withoutEnvelope(file: SourceFile, opened: OpenedFile): SourceFile {
  const text = schemaBody(opened) ?? (opened.hasHttpHead ? opened.text : undefined);
  return text === undefined ? file : { name: file.name, bytes: new TextEncoder().encode(text) };
}

/** The JSON of the schema alone. Nothing if the file holds no more than that, or is not JSON. */
export function schemaBody({ json, isRecovered, text }: OpenedFile): string | undefined {
  const found = unwrapJson(json);
  if (found === undefined) return undefined;
  const isPlain = json === found || (isObject(json) && Object.keys(json).every((key) => BODY_KEYS.has(key)));
  if (isPlain && !isRecovered) return undefined;
  // The text of a result that was cut out of a log keeps the digits of its numbers.
  const own = isRecovered ? tryParseJson(text) : undefined;
  if (isObject(own) && Object.keys(own).every((key) => BODY_KEYS.has(key))) return text;
  const sdl = serviceSdlIn(json);
  const data = isObject(found)
    ? { __schema: found, _service: sdl && { sdl } }
    : sdl
      ? { _service: { sdl } }
      : { sdl: found };
  return JSON.stringify({ data, errors: isObject(json) ? json.errors : undefined });
}
