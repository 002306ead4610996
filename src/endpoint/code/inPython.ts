import { isObject } from '../../common/data/json';
import { bodyValues, literal, mediaTypeOf, paragraphs, urlExpression, variablesOf, type Call } from './call';

const NO_REDIRECTS = [
  '# A redirect would take the headers to another server.',
  'class NoRedirects(HTTPErrorProcessor):',
  '    http_response = https_response = lambda self, request, response: response',
];

const CHECK_STATUS = [
  'if response.status >= 300:',
  `    sys.exit(f"HTTP {response.status} {response.headers.get('Location', '')}")`,
];

const JUDGE_REPLY = [
  'text = response.read().decode("utf-8-sig", "replace")',
  'print(text)',
  ...CHECK_STATUS,
  'result = json.loads(text)',
  'if result.get("data") is None or result.get("errors"):',
  '    sys.exit("The reply has errors, or no data.")',
];

const JUDGE_STREAM = [
  'has_errors = has_ended = False',
  'for line in response:',
  '    print(line.decode(errors="replace"), end="", flush=True)',
  `    has_errors |= bool(re.search(rb'"errors": ?\\[(?!])', line))`,
  `    if re.search(rb'"(data|hasNext)":|^event: complete', line):`,
  `        has_ended = not re.search(rb'"hasNext": ?true', line)`,
  ...CHECK_STATUS,
  'sys.exit(has_errors or not has_ended)',
];

export function inPython(call: Call): string {
  const { headers, secretHeaders, keys, body, form, isStream } = call;
  const read = (variable: string): string => `os.environ[${literal(variable)}]`;
  const block = (text: string): string =>
    `"""${literal(text)
      .slice(1, -1)
      .replace(/\\(.)/g, (escape, letter) => (letter === 'n' ? '\n' : escape))}"""`;
  const values = bodyValues(call);
  const entries =
    values && ['query', ...values.others.map(([name]) => name)].map((name) => `${literal(name)}: ${name}`);
  const sent = entries
    ? `json.dumps({${entries.join(', ')}}).encode()`
    : body === undefined
      ? form && 'form'
      : `${literal(body)}.encode()`;
  const modules = [
    ...(values || !isStream ? ['json'] : []),
    ...(form || variablesOf(call).length > 0 ? ['os'] : []),
    ...(isStream ? ['re'] : []),
    'sys',
  ];
  return paragraphs([
    [
      `import ${modules.join(', ')}`,
      ...(keys.length > 0 ? ['from urllib.parse import quote_plus'] : []),
      'from urllib.request import HTTPErrorProcessor, Request, build_opener',
    ],
    NO_REDIRECTS,
    values && [
      `query = ${block(values.query)}`,
      ...values.others.map(([name, value]) => `${name} = ${pythonValue(value, '')}`),
    ],
    form && [
      'boundary = os.urandom(16).hex()',
      'form = b""',
      ...form.flatMap(formPart),
      'form += f"--{boundary}--\\r\\n".encode()',
    ],
    [
      'request = Request(',
      `    ${urlExpression(call, read, 'quote_plus')},`,
      ...(sent ? [`    data=${sent},`] : []),
      '    headers={',
      ...headers.map(([name, value]) => `        ${literal(name)}: ${literal(value)},`),
      ...(form ? ['        "Content-Type": f"multipart/form-data; boundary={boundary}",'] : []),
      ...secretHeaders.map(([name, variable]) => `        ${literal(name)}: ${read(variable)},`),
      '    },',
      ')',
      'response = build_opener(NoRedirects).open(request)',
      ...(isStream ? JUDGE_STREAM : JUDGE_REPLY),
    ],
  ]);
}

function formPart([name, value]: readonly [string, string | File]): string[] {
  const isText = typeof value === 'string';
  const ofFile = isText
    ? ''
    : `; filename="${value.name.replace(/["\r\n]/g, encodeURIComponent)}"\r\nContent-Type: ${mediaTypeOf(value)}`;
  const head = `Content-Disposition: form-data; name="${name}"${ofFile}\r\n\r\n`;
  return [
    `form += f"--{boundary}\\r\\n".encode() + ${literal(head)}.encode()`,
    `form += ${isText ? `${literal(value)}.encode()` : `open(${literal(value.name)}, "rb").read()`} + b"\\r\\n"`,
  ];
}

function pythonValue(value: unknown, indent: string): string {
  if (value === null || typeof value === 'boolean') return value === null ? 'None' : value ? 'True' : 'False';
  if (typeof value !== 'object') return JSON.stringify(value);
  const inner = `${indent}    `;
  const lines = Object.entries(value).map(
    ([key, one]) => `\n${inner}${isObject(value) ? `${literal(key)}: ` : ''}${pythonValue(one, inner)},`,
  );
  const [open, close] = isObject(value) ? '{}' : '[]';
  return `${open}${lines.join('')}${lines.length > 0 ? `\n${indent}` : ''}${close}`;
}
