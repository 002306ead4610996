import { execute, subscribe } from 'graphql';
import { createHandler } from 'graphql-sse/lib/use/http';
import { useServer as serveGraphQLWs } from 'graphql-ws/use/ws';
import { SubscriptionServer } from 'subscriptions-transport-ws';
import { WebSocketServer } from 'ws';
import { answering, executing, shopSchema, yoga } from '../support/servers';
import { SHOP } from '../support/shop';
import { App, expect, test } from './fixtures';

test('Try it opens an operation that runs only when asked, and keeps the draft', async ({ app, page, serve }) => {
  const { url, requests } = await serve(yoga());
  await app.visit('run', url);
  await app.box('Operation').fill('# my own work');
  await app.view('Schema');
  await app.goToType('Garden');
  await app.link('Try it: country').click();
  await expect(app.box('Operation')).toContainText(/teas \{\s*origins \{\s*country/);
  expect(requests).toHaveLength(1);
  await app.box('Operation').press('ControlOrMeta+Enter');
  await expect(app.region('Response')).toContainText(/Success HTTP 200.*"country": "Japan"/);
  await page.reload();
  await app.button('Bring it back').click();
  await expect(app.box('Operation')).toHaveText('# my own work');
});

test('a mutation is marked, and sent once', async ({ app, serve }) => {
  const { url, requests } = await serve(yoga());
  await app.visit('run/Mutation.place', url);
  await expect(app.main).toContainText('Mutation: this changes data');
  expect(await app.copied('Copy code')).toMatch(/^curl .*mutation Place/s);
  await app.button('Run operation').click();
  await expect(app.region('Response')).toContainText('"place": 1');
  expect(requests.map(({ method }) => method)).toEqual(['POST', 'POST']);
});

test('a mutation under way is not sent again, and the view names its server', async ({ app, page, serve }) => {
  const { url, requests } = await serve(
    answering((request) =>
      request.query.startsWith('mutation') ? new Promise(() => undefined) : executing()(request),
    ),
  );
  await app.visit('run/Mutation.place', url);
  await expect(app.box('Operation')).toBeFocused();
  await expect(app.main).toContainText(`Sends to ${url.replace('http://', '')}`);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect.poll(() => requests.length).toBe(2);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByText('still under way')).toBeVisible();
  await app.button('Stop').click();
  await expect(app.main).toBeFocused();
  expect(requests).toHaveLength(2);
});

test('Try it in another tab keeps this tab’s draft', async ({ app, context, shop }) => {
  const other = new App(await context.newPage(), app.url);
  for (const tab of [app, other]) await tab.visit('run', shop.url);
  await expect(other.box('Operation')).toBeVisible();
  await app.box('Operation').fill('# my own work');
  await expect(other.box('Operation')).toHaveText('# my own work');
  await other.visit('run/Query.teas', shop.url);
  await app.button('Bring it back').click();
  await expect(app.box('Operation')).toHaveText('# my own work');
});

test('a partial response, a request error and a network failure are told apart', async ({ app, page, serve }) => {
  const server = await serve(yoga());
  await app.visit('run', server.url);
  const response = await app.run('{\n  teas { name stock }\n}');
  await expect(response).toContainText(/Partial response.*The storeroom is locked.*Sencha/);
  await app.button('teas.0.stock').click();
  await expect(response.locator('.cm-activeLine')).toHaveText(/"stock": null/);
  await app.button('Line 2, column 15').click();
  expect(await page.evaluate(() => String(getSelection()))).toBe('stock');

  await expect(await app.run('{ coffee }')).toContainText(/Request error.*Cannot query field "coffee"/);
  server.close();
  await expect(await app.run('{ teas { name } }')).toContainText(/No response.*could not be reached/);
});

test('the editor completes, lints, formats and jumps, on a schema that fails validation', async ({
  app,
  page,
  github,
}) => {
  await app.visit('run', github.url);
  await app.box('Operation').fill('{viewer{nonsense}} # kept');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('nonsense');
  await app.button('Format').click();
  await expect(app.box('Operation').locator('.cm-line')).toHaveText([
    '{',
    '  viewer {',
    '    nonsense',
    '  }',
    '} # kept',
    '',
  ]);
  await app.box('Operation').fill('');
  // One change, since CodeMirror ignores a click on the list for an earlier keystroke.
  await page.keyboard.insertText('{ licens');
  await page.getByRole('option', { name: /^licenses/ }).click();
  await expect(app.box('Operation')).toHaveText('{ licenses');
  await page.keyboard.press('Alt+Enter');
  await expect(page).toHaveURL(/#\/schema\/Query\.licenses\?/);
});

test('numbers keep their digits both ways, and bad variables are not sent', async ({ app, serve }) => {
  const echo = await serve(answering(({ raw }) => ({ body: `{"data":${raw}}` })));
  await app.start();
  await app.choose({ 'shop.graphql': SHOP });
  await app.view('Run');
  await expect(await app.run('{ a }')).toContainText('needs an endpoint');
  await app.box('Send to').fill(echo.url);
  await app.box('Variables').fill('{"n": ');
  await expect(await app.run('{ a }')).toContainText('valid JSON object');
  await app.box('Variables').fill('{"n": 9007199254740993}');
  await expect(await app.run('{ a }')).toContainText('"n": 9007199254740993');
  expect(echo.requests).toHaveLength(1);
});

test('a run can be stopped, and a 20 MB response is windowed', async ({ app, page, serve }) => {
  const rows = Array.from({ length: 200_000 }, (_, id) => ({ id, name: 'tea '.repeat(20) }));
  const big = { body: { data: { rows, last: null }, errors: [{ message: 'At the end', path: ['last'] }] } };
  const answer = (request) =>
    request.query === '{ slow }'
      ? new Promise(() => undefined)
      : request.query === '{ big }'
        ? big
        : executing()(request);
  await app.visit('run', (await serve(answering(answer))).url);
  await app.run('{ slow }');
  await app.button('Stop').click();
  await expect(app.region('Response')).toContainText('Stopped');
  await expect(await app.run('{ big }')).toContainText(/20\.\d MB.*"id": 0/);
  await app.button('last').click();
  await expect(page.locator('.cm-activeLine')).toHaveText(/"last": null/);
  expect(await page.locator('.cm-line').count()).toBeLessThan(500);
});

test.describe('subscriptions', () => {
  const COUNTDOWN = /Completed.*3 events.*"brewing": 1.*"brewing": 2.*"brewing": 3/s;

  async function openWithSocket(app, serve) {
    const { url, server } = await serve(yoga());
    await app.start();
    await app.submit(url, 'X-Key: marker');
    await app.view('Run');
    return new WebSocketServer({ server });
  }

  test('over graphql-ws, with the headers in a payload that can be edited', async ({ app, serve }) => {
    serveGraphQLWs(
      { schema: shopSchema(), onConnect: ({ connectionParams }) => connectionParams['X-Key'] === 'marker' },
      await openWithSocket(app, serve),
    );
    await expect(await app.run('subscription { brewing }')).toContainText(COUNTDOWN);
    await expect(await app.run('subscription { brewing(from: 250) }')).toContainText('the oldest 50 were dropped');
    await app.box('Connection payload').fill('{}');
    await expect(await app.run('subscription { brewing }')).toContainText('code 4403: forbidden');
  });

  test('over the legacy subprotocol', async ({ app, serve }) => {
    SubscriptionServer.create(
      { schema: shopSchema(), execute: (args) => execute(args), subscribe: (args) => subscribe(args) },
      await openWithSocket(app, serve),
    );
    const response = await app.run('subscription { brewing }');
    await expect(response).toContainText(COUNTDOWN);
    await expect(response).toContainText('legacy');
  });

  test('over server-sent events, from Yoga and from graphql-sse at another URL', async ({ app, page, serve }) => {
    await app.visit('run/Subscription.brewing', (await serve(yoga())).url);
    await page.getByRole('combobox', { name: 'Transport' }).selectOption('sse');
    await expect(await app.run('subscription { brewing }')).toContainText(COUNTDOWN);
    const stream = createHandler({ schema: shopSchema() });
    const other = await serve((request, response) => {
      response.setHeader('access-control-allow-origin', '*').setHeader('access-control-allow-headers', '*');
      return request.method === 'OPTIONS' ? response.end() : stream(request, response);
    });
    await app.box('Subscription URL').fill(other.url);
    await expect(await app.run('subscription { brewing(from: 2) }')).toContainText(/Completed.*2 events/);
    expect(other.requests).toHaveLength(1);
  });

  test('close on Stop and on a change of source', async ({ app, serve, shop }) => {
    const sockets = await openWithSocket(app, serve);
    serveGraphQLWs({ schema: shopSchema() }, sockets);
    for (const end of [() => app.button('Stop').click(), () => app.submit(shop.url)]) {
      await expect(await app.run('subscription { brewing(from: 0) }')).toContainText('Listening');
      await end();
      await expect.poll(() => sockets.clients.size).toBe(0);
    }
  });
});

test('the demo runs all three kinds of operation in the page', async ({ app, page }) => {
  const example = (label) => page.getByRole('combobox', { name: 'Examples' }).selectOption({ label });
  const expectResponse = async (pattern) => {
    await app.button('Run operation').click();
    await expect(app.region('Response')).toContainText(pattern);
  };
  await app.start();
  await page.getByRole('link', { name: /^Try the demo/ }).click();
  await app.view('Run');
  await expectResponse(/"__typename": "Human"/);
  await example('Two mutations in series');
  await expectResponse(/Partial response.*"first": "3003",\s*"second": null/);
  await example('Follow new reviews');
  await expectResponse('Listening');
  await page.getByRole('combobox', { name: 'Which operation to run' }).selectOption('WriteReview');
  await expectResponse(/1 event.*The forest moon/s);
});
