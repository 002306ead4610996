import type { Header } from '../http/headers';
import type { StatedRequest } from './parseCommand';
import { unreadableCommand } from './unreadableCommand';

const STRING = /"(?:[^"`]|`.|"")*"|'(?:[^']|'')*'/s.source;
const TOKEN = new RegExp(`${STRING}|\`\\r?\\n|https?://[^\\s;"']+|@\\{|[{}()=;,\\n]|[^\\s"'{}()=;,]+`, 'gs');
const REQUEST = /^(?:Invoke-(?:WebRequest|RestMethod)|iwr|irm)$/i;

/** Reads the first request in what "Copy as PowerShell" writes. */
export function parsePowerShell(text: string): StatedRequest {
  const tokens = (text.match(TOKEN) ?? []).filter((token) => !token.startsWith('`'));
  const [start = 0, ...others] = tokens.flatMap((token, index) => (REQUEST.test(token) ? [index] : []));
  const before = tokens.slice(0, start);
  let depth = 0;
  const rest = tokens.slice(start + 1);
  const end = rest.findIndex(
    (token) =>
      (depth += Number(/^(?:@?\{|\()$/.test(token)) - Number(/^[})]$/.test(token))) <= 0 && /^[\n;|]$/.test(token),
  );
  const call = end < 0 ? rest : rest.slice(0, end);
  const unread = call.find((token) => /^-(?:Authentication|Token|Credential)$/i.test(token));
  if (unread !== undefined) throw unreadableCommand('PowerShell', `Its option ${unread} is not understood.`);
  const after = (name: RegExp): string[] | undefined => {
    const index = call.findIndex((token) => name.test(token));
    return index < 0 ? undefined : call.slice(index + 1);
  };
  /** A variable stands for what was assigned to it. */
  const resolved = (words: readonly string[]): readonly string[] => {
    const [name = ''] = words;
    const index = name.startsWith('$') ? before.findLastIndex((token) => token.split(/[.[]/)[0] === name) : -1;
    return index >= 0 && before[index] === name && before[index + 1] === '=' ? before.slice(index + 2) : words;
  };

  const [url, next] = resolved(after(/^-Uri$/i) ?? call.filter((token) => /^["']?https?:/.test(token)));
  if (url === undefined) throw unreadableCommand('PowerShell', 'It has no URL.');
  if (url === '(' || next === '+') throw unreadableCommand('PowerShell', 'Its URL is computed by code.');
  const table = after(/^-Headers?$/i);
  const cookies = before.flatMap((token, index) =>
    /^System\.Net\.Cookie$/i.test(token) ? `${valueOf(before[index + 2])}=${valueOf(before[index + 4])}` : [],
  );
  return {
    url: valueOf(url),
    headers: [
      ...(table ? readTable(resolved(table)) : []),
      ...(cookies.length > 0 ? [['Cookie', cookies.join('; ')] as const] : []),
    ],
    otherCount: others.length,
  };
}

function readTable([open, ...rest]: readonly string[]): Header[] {
  const end = rest.indexOf('}');
  if (open !== '@{' || end < 0)
    throw unreadableCommand('PowerShell', 'Its -Headers are not written out as one table, such as @{"Name"="value"}.');
  const tokens = rest.slice(0, end);
  return tokens.flatMap((token, index): Header[] => {
    if (token !== '=') return [];
    if (/^[(+]/.test(`${tokens[index + 1]}`) || tokens[index + 2] === '+')
      throw unreadableCommand('PowerShell', `Its header ${valueOf(tokens[index - 1])} is computed by code.`);
    return [[valueOf(tokens[index - 1]), valueOf(tokens[index + 1])]];
  });
}

function valueOf(token: string = ''): string {
  if (token.startsWith("'")) return token.slice(1, -1).replaceAll("''", "'");
  const text = token.startsWith('"') ? token.slice(1, -1) : token;
  return text.replace(
    /`(.)|""|\$\(\[char\](\d{1,5})\)|(\$[\w:({]+)/gs,
    (_, escaped?: string, code?: string, variable?: string) => {
      if (variable !== undefined)
        throw unreadableCommand('PowerShell', `It uses ${variable}, whose value only your shell knows.`);
      return code === undefined ? (escaped ?? '"') : String.fromCharCode(Number(code));
    },
  );
}
