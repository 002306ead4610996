/** Copied code is run for real, against a server that records, beside Run itself. */
import { execFile } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { scratch } from './support/command';
import { introspectionOf } from './support/schemas';
import { listen } from './support/servers';
import { createProfile } from './support/tabs';

const SDL = 'scalar Upload type Query { a(b: String): Int } type Mutation { m(b: String, file: Upload): Int }';
const PROGRAMS = { curl: ['bash', 'a.sh'], JavaScript: [process.execPath, 'a.mjs'], Python: ['python3', 'a.py'] };
const TEXT = 'It\'s `${a}` $(id) """ \\n \\ é 😀 \r\n\0" #';
const MULTIPART = { 'content-type': 'multipart/mixed; boundary="-"' };
const inParts = (last) =>
  ['{"data":{"a":1},"hasNext":true}', last]
    .map((part) => `\r\n---\r\ncontent-type: application/json\r\n\r\n${part}`)
    .join('') + '\r\n-----\r\n';

const REPLIES = [
  [200, '{"data":{"a":1}}'],
  [200, '{\n  "data": { "a": { "errors": [{ "message": "} \\" {" }] } },\n  "errors": []\n}\n'],
  [200, '{"data":{"a":"\\"errors\\":[{"}}'],
  [200, '{"data":{"a":{"b":{}}},"errors":[{"message":"No"}]}'],
  [200, '{"errors":[{"message":"No","extensions":{"data":{}}}]}'],
  [200, '{"data":null}'],
  [200, '\uFEFF\r\n{"data":{"a":1},"errors":[\n\t]}'],
  [200, '{"data":{"a":1},"errors":{"message":"No"}}'],
  [200, '<html lang="en">Sign in</html>'],
  [401, '{"message":"Expired"}'],
  [500, ''],
  [500, '{"data":{"a":1}}'],
];

/** Opens the app on a server that gives `server.reply` to all but introspection. */
async function open(headers, query = '') {
  const server = { received: [] };
  const { url, close } = await listen(async (request, response) => {
    const body = await buffer(request);
    if (body.includes('IntrospectionQuery'))
      return response.end(JSON.stringify({ data: { __schema: introspectionOf(SDL) } }));
    const type = request.headers['content-type'] ?? '';
    const form =
      type.startsWith('multipart') && (await new Response(body, { headers: { 'content-type': type } }).formData());
    const fields =
      form &&
      (await Promise.all(
        [...form].map(async ([name, value]) => [name, value.name, value.type, await new Blob([value]).text()]),
      ));
    const names = ['accept', ...headers.map(([name]) => name.toLowerCase())];
    server.received.push({
      method: request.method,
      parameters: [...new URL(request.url, url).searchParams],
      headers: names.map((name) => request.headers[name]),
      body: fields || (body.includes('1234567890') ? String(body) : JSON.parse(body)),
      isPreflighted: 'apollo-require-preflight' in request.headers,
    });
    const [status, text, head] = server.reply;
    return response.writeHead(status, head).end(text);
  });
  onTestFinished(close);
  const { app } = createProfile((target, init) => fetch(target, init)).openTab();
  app.endpointForm.edit(undefined, {
    headers: headers.map(([name, value]) => `${name}${name.startsWith('?') ? '=' : ': '}${value}`).join('\n'),
  });
  await app.intake.submit(url + query);
  return { server, run: await app.openRun(url + query) };
}

function execute(language, { text, remark = '' }, values) {
  const [program, file] = PROGRAMS[language];
  const names = remark.slice(4).match(/[A-Z_][A-Z_\d]+/g) ?? [];
  const env = { PATH: process.env.PATH, ...Object.fromEntries(values.map((value, index) => [names[index], value])) };
  return new Promise((done) =>
    execFile(program, [file], { cwd: scratch({ [file]: text, 'leaf é.png': 'Assam' }), env }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
}

test('each language sends what Run sends, and fails where Run fails', { timeout: 120_000 }, () => {
  const value = fc.constantFrom('Bearer a.b', 'k+/=&1', '$HOME `id` "\'\\');
  const named = (...names) =>
    fc.subarray(names).chain((some) => fc.tuple(...some.map((name) => fc.tuple(fc.constant(name), value))));
  const draft = fc.record({
    query: fc.constantFrom(
      '{ a }',
      `query Q($b: String) { a(b: $b) x: a(b: ${JSON.stringify(TEXT)}) }`,
      'mutation M { m }',
    ),
    variables: fc.constantFrom(
      '',
      JSON.stringify({ b: TEXT, c: [null, true, 1.5, {}] }),
      '{"n":12345678901234567890.10}',
    ),
  });
  const examples = REPLIES.map((reply) => [{ query: '{ a }', variables: '' }, [], [], reply]);
  return fc.assert(
    fc.asyncProperty(
      draft,
      named('Authorization', 'uid', 'pwd', 'Path', 'api-key'),
      named('?api_key', '?token'),
      fc.constantFrom(...REPLIES),
      async (text, headers, keys, reply) => {
        const { server, run } = await open([...headers, ...keys], '?a=[1]');
        server.reply = reply;
        run.draft.edit(text);
        await run.send();
        const { verdict, errors } = run.store.getState().result;
        const hasFailed = verdict.tone === 'danger' || errors.length > 0;
        for (const language of Object.keys(PROGRAMS)) {
          const { status, output } = await execute(
            language,
            run.code(language),
            [...headers, ...keys].map(([, one]) => one),
          );
          expect([language, server.received.at(-1), status]).toEqual([language, server.received[0], Number(hasFailed)]);
          expect(output).toContain(reply[0] === 200 ? reply[1].trim() : String(reply[0]));
        }
        expect(server.received).toHaveLength(4);
      },
    ),
    { seed: 44, numRuns: REPLIES.length + 12, examples },
  );
});

test.each(Object.keys(PROGRAMS))(
  '%s follows no redirect, names an unset variable, uploads and streams',
  async (language) => {
    const other = await listen((_, response) => response.end('{"data":{}}'));
    onTestFinished(other.close);
    const { server, run } = await open([['X-Key', 'k']]);
    const outcome = (values = ['k']) => execute(language, run.code(language), values);
    run.draft.edit({ query: '{ a }' });
    server.reply = [302, '', { location: other.url }];
    expect([await outcome(), other.requests]).toEqual([{ status: 1, output: expect.stringContaining(other.url) }, []]);
    expect([await outcome([]), server.received.length]).toEqual([
      { status: 1, output: expect.stringContaining('X_KEY') },
      1,
    ]);

    [server.reply] = REPLIES;
    run.draft.edit({ query: 'mutation ($file: Upload) { m(file: $file) }' });
    run.attachments.attach('file', new File(['Assam'], 'leaf é.png', { type: 'image/png' }));
    await run.send();
    expect((await outcome()).status).toBe(0);
    expect(server.received.at(-1)).toEqual({ ...server.received.at(-2), isPreflighted: true });

    run.draft.edit({ query: '{ a ... @defer { b: a } }' });
    for (const [last, status] of [
      ['{"hasNext":false}', 0],
      ['{"errors":[],"hasNext":false}', 0],
      ['{"hasNext":true}', 1],
      ['{"errors":[{"message":"No"}],"hasNext":false}', 1],
    ]) {
      server.reply = [200, inParts(last), MULTIPART];
      expect(await outcome()).toEqual({ status, output: expect.stringContaining(last) });
    }
    for (const reply of [
      [500, ''],
      [200, '<p>Sign in'],
      [200, JSON.stringify({ data: {}, errors: [{}] }, null, 2)],
    ]) {
      server.reply = reply;
      expect((await outcome()).status).toBe(1);
    }
  },
);

test('the remark says so where Headers shows a key with escapes', async () => {
  const { run } = await open([['?api_key', 'k%2B']]);
  expect(run.code('curl', { query: '{ a }', variables: '' }).remark).toContain('without the % escapes');
});
