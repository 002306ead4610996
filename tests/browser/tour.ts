import { expect } from './fixtures';

/** Visits every screen of an app that has the shop open, and calls `look` at each. */
export async function tour(app, shop, look) {
  const { page } = app;
  const stop = async (name, landmark) => {
    await expect(landmark.first()).toBeVisible();
    await look(name);
  };

  await app.visit('schema', shop.url);
  await stop('overview', app.region('Deprecated'));
  shop.sdl = shop.sdl
    .replace('grams: Int = 100', 'grams: Int = 50')
    .replace('  stock: Int\n', '')
    .replace('sold by', 'priced by');
  await app.button('Refresh').click();
  await expect(page.getByRole('link', { name: /breaking$/ })).toBeVisible();
  for (const coordinate of ['Tea.colour', 'Query', 'Grade', 'Found', 'Long', '@cost', 'Missing']) {
    await app.visit(`schema/${coordinate}`, shop.url);
    await stop(coordinate, app.region('Used by').locator('p, a'));
  }
  await app.search().fill('tea');
  await stop('search', page.getByRole('listbox').getByRole('option'));
  await page.keyboard.press('Escape');
  await app.visit('schema/Tea', shop.url, '&graph=1');
  await stop('graph', app.button('Export as SVG'));
  await app.visit('map', shop.url, '&inputs=1');
  await stop('map', app.link('Order', app.main));
  await app.visit('schema/Mutation.place', shop.url);
  await stop('unfolded', page.getByRole('group', { name: 'Order, unfolded' }));
  await app.visit('sdl', shop.url, '&slice=Query');
  await app.button('Find').click();
  await stop('SDL', page.locator('.cm-search'));
  await app.view('Changes');
  await stop('changes', app.region(/^Dangerous/));
  await app.button('2 snapshots').click();
  await stop('snapshots', app.box(/^Name of the snapshot/));
  await page.keyboard.press('Escape');
  await app.view('Run');
  await app.box('Operation').fill('{ teas { name stock } }');
  await app.button('Run operation').click();
  await stop('run', app.region('Response').getByText('HTTP'));
  await app.box('Operation').fill('subscription { brewing }');
  await app.button('Run operation').click();
  await stop('subscription', app.region('Response').getByText('The server opened no stream'));
  await app.main.press('?');
  await stop('shortcuts', page.getByRole('dialog').getByRole('heading'));
  await page.keyboard.press('Escape');
  await app.start();
  await stop('start', app.button('Export all'));
}
