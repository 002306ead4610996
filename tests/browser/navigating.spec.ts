import { githubJson } from '../support/schemas';
import { expect, test } from './fixtures';

test('Back keeps a slice, which starts small and takes its depth along when it goes', async ({ app, page, shop }) => {
  await app.visit('schema/Query.teas', shop.url);
  await page.getByRole('main').getByRole('link', { name: 'Tea', exact: true }).first().click();
  await app.button('Add to slice').click();
  await page.goBack();
  await expect(page).toHaveURL(/Query.teas.*slice=Tea&depth=1/);
  await page.goForward();
  await app.button('In the slice').click();
  await expect(page).not.toHaveURL(/slice|depth/);

  const plain = page.url();
  for (const [slice, button] of [
    ['Tea', 'In the slice'],
    ['Query.teas', 'Add to slice'],
  ]) {
    await page.goto(`${plain}&slice=${slice}`);
    await expect(app.button(button)).toBeVisible();
  }
  await page.goBack();
  await expect(app.button('In the slice')).toBeVisible();
});

test('the list starts by topic, a topic’s page takes the focus, and an ID leads to its query', async ({
  app,
  page,
}) => {
  await app.start();
  await app.choose({ 'github.json': githubJson() });
  await expect(app.button('By topic')).toHaveAttribute('aria-pressed', 'true');
  await app
    .region('Topics')
    .getByRole('link', { name: /^Issues/ })
    .first()
    .click();
  await expect(page.getByRole('heading', { level: 1, name: 'Issues' })).toBeFocused();
  await page.getByRole('main').getByRole('link', { name: 'createIssue', exact: true }).click();
  await app.region('Where the IDs come from').getByRole('link', { name: 'milestones' }).click();
  await expect(page).toHaveURL(/Repository.milestones/);
  await app.button('By kind').click();
  await page.getByRole('link', { name: 'Overview' }).click();
  await expect(app.button('By kind')).toHaveAttribute('aria-pressed', 'true');
});

test('Copy as Markdown follows the address, from a type to its field', async ({ app, page, shop }) => {
  await app.visit('schema/Tea', shop.url);
  expect(await app.copied('Copy as Markdown')).toMatch(/^# Tea\n/);
  await page.getByRole('main').getByRole('link', { name: 'name', exact: true }).first().click();
  expect(await app.copied('Copy as Markdown')).toMatch(/^# Tea.name\n/);
});
