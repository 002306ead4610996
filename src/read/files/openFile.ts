import type { SourceFile } from '../../common/source';
import { decodeText } from './decodeText';
import { tryParseJson } from '../../common/json';

/** A file or a reply, decoded and parsed once for all who look at it. */
export interface OpenedFile {
  readonly name: string;
  readonly text: string;
  /** Set when the text is valid JSON. */
  readonly json: unknown;
  readonly remark?: string;
}

/** What `curl -i` writes above a body, once for each hop. */
const HTTP_HEAD = /^\s*HTTP\/[\d.]+ \d{3}.*\r*\n(?:[\w-]+:.*\r*\n)*\r*\n/;

/** Chats and wikis hand a schema over in a Markdown code block. */
const FENCED = /^\s*```\w*(.*)```\s*$/s;

export function openFile({ name, bytes }: SourceFile): OpenedFile {
  const decoded = decodeText(bytes);
  let text = FENCED.exec(decoded.text)?.[1] ?? decoded.text;
  for (let head = HTTP_HEAD.exec(text); head !== null; head = HTTP_HEAD.exec(text)) text = text.slice(head[0].length);
  return { ...decoded, name, text, json: tryParseJson(text) };
}
