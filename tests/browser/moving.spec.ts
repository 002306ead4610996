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

test('a jump past a long list lands on its section, and Back returns there', async ({ app, page, github }) => {
  await app.visit('schema/Repository', github.url);
  await expect(app.link('watchers', app.region('Fields'))).toBeAttached();
  const usedBy = app.region(/^Used by/);
  await expect(usedBy.getByRole('link').first()).toBeAttached();
  await app.button('Used by').click();
  await expect(usedBy.getByRole('heading')).toBeInViewport();
  await usedBy.getByRole('link').first().click();
  await expect(app.heading('Repository')).toBeHidden();
  await page.goBack();
  await expect(app.link('watchers', app.region('Fields'))).toBeAttached();
  await expect(usedBy.getByRole('heading')).toBeInViewport();
});

test('the wheel brings search results beyond the first screen', async ({ app, page, github }) => {
  await app.visit('schema/Repository', github.url);
  await app.search().fill('issue');
  await page.getByRole('listbox').getByRole('option').first().hover();
  for (const [pixels, position] of [
    [400, 17],
    [4000, 99],
  ]) {
    await page.mouse.wheel(0, pixels);
    await expect(page.locator(`[role=option][aria-posinset="${position}"]`)).toBeInViewport();
  }
});

test('the members that a cleared filter brings back come a part at a time', async ({ app, page, github }) => {
  await app.visit('schema/Mutation', github.url);
  const members = app.main.locator('.member');
  const last = members.filter({ hasText: 'verifyVerifiableDomain' });
  await expect(last).toBeAttached();
  const all = await members.count();
  const filter = page.getByRole('searchbox', { name: 'Filter fields' });
  await filter.fill('star');
  await expect(last).not.toBeAttached();
  await page.evaluate(() => {
    window.counts = [];
    const record = () => window.counts.push(document.querySelectorAll('.member').length);
    new MutationObserver(record).observe(document.querySelector('main'), { subtree: true, childList: true });
  });
  await filter.clear();
  await expect(members).toHaveCount(all);
  const counts = await page.evaluate(() => window.counts);
  expect(Math.max(counts[0], ...counts.slice(1).map((count, index) => count - counts[index]))).toBeLessThan(all / 4);
});
