import { expect, test } from './fixtures';

const ORDER = 'mutation Place { place(order: { lines: [] }) { __typename } }';
const mutationsTo = ({ requests }) =>
  requests.filter(({ method, headers }) => method === 'POST' && headers['content-length'] < 400);

test('a held Enter sends once, and a reload knows that it was sent', async ({ app, page, shop }) => {
  await app.visit('run', shop.url);
  await app.box('Operation').fill(ORDER);
  await app.button('Run operation').focus();
  for (let repeat = 0; repeat < 5; repeat += 1) {
    await page.keyboard.down('Enter');
    await expect(app.region('Response')).toContainText('HTTP');
  }
  await page.keyboard.up('Enter');
  expect(mutationsTo(shop)).toHaveLength(1);

  await page.route(shop.url, (route) => route.request().postData()?.includes('Place') || route.continue());
  await page.keyboard.press('Enter');
  await expect(app.region('Response')).toContainText('Running');
  await page.reload();
  await expect(app.region('Response')).toContainText('may have run');
});

test('typed headers wait for the panel’s button', async ({ app, shop }) => {
  await app.start();
  await app.submit(shop.url, 'X-Key: old');
  await app.view('Run');
  await app.button('Headers…').click();
  await app.box('Request headers').fill('X-Key: new');
  await expect(await app.run(ORDER)).toContainText('not in use yet');
  await app.button(/^Use for 127/).click();
  await expect(await app.run('{ __typename }')).toContainText('Success');
  expect(mutationsTo(shop).map(({ headers }) => headers['x-key'])).toEqual(['new']);
});

test('on a phone the response comes into view, and earlier drafts are listed by name', async ({ app, page, shop }) => {
  await app.visit('run', shop.url);
  for (const name of ['First', 'Second']) {
    await app.box('Operation').fill(`query ${name} { __typename }`);
    await page.goto(page.url().replace('#/run', '#/run/Query.tea'));
    await expect(app.box('Operation')).toContainText('query Tea');
  }
  await page.getByRole('listitem').filter({ hasText: 'First' }).getByRole('button', { name: 'Bring it back' }).click();
  await expect(app.box('Operation')).toContainText('query First');
  await page.setViewportSize({ width: 390, height: 700 });
  await expect(
    (await app.run('query ($a: Boolean = true) { __typename @include(if: $a) }')).getByText('Success'),
  ).toBeInViewport();
  await page.getByRole('link', { name: /start page/ }).click();
  await app.button('Export all').click();
  await expect(page.getByText('It leaves out your drafts')).toBeVisible();
});

test('a small form leaves the room to the operation, and a double click on Add adds one row', async ({
  app,
  page,
  shop,
}) => {
  await app.visit('run', shop.url);
  await app.box('Operation').fill('query ($ids: [ID]!) { __typename }');
  await app.box('Variables').fill('{ "ids": [] }');
  expect((await app.region('Variables form').boundingBox()).height).toBeLessThan(140);
  await app.button('Add to ids').dblclick();
  await expect(page.getByRole('button', { name: /^Remove ids/ })).toHaveCount(1);
});

test('an operation’s page shows the code that it copies', async ({ app, page, shop }) => {
  await app.start();
  await app.submit(shop.url, 'X-Key: hunter2');
  await app.holdsSnapshots(1);
  await app.visit('schema/Query.tea', shop.url);
  await page.getByRole('combobox', { name: 'Language' }).selectOption('Python');
  await expect(page.locator('.example-code pre')).toContainText('X_KEY');
  expect(await page.locator('.example-code pre').textContent()).toBe(await app.copied('Copy code'));
});
