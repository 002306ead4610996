import { isObject, type JsonObject, listOf } from '../../common/data/json';
import { shorten } from '../../common/text/wording';

export interface ServerError {
  readonly message: string;
  readonly code?: string;
  /** What the server put beside the message. */
  readonly detail?: string;
  readonly hasPath?: boolean;
  readonly hasLocations?: boolean;
}

const MAX_WRAPPING = 4;
const QUOTED_ERRORS = 5;

/** The errors of a JSON reply, in any of the shapes that servers and gateways use. */
export function serverErrors(json: unknown): ServerError[] {
  if (Array.isArray(json)) return json.filter(isObject).flatMap(serverErrors);
  if (!isObject(json)) return [];
  return [json.errors ?? json.Errors, json.error, json.message ?? json.Message ?? json.detail].flatMap((value) =>
    collect(value, 0),
  );
}

export function quoteErrors(errors: readonly ServerError[]): string | undefined {
  const messages = [
    ...new Set(
      errors.map(({ message, code, detail }) =>
        [shorten(message || (code ?? '')), detail].filter(Boolean).join('\n  '),
      ),
    ),
  ];
  const rest = messages.length - QUOTED_ERRORS;
  const quoted = messages.slice(0, QUOTED_ERRORS);
  return [...quoted, ...(rest > 0 ? [`and ${rest} more`] : [])].join('\n') || undefined;
}

/** The title of a web page, an empty string for a page without one, or nothing for other text. */
export function webPageTitle(text: string): string | undefined {
  const start = text.slice(0, 100_000);
  if (!/^\s*<(?:!doctype|!--|html|head|body|title|meta|script|link|div|form|center|h1|p\b)/i.test(start))
    return undefined;
  const title = /<title[^>]{0,200}>([^<]{0,300})/i.exec(start)?.[1] ?? '';
  return decodeEntities(title).replace(/\s+/g, ' ').trim();
}

/** graphql-ruby gives a validation error a path too, which starts with the operation: `query Shop`. */
export function isExecutionPath(path: unknown): boolean {
  const [first] = listOf(path);
  return first !== undefined && !/^(?:query|mutation|subscription|fragment)(?: |$)/.test(String(first));
}

function collect(value: unknown, depth: number): ServerError[] {
  if (typeof value === 'string') return value === '' ? [] : [{ message: value }];
  if (depth > MAX_WRAPPING) return [];
  if (Array.isArray(value)) return value.flatMap((item) => collect(item, depth + 1));
  if (!isObject(value)) return [];
  const extensions = isObject(value.extensions) ? value.extensions : {};
  const codes = [extensions.code, extensions.classification, value.code, value.errorType, value.type];
  const code = codes.find((one) => typeof one === 'string');
  const nested = collect(value.errors, depth + 1);
  if (typeof value.Message === 'string') return [{ message: value.Message, code }];
  if (typeof value.message === 'string')
    return [
      {
        message: value.message,
        code,
        detail: detailOf(value, extensions),
        hasPath: isExecutionPath(value.path),
        hasLocations: listOf(value.locations).length > 0,
      },
      ...nested,
    ];
  if (code !== undefined) return [{ message: '', code, detail: detailOf(value, extensions) }, ...nested];
  return Object.values(value).flatMap((item) => collect(item, depth + 1));
}

/** Frameworks hide the cause behind "Internal server error", and put it in keys of their own. */
function detailOf(error: JsonObject, extensions: JsonObject): string | undefined {
  const lines = (object: JsonObject, depth: number): string[] =>
    Object.entries(object).flatMap(([key, value]) => {
      if (
        /^(?:locations?|path|extensions|errors|trace|file|line|category|timestamp)$/i.test(key) ||
        value === error.message
      )
        return [];
      // Of a stack trace, only the first line tells the cause.
      const shown: unknown = Array.isArray(value) ? value[0] : value;
      if (isObject(shown)) return depth < 2 ? lines(shown, depth + 1) : [];
      if (typeof shown !== 'string' || shown === '') return [];
      return `${key}: ${/stack/i.test(key) ? shown.split('\n', 1)[0] : shown}`;
    });
  return shorten([...lines(error, 0), ...lines(extensions, 0)].join('\n  ')) || undefined;
}

const ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', middot: '·', ndash: '–', mdash: '—' }),
);

/** Workers have no DOM to do this. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(x[\da-f]{1,4}|\d{1,4})|(\w+));/gi, (entity, number?: string, name?: string) =>
    number === undefined ? (ENTITIES.get(name ?? '') ?? entity) : String.fromCodePoint(Number(`0${number}`)),
  );
}
