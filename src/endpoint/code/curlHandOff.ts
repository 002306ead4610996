import { quote } from 'shlex';
import { withKeys } from '../../common/sources/urlKeys';
import { describeRequest, type HttpRequest } from '../http/describeRequest';
import type { Credentials } from '../http/headers';

export type ShellName = 'bash' | 'PowerShell' | 'cmd';

const QUOTERS: Readonly<Record<ShellName, (word: string) => string>> = {
  bash: quote,
  // PowerShell takes curly single quotes for straight ones.
  PowerShell: (word) => `'${word.replace(/['‘-‛]/g, '$&$&')}'`,
  // First for curl's own parser, and then for cmd's.
  cmd: (word) =>
    `"${word.replace(/(\\*)("|$)/g, (_, slashes: string, end: string) => slashes + slashes + (end && '\\"'))}"`.replace(
      /[()%!^"<>&|]/g,
      '^$&',
    ),
};
const CONTINUATIONS: Readonly<Record<ShellName, string>> = { bash: '\\', PowerShell: '`', cmd: '^' };

/** It goes to stderr, so that a saved reply stays plain JSON. `readCurlOutput` reads it back. */
const STATUS_LINE = '%{stderr}\\nHTTP %{http_code} %{redirect_url}\\n';

/** The command that fetches a schema where the page may not. It shows the status, and follows redirects unless a header could reach another host. */
export function writeCurl(request: HttpRequest, credentials: Credentials, shell: ShellName = 'bash'): string {
  const { url, keys, headers, secretHeaders, body, followsRedirects } = describeRequest(request, {
    ...credentials,
    sendsCookies: false,
  });
  const word = QUOTERS[shell];
  // Windows PowerShell loses the double quotes inside an argument, so there the body goes through a pipe.
  const isPiped = shell === 'PowerShell' && body !== undefined;
  const redirects = followsRedirects ? ' -L --post301 --post302 --post303' : '';
  return [
    // Without --globoff, curl reads brackets in a URL as a range.
    `${isPiped ? `${word(body ?? '')} | ` : ''}${shell === 'bash' ? 'curl' : 'curl.exe'} -sS --globoff${redirects} ${word(withKeys(url, keys))}`,
    ...[...headers, ...secretHeaders].map(
      ([name, value]) => `-H ${word(value === '' ? `${name};` : `${name}: ${value}`)}`,
    ),
    `-w ${word(STATUS_LINE)}`,
    ...(body === undefined ? [] : [isPiped ? "--data-binary '@-'" : `--data-raw ${word(body)}`]),
  ].join(` ${CONTINUATIONS[shell]}\n  `);
}
