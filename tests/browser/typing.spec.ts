import { SHOP } from '../support/shop';
import { expect, test } from './fixtures';

/** Empties a box, types the first half of `text` key by key, and pastes the second. */
async function enter(app, box, text) {
  const half = Math.floor(text.length / 2);
  await box.click();
  await app.page.keyboard.press('ControlOrMeta+a');
  await app.page.keyboard.type(text.slice(0, half));
  await app.paste(text.slice(half));
  await expect.poll(() => box.evaluate((element) => element.value ?? element.textContent)).toContain(text);
  await expect(app.alert).toHaveCount(0);
}

test('the editors take pastes, also of text that looks like a schema', async ({ app, shop }) => {
  await app.visit('run', shop.url);
  for (const [editor, text] of [
    ['Operation', '{ teas { name } }'],
    ['Variables', '{"id": "1"}'],
  ]) {
    await app.box(editor).click();
    await app.paste(text);
    await expect(app.box(editor)).toHaveText(text);
  }
  await expect(app.alert).toHaveCount(0);
});

test('every box for loading and reading takes keys and pastes', async ({ app, page, shop }) => {
  const searchbox = (name) => page.getByRole('searchbox', { name });
  shop.sdl = `${SHOP} enum Letter { A B C D E F G H I J }`;
  await app.start();
  await enter(app, app.box('Endpoint URL'), shop.url);
  await app.button('Headers…').click();
  await enter(app, app.box('Request headers'), 'X-Key: a/b?c');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect.poll(() => shop.requests[0]?.headers['x-key']).toBe('a/b?c');
  await enter(app, searchbox('Filter types'), 'Letter');
  await page.keyboard.press('Enter');
  await enter(app, searchbox('Filter enum values'), 'a b');
  await enter(app, app.search(), 'Tea.grade');
  await app.view('SDL');
  await enter(app, page.getByLabel('Slice', { exact: true }), 'Query.tea');
  await app.button('Find').click();
  await enter(app, app.box('Find'), 'type Tea');
  await app.view('Changes');
  await app.button('1 snapshot').click();
  await enter(app, app.box(/^Name of the snapshot/), 'First pour');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('combobox', { name: 'To' })).toContainText('First pour');
});

test('every box in Run takes keys and pastes, and the key that sends commits them first', async ({
  app,
  page,
  shop,
}) => {
  await app.start();
  await app.choose({ 'shop.graphql': SHOP });
  await app.view('Run');
  await enter(app, page.getByRole('searchbox', { name: 'Filter fields' }), 'teas');
  await enter(app, app.box('Operation'), '# a comment');
  await enter(app, app.box('Variables'), '12345678');
  await app.box('Variables').fill('');
  await app.box('Operation').fill('{ teas { name } }');
  await enter(app, app.box('Send to'), shop.url.replace('//', '//me:secret@'));
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(app.region('Response')).toContainText('Sencha');
  expect(shop.requests[0].headers.authorization).toBe(`Basic ${btoa('me:secret')}`);

  await app.button('Its headers…').click();
  await enter(app, app.box('Headers for operations'), 'X-Key: second');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect.poll(() => shop.requests[1]?.headers['x-key']).toBe('second');
  await app.box('Operation').fill('subscription { brewing }');
  await enter(app, app.box('Subscription URL'), 'ws://127.0.0.1:1/live');
  await enter(app, app.box('Connection payload'), '{"token": "t"}');
});
