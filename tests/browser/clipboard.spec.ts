import { expect, test } from './fixtures';

test('a copy works where text may be written only inside the click, as in Safari', async ({ app, page, shop }) => {
  await app.visit('schema/Tea', shop.url);
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException('No gesture.', 'NotAllowedError'));
    document.execCommand = () => false;
  });
  await app.button('Copy SDL').click();
  await expect(page.getByText('Copied the SDL')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(shop.sdl);
});
