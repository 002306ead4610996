import { expect, test } from './fixtures';

test('each link that is followed leaves one entry in the history, under its own title', async ({ app, page, shop }) => {
  await app.visit('schema/Tea', shop.url);
  await expect(page).toHaveTitle(/^Tea · /);
  await app.link('Garden', app.main).first().click();
  await expect(page).toHaveTitle(/^Garden · /);
  await page.locator('a[href="#/"]').press('Enter');
  await expect(page).toHaveTitle('Schemascope');

  const browser = await page.context().newCDPSession(page);
  const entries = async () =>
    (await browser.send('Page.getNavigationHistory')).entries
      .slice(1)
      .map(({ url, title }) => [new URL(url).hash.split('?')[0], title.split(' ')[0]]);
  await expect.poll(entries).toEqual([
    ['#/schema/Tea', 'Tea'],
    ['#/schema/Garden', 'Garden'],
    ['#/', 'Schemascope'],
  ]);
  await page.goBack();
  await expect(app.heading('Garden')).toBeVisible();
});

for (const [how, options] of [
  ['Ctrl and a click', { modifiers: ['ControlOrMeta'] }],
  ['a middle click', { button: 'middle' }],
]) {
  test(`${how} opens a link in a new tab`, async ({ app, page, shop }) => {
    await app.visit('schema/Tea', shop.url);
    const opened = page.context().waitForEvent('page');
    await app.link('Garden', app.main).first().click(options);
    await expect((await opened).getByRole('heading', { name: 'Garden' })).toBeVisible();
    await expect(page).toHaveURL(/#\/schema\/Tea\?/);
  });
}

test('the browser’s Find sees the far end of a long page', async ({ app, page, github }) => {
  await app.visit('schema/Repository', github.url);
  const description = 'A list of users watching the repository.';
  await expect(app.region('Fields').getByText(description)).toBeAttached();
  expect(await page.evaluate((text) => window.find(text), description)).toBe(true);
});

test('a jump past a long list of fields lands on its section, and stays there', async ({ app, page, github }) => {
  await app.visit('schema/Repository', github.url);
  const lastField = app.link('watchers', app.region('Fields'));
  await expect(lastField).toBeAttached();
  await expect(app.region(/^Used by/)).toBeAttached();
  await app.button('Operations').click();
  await expect.poll(() => lastField.evaluate((link) => link.closest('[style*=content-visibility]'))).toBeNull();
  const [heading, bar] = await Promise.all(
    [page.getByRole('heading', { name: /^Operations/ }), page.locator('.page-bar')].map((one) => one.boundingBox()),
  );
  expect(Math.abs(heading.y - (bar.y + bar.height))).toBeLessThan(30);
});
