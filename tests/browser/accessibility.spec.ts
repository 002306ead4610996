import axe from 'axe-core';
import { answering, executing } from '../support/servers';
import { expect, test } from './fixtures';
import { tour } from './tour';

const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 1440],
  ['light', 390],
]) {
  test(`axe finds no WCAG 2.2 AA violation: ${colorScheme}, ${width} pixels`, async ({ app, page, serve, shop }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    const look = async (screen) => {
      if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
      // axe takes a link that has scrolled half under the sticky bar for one that is too small.
      await page.evaluate(() => document.querySelector('.schema-view-page')?.scrollTo(0, 0));
      let violations;
      // axe throws if an editor redraws while it looks. Only that is tried again, never a finding.
      await expect(async () => {
        ({ violations } = await page.evaluate((tags) => window.axe.run({ runOnly: tags, selectors: false }), WCAG_AA));
      }).toPass({ timeout: 30_000 });
      expect
        .soft(
          violations.flatMap(({ id, nodes }) =>
            nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
          ),
          screen,
        )
        .toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), screen).toBeLessThanOrEqual(width);
    };
    await tour(app, shop, look);

    await app.submit((await serve(answering(executing(), { cors: {} }))).url, 'Cookie: a=1');
    await expect(app.alert).toContainText('CORS');
    await look('failure');
    await app.choose({ 'a.graphql': 'type Query { a: Missing }' });
    await app.button('1 note').click();
    await expect(page.getByLabel('Schema notes')).toContainText('not declared');
    await look('notes');
  });
}

test('the windowed type list works without a mouse', async ({ app, page, github }) => {
  await app.visit('schema', github.url);
  await page.getByRole('searchbox', { name: 'Filter types' }).focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(app.heading('Mutation')).toBeVisible();
  await page.keyboard.press('End');
  await expect(page.locator(':focus')).toHaveText(/^Workflow/);
  await expect(page.locator(':focus')).toBeInViewport();
  for (const key of ['Home', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('button', { name: /^Roots/ })).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Search the schema');
});

test('the theme and the widths of panes can be set, and are kept', async ({ app, page, shop }) => {
  await app.visit('schema', shop.url);
  await app.button(/^Theme: system/).click();
  await app.button(/^Theme: light/).click();
  const splitter = page.getByRole('separator', { name: 'Width of the type list' });
  await splitter.hover();
  await page.mouse.down();
  await page.mouse.move(400, 400);
  await page.mouse.up();
  await splitter.press('ArrowRight');
  await page.reload();
  await expect(splitter).toHaveAttribute('aria-valuenow', '424');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(20, 22, 27)');
});

test('on a phone the type list is a drawer', async ({ app, page, shop }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await app.visit('schema', shop.url);
  await app.button('Type list').click();
  await app.goToType('Tea');
  await expect(page.getByRole('navigation', { name: 'Types' })).toBeHidden();
  await expect(app.heading('Tea')).toBeFocused();
});

test('the drawer opens at the current type, and Escape closes it', async ({ app, page, github }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await app.visit('schema', github.url);
  await app.visit('schema/Repository.issues', github.url);
  await app.button('Type list').click();
  await expect(page.locator(':focus')).toHaveText('Repository');
  await expect(page.locator(':focus')).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(app.main).toBeFocused();
});
