import { tryParseJson } from '../../common/data/json';
import type { SourceFile } from '../../common/sources/source';
import { ensureString } from 'ensure-string';
import { decodeEntities } from './serverErrors';
import { unwrapJson } from './unwrapJson';

/** A file or a reply, decoded and parsed once for all who look at it. */
export interface OpenedFile {
  readonly name: string;
  readonly text: string;
  /** Set when the text is valid JSON. */
  readonly json: unknown;
  readonly remark?: string;
  /** The file starts with the status line and headers of an HTTP response, which `text` leaves out. */
  readonly hasHttpHead?: boolean;
  /** `json` was found inside other text or another structure. */
  readonly isRecovered?: boolean;
}

/** What `curl -i` writes above a body, once for each hop. */
const HTTP_HEAD = /^\s*HTTP\/[\d.]+ \d{3}.*\r*\n(?:[\w-]+:.*\r*\n)*\r*\n/;

// oxlint-disable-next-line no-control-regex -- ANSI sequences start with an escape
const TERMINAL_COLOURS = /\u001B\[[\d;?]{0,40}[A-Za-z~]/g;

export function openFile({ name, bytes }: SourceFile): OpenedFile {
  let text = ensureString(bytes).replace(TERMINAL_COLOURS, '');
  const trimmed = text.trim();
  // Chats and wikis give a schema in a Markdown code block.
  if (trimmed.startsWith('```') && trimmed.endsWith('```')) text = trimmed.slice(3, -3).replace(/^\w*/, '');
  // The source of a web page has its quotes as entities.
  if (!text.includes('"') && text.includes('&quot;') && !trimmed.startsWith('<')) text = decodeEntities(text);
  const hasHttpHead = HTTP_HEAD.test(text);
  for (let head = HTTP_HEAD.exec(text); head !== null; head = HTTP_HEAD.exec(text)) text = text.slice(head[0].length);
  return { name, text, hasHttpHead, json: tryParseJson(text) };
}

/** Whether a file that is not plainly an introspection result may hold one, or a server's errors. */
export function mayHideJson({ json, text }: OpenedFile): boolean {
  return unwrapJson(json) === undefined && (json !== undefined || /"(?:types|errors)\\*"/i.test(text));
}
