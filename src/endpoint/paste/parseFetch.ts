import JSON5 from 'json5';
import { closingBracket } from '../../common/text/closingBracket';
import type { Header } from '../http/headers';
import type { StatedRequest } from './parseCommand';
import { unreadableCommand } from './unreadableCommand';

const QUOTES = '"\'`';
const STRING_OR_COMMENT = /(["'`])(?:(?!\1)[^\\]|\\.)*\1?|\/\/[^\n]*|\/\*.*?(?:\*\/|$)/gs;

/** Reads the first call in what "Copy as fetch" writes. Only literals are read: nothing is evaluated. */
export function parseFetch(code: string): StatedRequest {
  const text = code.replace(STRING_OR_COMMENT, (found) => (found.startsWith('/') ? ' ' : found));
  const start = text.indexOf('fetch(') + 'fetch'.length;
  const end = closingBracket(text, start, QUOTES);
  if (end === undefined)
    throw unreadableCommand('fetch', 'A bracket or a quote is never closed, so it may have been cut off.');
  const call = text.slice(start + 1, end - 1);
  const [first = '', ...others] = splitAtCommas(call);
  const url = literal(first, 'Its URL is');
  const options = others[0]?.trim() || '{}';
  const properties = splitAtCommas(options.slice(1, -1)).map((property) => property.trim());
  if (!options.startsWith('{') || properties.some((property) => property.startsWith('...')))
    literal('', 'Its options are');
  const stated = properties.find((property) => /^["']?headers["']?\s*(?::|$)/.test(property));
  const headers = stated === undefined ? {} : literal(stated.replace(/^[^:]*:?/, ''), 'Its headers are');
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

/** At the commas that are in no string and no bracket. */
function splitAtCommas(code: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of code.matchAll(new RegExp(`${STRING_OR_COMMENT.source}|.`, 'gs'))) {
    depth += Number('{[('.includes(token)) - Number('}])'.includes(token));
    if (token === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}
