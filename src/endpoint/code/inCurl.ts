import { quote } from 'shlex';
import { literal, mediaTypeOf, URL_VARIABLE, type Call } from './call';

/** curl cannot read JSON, and jq may be missing. This marks `errors` and `data`, drops strings and inner objects, and looks at what is left. */
const JUDGE_REPLY = String.raw`awk '
  # Prints the reply. Fails unless it has a 2xx status, data, and no GraphQL errors.
  BEGIN { RS = "\001" } { top = $0 }
  END {
    match(top, /\n[^\n]*\n$/); line = substr(top, RSTART + 1, RLENGTH - 2); print substr(top, 1, RSTART - 1)
    gsub(/[ \t\r\n]+/, "", top); gsub(/"errors":(\[[^]]|[{])/, "\001&", top); gsub(/"data":[{]/, "\002&", top)
    gsub(/"([^"\\]|\\.)*"|^[^<{]*[{]/, "", top); while (gsub(/[{][^{}]*[}]/, "", top)) {}
    if (line ~ /^2/ && top ~ /^[^{\001]*\002[^{\001]*[}]/) exit
    print "Failed: HTTP " line > "/dev/stderr"; exit 1
  }'`;

/** awk would hold lines back until its buffer is full. */
const JUDGE_STREAM = String.raw`(
  errors= ended=
  while IFS= read -r line; do
    printf '%s\n' "$line"; last=$line
    case $line in *'"errors":['[!\]]* | *'"errors": ['[!\]]* | *'"errors": [') errors=1 ;; esac
    case $line in *'"hasNext":true'* | *'"hasNext": true'*) ended= ;; *'"data":'* | *'"hasNext":'* | 'event: complete'*) ended=1 ;; esac
  done
  case $errors:$ended:$last in ':1:HTTP 2'*) ;; *) exit 1 ;; esac
)`;

export function inCurl({ url, keys, headers, secretHeaders, body, form = [], isStream }: Call): string {
  const withVariable = (start: string, variable: string): string =>
    /^[\w :=-]*$/.test(start) ? `"${start}\${${variable}:?}"` : `${quote(start)}"\${${variable}:?}"`;
  const lines = [
    // Without --globoff, curl reads brackets in a URL as a range.
    `curl -sS --globoff${isStream ? ' -N' : ''} ${url === undefined ? withVariable('', URL_VARIABLE) : quote(url)}`,
    ...keys.map(([name, variable]) => `--url-query ${withVariable(`${name}=`, variable)}`),
    ...headers.map(([name, value]) => `-H ${quote(value === '' ? `${name};` : `${name}: ${value}`)}`),
    ...secretHeaders.map(([name, variable]) => `-H ${withVariable(`${name}: `, variable)}`),
    ...form.map(([name, value]) =>
      typeof value === 'string'
        ? `--form-string ${quote(`${name}=${value}`)}`
        : `-F ${quote(`${name}=@${literal(value.name)};type=${mediaTypeOf(value)}`)}`,
    ),
    ...(body === undefined ? [] : [`--data-raw ${quote(body)}`]),
    `-w '\\n${isStream ? 'HTTP ' : ''}%{http_code} %{redirect_url}\\n' | ${isStream ? JUDGE_STREAM : JUDGE_REPLY}`,
  ];
  return `${lines.join(' \\\n  ')}\n`;
}
