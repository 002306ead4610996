import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { failureOf, sdlOf } from '../../../tests/support/schemas';
import { answering, executing, listen } from '../../../tests/support/servers';
import { SHOP } from '../../../tests/support/shop';
import { writeCurl } from '../code/curlHandOff';
import { parseHeaders } from '../http/headers';
import { DEFAULT_OPTIONS, introspectionRequest } from '../introspection/introspectionOptions';
import { commandKind } from './classifyPaste';
import { parseCommand } from './parseCommand';
import { parseEndpoint } from './parseEndpoint';

const readCommand = (text) => parseCommand(commandKind(text), text);

test.each([
  ['  "https://example.com/graphql" ', 'https://example.com/graphql'],
  ['example.com/graphql', 'https://example.com/graphql'],
  ['localhost:4000/graphql', 'http://localhost:4000/graphql'],
  ['192.168.1.7:8080', 'http://192.168.1.7:8080/'],
  ['[::1]:4000/q#part', 'http://[::1]:4000/q'],
])('%j is read as %s', (text, url) => {
  expect(parseEndpoint(text)).toEqual({ url, headers: [] });
});

test('a password moves out of the URL and into a header', () => {
  expect(parseEndpoint('https://user:p%40ss@example.com/')).toEqual({
    url: 'https://example.com/',
    headers: [['Authorization', `Basic ${btoa('user:p@ss')}`]],
  });
});

test.each(['', 'two words', 'ftp://example.com/', '/graphql'])('%j is refused with advice', async (text) => {
  expect(await failureOf(() => parseEndpoint(text))).toMatch(/Enter/);
});

test.each([
  [
    'bash',
    `curl 'https://example.com/graphql' \\\n  -H 'accept: */*' \\\n  -H 'x-key: a"b' \\\n  -H 'origin: https://example.com' --data-raw $'{"query":"{\\n a }"}'`,
  ],
  ['cmd', 'curl ^"https://example.com/graphql^" ^\n  -H ^"x-key: a^\\^"b^" ^\n  --data-raw ^"^{^}^"'],
  [
    'Firefox',
    `curl 'https://example.com/graphql' --compressed -X POST -H 'User-Agent: Mozilla/5.0' -H 'x-key: a"b' -H 'Sec-Fetch-Mode: cors'`,
  ],
])('a curl command from %s gives its URL and its own headers', (_, command) => {
  expect(readCommand(command)).toMatchObject({ url: 'https://example.com/graphql', headers: [['x-key', 'a"b']] });
});

test.each(['A: b:c\r\n\r\nD:e', '{"A": "b:c", "D": "e"}', '"A": "b:c",\n"D": "e"'])(
  'headers are read from %j',
  (text) => {
    expect(parseHeaders(text)).toEqual([
      ['A', 'b:c'],
      ['D', 'e'],
    ]);
  },
);

test('a bad header is named, and its value is not repeated', async () => {
  const message = await failureOf(() => parseHeaders('Authorization: Bearer secret…'));
  expect(message).toMatch(/Authorization.*U\+2026/);
  expect(message).not.toContain('secret');
});

test.skipIf(process.platform === 'win32')(
  'the curlFallback command keeps text as text in a shell, and its output opens',
  async () => {
    const { url, requests, close } = await listen(answering(executing()));
    onTestFinished(close);
    const value = `it's "$(echo planted)" \`id\` \\ !x`;
    const { stdout } = await promisify(exec)(
      writeCurl(introspectionRequest(`${url}?a[]=1&b=$HOME`, DEFAULT_OPTIONS, true), { headers: [['X-Key', value]] }),
      {
        env: { PATH: process.env.PATH },
      },
    );
    expect(await sdlOf(stdout)).toBe(SHOP);
    expect([requests[0].url, requests[0].headers['x-key']]).toEqual(['/graphql?a[]=1&b=$HOME', value]);
  },
);

const URL = 'https://example.com/graphql';

test.each([
  ['a cluster', `curl -sSLH'x-key: k' -XPOST ${URL}`],
  ['redirections and a pipe', `curl example.com/graphql 2>/dev/null -H 'x-key: k' > schema.json | jq .`],
  ['a comment and a prompt', `# staging\n$ curl ${URL} -H x-key:\\ k # -H 'x-other: no'`],
  ['two commands', `curl ${URL} -H 'x-key: k' ;\ncurl https://other.example -H 'x-other: no'`],
  [
    'two commands for cmd',
    `curl ^"${URL}^" ^\n  -H ^"x-key: k^" &\ncurl ^"https://other.example^" ^\n -H ^"x-other: no^"`,
  ],
  ['a second request in PowerShell', `irm ${URL} -Headers @{'x-key'='k'}\ncurl -Uri b -Headers @{A='no'}`],
  [
    'a fetch in a comment',
    `// fetch('b', { headers: { a: 'no' } })\nfetch('${URL}', { headers: { 'x-key': 'k' } // don't\n})`,
  ],
  ['--next', `curl ${URL} -H 'x-key: k' --next https://other.example -H 'x-other: no'`],
  [
    'a variable that it sets',
    `export KEY=k\nHOST=example.com\ncurl "https://$HOST/graphql" -H "x-key: \${KEY}" -d "$BODY"`,
  ],
  ['a here-document', `curl ${URL} --header='x-key: k' -H 'Alt-Used: a' -d @- <<EOF\n{"query": "it's"}\nEOF`],
  [
    'fetch',
    `await fetch("${URL}", {\n "headers": {"accept": "*/*", "x-key": "k"},\n "body": "{\\"query\\":\\"{a})\\"}"\n}); fetch("b")`,
  ],
  ['fetch, written by hand', `fetch('${URL}', { body: JSON.stringify({ query }), headers: { 'x-key': 'k', } })`],
  [
    'PowerShell',
    `$session = New-Object Microsoft.PowerShell.Commands.WebRequestSession\nInvoke-WebRequest -UseBasicParsing -Uri "${URL}" \`\n-Headers @{\n"authority"="example.com"\n  "x-key"="k"\n} \`\n-Body "{\`"query\`":\`"{a}\`"}"`,
  ],
])('a command with %s gives only the first request', (_, command) => {
  expect(readCommand(command)).toMatchObject({ url: URL, headers: [['x-key', 'k']] });
});

test.each([
  [`curl ${URL} -H "x-key: $TOKEN"`, '$TOKEN'],
  [`curl --aws-sigv4 aws:amz ${URL}`, '--aws-sigv4'],
  [`curl ${URL} -H @headers.txt`, 'headers.txt'],
  [`curl ${URL} -H x-key: value`, 'lost its quotes'],
  [`curl ${URL} -H 'x-key: cut`, 'cut off'],
  [`curl ${URL}?a=1&key=2 -H 'x-key: k'`, 'lacks its quotes'],
  [`curl -H 'x-key: k' <URL> -d x`, '<URL>'],
  [`fetch('${URL}', options)`, 'options are computed'],
  [`$h = @{}\n$h.Add("A", "b")\nirm -Uri ${URL} -Headers $h`, 'one table'],
  [`fetch(url, {})`, 'URL is computed'],
  [`Invoke-RestMethod -Uri "${URL}" -Headers @{ A = "Bearer $token" }`, '$token'],
])('%s is refused by name', async (command, name) => {
  expect(await failureOf(() => readCommand(command))).toContain(name);
});
