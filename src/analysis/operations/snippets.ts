/** A call as code that runs with nothing to install. Every secret comes from an environment variable. */
import { stringify } from 'lossless-json';
import { quote } from 'shlex';
import { isObject } from '../../common/data/json';
import { readVariables } from './variablesForm';

import type { Language } from '../../common/config/languages';

type Pair<Value = string> = readonly [name: string, value: Value];

export interface SnippetCall {
  /** Without one, the code reads GRAPHQL_URL. */
  readonly url?: string;
  readonly headers: readonly Pair[];
  /** The names of the user's headers, and of the keys in the URL. */
  readonly secretHeaders: readonly string[];
  readonly secretKeys: readonly string[];
  /** The JSON of a POST. */
  readonly body?: string;
  /** The fields of a multipart POST, where a file is its name. */
  readonly form?: readonly Pair<string | { readonly name: string }>[];
}

const URL_VARIABLE = 'GRAPHQL_URL';
const text = (value: string): string => JSON.stringify(value);

/** `X-Api-Key` gives `X_API_KEY`. */
function variableFor(name: string): string {
  return name
    .toUpperCase()
    .replace(/\W/g, '_')
    .replace(/^(?=\d)/, '_');
}

export function variablesNeededBy({ url, secretHeaders, secretKeys }: SnippetCall): string[] {
  return [...(url === undefined ? [URL_VARIABLE] : []), ...[...secretHeaders, ...secretKeys].map(variableFor)];
}

export function writeSnippet(language: Language, call: SnippetCall): string {
  const own = new Set(call.secretHeaders.map((name) => name.toLowerCase()));
  const headers = call.headers.filter(([name]) => !own.has(name.toLowerCase()));
  return { curl: inCurl, JavaScript: inJavaScript, Python: inPython }[language]({ ...call, headers });
}

/** The pieces of the URL, each as a literal or as the reading of a variable. */
function urlPieces({ url, secretKeys }: SnippetCall, literal: typeof text, variable: typeof text): string[] {
  const keys = secretKeys.flatMap((name, index) => [
    literal(`${index === 0 && !url?.includes('?') ? '?' : '&'}${name}=`),
    variable(variableFor(name)),
  ]);
  return [url === undefined ? variable(URL_VARIABLE) : literal(url), ...keys];
}

function isStream({ headers }: SnippetCall): boolean {
  return headers.some(([, value]) => /^(?:multipart|text\/event)/.test(value));
}

/** The body's parts as values. Nothing if the language's own numbers would round one, so that the body must stay text. */
function exactBody(body: string): { query: string; others: Pair<unknown>[] } | undefined {
  const { query, ...others } = JSON.parse(body) as { query: string };
  const isExact =
    stringify(readVariables(body)) === JSON.stringify({ query, ...others }) && !body.includes('"__proto__"');
  return isExact ? { query, others: Object.entries(others) } : undefined;
}

function inCurl(call: SnippetCall): string {
  const { headers, secretHeaders, body, form = [] } = call;
  const read = (name: string): string => `"$${name}"`;
  const lines = [
    // Without --globoff, curl reads brackets in a URL as a range.
    `curl -sS --globoff${isStream(call) ? ' -N' : ''} ${urlPieces(call, quote, read).join('')}`,
    ...headers.map(([name, value]) => `-H ${quote(`${name}: ${value}`)}`),
    ...secretHeaders.map((name) =>
      /^[\w-]+$/.test(name)
        ? `-H "${name}: $${variableFor(name)}"`
        : `-H ${quote(`${name}: `)}${read(variableFor(name))}`,
    ),
    ...form.map(([name, value]) =>
      typeof value === 'string'
        ? `--form-string ${quote(`${name}=${value}`)}`
        : `-F ${quote(`${name}=@${text(value.name)}`)}`,
    ),
    ...(body === undefined ? [] : [`--data-raw ${quote(body)}`]),
  ];
  return `${lines.join(' \\\n  ')}\n`;
}

function inJavaScript(call: SnippetCall): string {
  const { headers, secretHeaders, body, form } = call;
  const read = (name: string): string => `process.env.${name}`;
  const template = (value: string): string => `\`${value.replace(/[\\`]|\$(?=\{)/g, '\\$&').replaceAll('\r', '\\r')}\``;
  const exact = body === undefined ? undefined : exactBody(body);
  const values = exact && [
    `const query = ${template(exact.query)};`,
    ...exact.others.map(([name, value]) => `const ${name} = ${JSON.stringify(value, null, 2)};`),
  ];
  const fields = form?.map(
    ([name, value]) =>
      `form.append(${text(name)}, ${typeof value === 'string' ? text(value) : `await openAsBlob(${text(value.name)}), ${text(value.name)}`});`,
  );
  const sent = exact
    ? `JSON.stringify({ ${['query', ...exact.others.map(([name]) => name)].join(', ')} })`
    : body === undefined
      ? fields && 'form'
      : template(body);
  const request = [
    `const response = await fetch(${urlPieces(call, text, read).join(' + ')}, {`,
    ...(sent ? ['  method: "POST",'] : []),
    '  headers: {',
    ...headers.map(([name, value]) => `    ${text(name)}: ${text(value)},`),
    ...secretHeaders.map((name) => `    ${text(name)}: ${read(variableFor(name))},`),
    '  },',
    ...(sent ? [`  body: ${sent},`] : []),
    '});',
    isStream(call)
      ? 'for await (const chunk of response.body) process.stdout.write(chunk);'
      : 'console.log(await response.text());',
  ];
  return paragraphs([
    fields && ['import { openAsBlob } from "node:fs";', '', 'const form = new FormData();', ...fields],
    values,
    request,
  ]);
}

function inPython(call: SnippetCall): string {
  const { headers, secretHeaders, body, form } = call;
  const read = (name: string): string => `os.environ[${text(name)}]`;
  const block = (value: string): string =>
    `"""${text(value)
      .slice(1, -1)
      .replace(/\\(.)/g, (escape, letter) => (letter === 'n' ? '\n' : escape))}"""`;
  const exact = body === undefined ? undefined : exactBody(body);
  const values = exact && [
    `query = ${block(exact.query)}`,
    ...exact.others.map(([name, value]) => `${name} = ${pythonValue(value, '')}`),
  ];
  const entries = exact && ['query', ...exact.others.map(([name]) => name)].map((name) => `${text(name)}: ${name}`);
  const parts = form && [
    'boundary = os.urandom(16).hex()',
    'form = b""',
    ...form.flatMap(([name, value]) => [
      `form += f"--{boundary}\\r\\n".encode() + ${text(`Content-Disposition: form-data; name=${text(name)}${typeof value === 'string' ? '' : `; filename=${text(value.name)}`}\r\n\r\n`)}.encode()`,
      `form += ${typeof value === 'string' ? `${text(value)}.encode()` : `open(${text(value.name)}, "rb").read()`} + b"\\r\\n"`,
    ]),
    'form += f"--{boundary}--\\r\\n".encode()',
  ];
  const sent = entries
    ? `json.dumps({${entries.join(', ')}}).encode()`
    : body === undefined
      ? parts && 'form'
      : `${text(body)}.encode()`;
  const request = [
    'request = Request(',
    `    ${urlPieces(call, text, read).join(' + ')},`,
    ...(sent ? [`    data=${sent},`] : []),
    '    headers={',
    ...headers.map(([name, value]) => `        ${text(name)}: ${text(value)},`),
    ...(parts ? ['        "Content-Type": f"multipart/form-data; boundary={boundary}",'] : []),
    ...secretHeaders.map((name) => `        ${text(name)}: ${read(variableFor(name))},`),
    '    },',
    ')',
    'try:\n    response = urlopen(request)\nexcept HTTPError as error:\n    response = error',
    isStream(call)
      ? 'for line in response:\n    print(line.decode(), end="", flush=True)'
      : 'print(response.read().decode())',
  ];
  const modules = [
    ...(exact ? ['import json'] : []),
    ...(parts || variablesNeededBy(call).length > 0 ? ['import os'] : []),
  ];
  return paragraphs([
    [...modules, 'from urllib.error import HTTPError', 'from urllib.request import Request, urlopen'],
    values,
    parts,
    request,
  ]);
}

function pythonValue(value: unknown, indent: string): string {
  if (value === null || typeof value === 'boolean') return value === null ? 'None' : value ? 'True' : 'False';
  if (typeof value !== 'object') return JSON.stringify(value);
  const inner = `${indent}    `;
  const lines = Object.entries(value).map(
    ([key, one]) => `\n${inner}${isObject(value) ? `${text(key)}: ` : ''}${pythonValue(one, inner)},`,
  );
  const [open, close] = isObject(value) ? '{}' : '[]';
  return `${open}${lines.join('')}${lines.length > 0 ? `\n${indent}` : ''}${close}`;
}

function paragraphs(blocks: readonly (readonly string[] | undefined)[]): string {
  return `${blocks.flatMap((lines) => lines?.join('\n') ?? []).join('\n\n')}\n`;
}
