import { expect, test } from './fixtures';

test('the type list fills its pane after a scroll and in a taller window', async ({ app, page, github }) => {
  await app.visit('schema/Repository', github.url);
  await app.button('By kind').click();
  const list = page.locator('.type-rows');
  const filledEdges = () =>
    list.evaluate((pane) => {
      const { left, top, bottom } = pane.getBoundingClientRect();
      return [top + 2, bottom - 2].map((y) => document.elementFromPoint(left + 40, y).closest('a, button') !== null);
    });
  await list.hover();
  await page.mouse.wheel(0, -5000);
  await expect(app.link('Repository', list)).not.toBeInViewport();
  await expect.poll(filledEdges).toEqual([true, true]);
  await page.setViewportSize({ width: 1280, height: 1600 });
  await expect.poll(filledEdges).toEqual([true, true]);
});

test('a list that was hidden by a narrow window shows the current type once there is room', async ({
  app,
  page,
  github,
}) => {
  await app.visit('schema/User', github.url);
  await app.button('By kind').click();
  await page.setViewportSize({ width: 700, height: 900 });
  await page.reload();
  await expect(app.heading('User')).toBeVisible();
  await page.setViewportSize({ width: 1400, height: 900 });
  await expect(app.link('User', page.getByRole('navigation', { name: 'Types' }))).toBeInViewport();
});
