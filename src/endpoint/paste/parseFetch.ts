import JSON5 from 'json5';
import { closingBracket } from '../../common/closingBracket';
import type { Header } from '../http/headers';
import type { StatedRequest } from './parseCommand';
import { unreadableCommand } from './unreadableCommand';

/** Reads the first call in what "Copy as fetch" writes. Only literals are read: nothing is evaluated. */
export function parseFetch(text: string): StatedRequest {
  const start = text.indexOf('fetch(') + 'fetch'.length;
  const end = closingBracket(text, start, `"'\``);
  if (end === undefined)
    throw unreadableCommand('fetch', 'A bracket or a quote is never closed, so it may have been cut off.');
  const call = text.slice(start + 1, end - 1);
  const url = literal(/^\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\s*(?:,|$)/.exec(call)?.[1] ?? '', 'Its URL is');
  const key = /(?<=[{,]\s{0,200})(["']?)headers\1\s*(?::\s*|(?=[,}]))/.exec(call);
  const from = key === null ? 0 : key.index + key[0].length;
  const headers = key === null ? {} : literal(call.slice(from, closingBracket(call, from, `"'\``)), 'Its headers are');
  const entries = Array.isArray(headers) ? (headers as unknown[][]) : Object.entries(headers as object);
  return {
    url: String(url),
    headers: entries.map(([name, value]): Header => [String(name), String(value)]),
    otherCount: text.slice(end).match(/\bfetch\(/g)?.length ?? 0,
  };
}

function literal(source: string, subject: string): unknown {
  try {
    // oxlint-disable-next-line import/no-named-as-default-member -- its ES module has only a default export
    return JSON5.parse(source) ?? {};
  } catch {
    throw unreadableCommand('fetch', `${subject} computed by code, and not written out.`);
  }
}
