import { introspectionOf, named } from '../support/schemas';
import { answering, executing, refusing } from '../support/servers';
import { SHOP } from '../support/shop';
import { expect, test } from './fixtures';
import { tour } from './tour';

test('the policy allows no inline or remote script', async ({ app, page, serve }) => {
  const remote = await serve(
    answering(() => ({ body: 'window.planted = true', headers: { 'content-type': 'text/javascript' } })),
  );
  await app.start();
  const blocked = await page.evaluate(async (src) => {
    const attempt = (script) =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', ({ blockedURI }) => resolve(blockedURI), { once: true });
        document.head.append(Object.assign(document.createElement('script'), script));
      });
    return [await attempt({ text: 'window.planted = true' }), await attempt({ src })];
  }, remote.url);
  expect(blocked).toEqual(['inline', remote.url]);
  expect(remote.requests).toEqual([]);
});

test('markup in every text stays text, and only the app and the endpoint are asked', async ({
  app,
  page,
  context,
  serve,
}) => {
  const outsider = await serve(answering(() => ({})));
  const markup = `"><img id=planted src=${outsider.url}> ![a](${outsider.url}) [b](javascript:void(0))`;
  const plant = (key, value) =>
    ['description', 'deprecationReason', 'specifiedByURL', 'message', 'name'].includes(key) &&
    !(key === 'name' && value !== 'Sencha')
      ? `${value ?? ''} ${markup}`
      : value;
  const shop = await serve(
    answering(async (request) => {
      const body = request.query.includes('__schema')
        ? {
            data: {
              __schema: introspectionOf(shop.sdl.replaceAll('Pot', 'PLANTED')),
            },
          }
        : (await executing()(request)).body;
      if (body.data?.__schema)
        named(body.data.__schema.types, 'Tea').fields.push({
          name: 'PLANTED',
          type: { name: 'PLANTED' },
          args: [{ name: 'PLANTED', type: { name: 'String' }, defaultValue: markup }],
        });
      return { body: JSON.stringify(body, plant).replaceAll('PLANTED', JSON.stringify(`tea${markup}`).slice(1, -1)) };
    }),
  );
  const origins = new Set();
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  const look = async (screen) => {
    await expect(page.locator('#planted, img[src], a[href^="javascript:"]'), screen).toHaveCount(0);
    if (['Tea.colour', 'search', 'graph', 'SDL', 'changes', 'run', 'notes', 'failure'].includes(screen))
      await expect(page.locator('body'), screen).toContainText('<img id=planted');
  };
  await tour(app, Object.assign(shop, { sdl: SHOP }), look);
  expect(origins).toEqual(new Set([app.url, shop.url].map((url) => new URL(url).origin)));

  await app.submit((await serve(answering(() => refusing(markup, 500)))).url);
  await look('failure');
  await app.visit('schema', shop.url);
  await app.button(/ notes$/).click();
  await look('notes');
  expect(outsider.requests).toEqual([]);
});

test('a key in the endpoint’s URL leaves the link, and shows under Headers', async ({ app, page, shop }) => {
  await app.visit('schema/Tea', `${shop.url}?key=1`);
  expect(await app.copied('Copy link')).toBe(page.url());
  expect(page.url()).not.toContain('key');
  await app.button('Headers…').click();
  await expect(app.box('Request headers')).toHaveValue('?key=1');
});

test('an error in one view stays there, and the SDL can still be had', async ({ app, page, shop }) => {
  await page.route('**/assets/RunView-*.js', (route) => route.abort());
  await app.visit('schema/Tea', shop.url);
  await app.view('Run');
  await expect(app.main).toContainText('This part of Schemascope failed');
  expect(await app.copied()).toBe(SHOP);
  await app.button('Go back').click();
  await expect(app.heading('Tea')).toBeVisible();
});
