import { exec, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import express from 'express';
import { buildSchema } from 'graphql';
import { createHandler as createGraphQLHandler } from 'graphql-http/lib/use/express';
import { fastify, mercurius } from 'graphql16-servers';
import { createHandler } from 'schemascope/handler';
import { answering, executing } from '../support/servers';
import { SHOP } from '../support/shop';
import { expect, test } from './fixtures';

const TILL = 'type Query { total: Int } type Mutation { pay: Int }';

async function loadWatchAndPay(app, url, addType) {
  await app.page.goto(url);
  await app.goToType('Mutation');
  expect(app.page.url()).toMatch(/\/docs\/#\/schema\/Mutation$/);
  await app.tick('Watch');
  addType();
  await app.goToType('Added');
  await app.view('Run');
  await app.box('Operation').fill('mutation { pay }');
  await app.button('Run operation').click();
  await expect(app.region('Response')).toContainText('"pay": 7');
}

test('in Express with graphql-http, behind a session and a CSRF check', async ({ app, context, serve }) => {
  let schema = buildSchema(TILL);
  const server = express();
  server.use(
    '/docs',
    createHandler({
      endpoint: '../graphql',
      title: '</script><b>$&',
      headers: { 'X-App': 'docs' },
      csrf: { header: 'X-CSRF', cookie: 'csrf' },
    }),
  );
  server.use(({ headers }, response, next) =>
    headers.cookie === 'csrf=a%3Db' && headers['x-csrf'] === 'a=b' && headers['x-app'] === 'docs'
      ? next()
      : response.sendStatus(403),
  );
  server.all('/graphql', createGraphQLHandler({ schema: () => schema, rootValue: { pay: 7 } }));
  const { origin } = new URL((await serve(server)).url);
  await context.addCookies([{ name: 'csrf', value: 'a%3Db', url: origin }]);
  await loadWatchAndPay(
    app,
    `${origin}/docs#/schema?endpoint=${origin}/elsewhere`,
    () => (schema = buildSchema(`${TILL} scalar Added`)),
  );
  await expect(app.page).toHaveTitle('Run · </script><b>$&');
  await expect(app.box('Endpoint URL')).toHaveCount(0);
  expect((await fetch(`${origin}/docs/sw.js`)).ok).toBe(false);
});

test('in Fastify with Mercurius', async ({ app }) => {
  const server = fastify({ forceCloseConnections: true });
  const docs = createHandler({ endpoint: '/graphql', basePath: '/docs' });
  server.get('/docs*', (request, reply) => docs(request.raw, reply.hijack().raw));
  await server.register(mercurius, { schema: TILL, resolvers: { Mutation: { pay: () => 7 } }, cache: false });
  const origin = await server.listen({ port: 0, host: '127.0.0.1' });
  await loadWatchAndPay(app, `${origin}/docs`, () => server.graphql.extendSchema('type Added { a: Int }'));
  await server.close();
});

test('a static reference works in an iframe, and has no Run', async ({ page, serve }, testInfo) => {
  const folder = testInfo.outputPath();
  writeFileSync(`${folder}/shop.graphql`, SHOP);
  execFileSync(process.execPath, ['bin/schemascope.js', `${folder}/shop.graphql`, '--out', `${folder}/site`]);
  const server = express().use('/a/b', express.static(`${folder}/site`));
  server.get('/', (_, response) => response.send('<iframe src="/a/b/#/run/Tea" width=1200 height=800></iframe>'));
  await page.goto(new URL((await serve(server)).url).origin);
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('heading', { level: 1, name: 'Tea' })).toBeVisible();
  await expect(frame.getByRole('link', { name: /^(Run|Try it)/ })).toHaveCount(0);
});

test('the command follows edits in a folder, and two projects keep separate histories', async ({
  app,
  page,
}, testInfo) => {
  let port = '0';
  for (const [index, name] of ['one', 'two'].entries()) {
    const folder = testInfo.outputPath(name);
    mkdirSync(folder);
    writeFileSync(`${folder}/schema.graphql`, TILL);
    const command = spawn(process.execPath, ['bin/schemascope.js', folder, '--port', port]);
    try {
      const [url] = /http\S+/.exec(await once(command.stdout, 'data'));
      ({ port } = new URL(url));
      await page.goto(url);
      await app.holdsSnapshots(2 * index + 1);
      await app.tick('Watch');
      writeFileSync(`${folder}/more.graphql`, 'scalar Added');
      await app.goToType('Added');
      await app.view('Changes');
      await expect(app.button('2 snapshots')).toBeVisible();
    } finally {
      command.kill();
      await once(command, 'exit');
    }
  }
});

test('after curl, the notes offer the rest, and Refresh, Watch and Run say what to do', async ({
  app,
  page,
  serve,
}) => {
  const { url } = await serve(answering(executing(), { cors: {} }));
  const runCommand = async () => {
    const { stdout, stderr } = await promisify(exec)(await app.copied('Copy the command'), {
      env: { PATH: process.env.PATH },
    });
    await app.paste(stdout + stderr);
  };
  await app.start();
  await app.submit(url);
  await runCommand();
  await app.button('2 notes').click();
  await runCommand();
  await expect(page.getByRole('button', { name: /notes?$/ })).toHaveCount(0);
  await app.tick('Watch');
  await expect(app.button(/^Watch cannot work/)).toBeVisible();
  await app.view('Run');
  await expect(app.region('Response')).toContainText('Copy code');
  await app.button('Refresh').click();
  expect(await app.copied('Copy the command')).toContain('directives(includeDeprecated');
});

const ORIGIN = { 'access-control-allow-origin': '*' };

for (const [cors, advice, sendsCookies] of [
  [{}, /allow the origin/],
  [{ 'cross-origin-resource-policy': 'same-origin' }, /could not be reached.*without CORS/],
  [ORIGIN, /preflight fails/],
  [{ ...ORIGIN, 'access-control-allow-headers': 'content-type, x-a' }, /not the header X-B\./],
  [{ ...ORIGIN, 'access-control-allow-headers': 'content-type, x-a, x-b' }, /not with cookies/, true],
]) {
  test(`CORS advice: ${advice.source}`, async ({ app, serve }) => {
    await app.start();
    await app.box('Endpoint URL').fill((await serve(answering(executing(), { cors }))).url);
    await app.button('Headers…').click();
    await app.box('Request headers').fill('X-A: 1\nX-B: 2');
    if (sendsCookies) await app.tick('Send cookies');
    await app.box('Endpoint URL').press('Enter');
    await expect(app.alert).toContainText(advice);
    if (cors['access-control-allow-origin']) await expect(app.alert).not.toContainText('allow the origin');
  });
}
