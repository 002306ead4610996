import { expect, test } from './fixtures';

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
