import { bodyValues, literal, mediaTypeOf, paragraphs, urlExpression, variablesOf, type Call } from './call';

const CHECK_STATUS =
  'if (!response.ok) throw new Error(`HTTP ${response.status} ${response.headers.get("location") ?? ""}`);';

const JUDGE_REPLY = [
  'const text = await response.text();',
  'console.log(text);',
  CHECK_STATUS,
  'const { data, errors } = JSON.parse(text);',
  'if (!data || Object.keys(errors ?? []).length) throw new Error("The reply has errors, or no data.");',
];

const JUDGE_STREAM = [
  'let hasEnded = false;',
  'for await (const line of createInterface(Readable.fromWeb(response.body))) {',
  '  console.log(line);',
  '  if (/"errors": ?\\[(?!])/.test(line)) process.exitCode = 1;',
  '  if (/"(data|hasNext)":|^event: complete/.test(line)) hasEnded = !/"hasNext": ?true/.test(line);',
  '}',
  CHECK_STATUS,
  'if (!hasEnded) throw new Error("The reply has no data, or was cut off.");',
];

export function inJavaScript(call: Call): string {
  const { method, headers, secretHeaders, body, form, isStream } = call;
  const read = (variable: string): string => `process.env.${variable}`;
  const template = (text: string): string => `\`${text.replace(/[\\`]|\$(?=\{)/g, '\\$&').replaceAll('\r', '\\r')}\``;
  const values = bodyValues(call);
  const sent = values
    ? `JSON.stringify({ ${['query', ...values.others.map(([name]) => name)].join(', ')} })`
    : body === undefined
      ? form && 'form'
      : template(body);
  const imports = [
    ...(form ? ['import { openAsBlob } from "node:fs";'] : []),
    ...(isStream
      ? ['import { createInterface } from "node:readline";', 'import { Readable } from "node:stream";']
      : []),
  ];
  const checks = variablesOf(call).map((variable) => `if (!${read(variable)}) throw new Error("Set ${variable}.");`);
  const fieldOf = (value: string | File): string =>
    typeof value === 'string'
      ? literal(value)
      : `await openAsBlob(${literal(value.name)}, { type: ${literal(mediaTypeOf(value))} }), ${literal(value.name)}`;
  return paragraphs([
    imports.length > 0 && imports,
    checks.length > 0 && checks,
    form && [
      'const form = new FormData();',
      ...form.map(([name, value]) => `form.append(${literal(name)}, ${fieldOf(value)});`),
    ],
    values && [
      `const query = ${template(values.query)};`,
      ...values.others.map(([name, value]) => `const ${name} = ${JSON.stringify(value, null, 2)};`),
    ],
    [
      `const response = await fetch(${urlExpression(call, read, 'encodeURIComponent')}, {`,
      `  method: "${method}",`,
      '  redirect: "manual",',
      '  headers: {',
      ...headers.map(([name, value]) => `    ${literal(name)}: ${literal(value)},`),
      ...secretHeaders.map(([name, variable]) => `    ${literal(name)}: ${read(variable)},`),
      '  },',
      ...(sent ? [`  body: ${sent},`] : []),
      '});',
      ...(isStream ? JUDGE_STREAM : JUDGE_REPLY),
    ],
  ]);
}
