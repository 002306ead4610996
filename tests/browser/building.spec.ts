import { expect, test } from './fixtures';

test('from a topic and from everyday words to an operation with an example response', async ({ app, page, github }) => {
  await app.visit('schema', github.url);
  await app
    .region('Topics')
    .getByRole('link', { name: /^Issues/ })
    .click();
  await expect(app.heading('Issues')).toBeVisible();
  expect(await app.copied('Copy topic')).toContain('createIssue(');
  await expect(app.main.locator('.graph-edge').first()).toBeAttached();

  await app.search().fill('file an issue');
  await expect(page.getByRole('listbox').getByRole('option').first()).toContainText(
    /createIssue.*mutation.*file → create/,
  );
  await page.keyboard.press('Enter');
  await expect(app.region('Example response')).toContainText('"issue"');
  await app.link('Try it', app.region('Example')).click();
  await expect(page.getByRole('checkbox', { name: 'createIssue', exact: true })).toBeInViewport();
});

test('the picker follows the arrow keys and runs, and the variables complete', async ({ app, page, shop }) => {
  await app.visit('run', shop.url);
  await app.box('Operation').fill('query ($grade: Grade) { teas(grade: $grade) { id } }');
  await app.box('Variables').pressSequentially('{"gr', { delay: 50 });
  await page.getByRole('option', { name: /^grade/ }).click();
  await page.keyboard.type('"L', { delay: 50 });
  await page.getByRole('listbox').getByRole('option', { name: /^LEAF/ }).click();
  await expect(app.box('Variables')).toHaveText('{"grade": "LEAF"}');

  await page.getByRole('checkbox', { name: 'teas.id', exact: true }).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  await expect(app.box('Operation')).toContainText('{ id name }');
  await page.keyboard.press('Control+Enter');
  await expect(app.region('Response')).toContainText('HTTP 200');
});

test('the map can be cleared, and filled again from the list', async ({ app, page, shop }) => {
  await app.visit('map', shop.url);
  await app.button('Clear').click();
  await expect(page.locator('.graph-body')).toHaveCount(0);
  await app.link('Tea', page.getByRole('navigation', { name: 'Types' })).click();
  await expect(page.locator('.graph-body')).toHaveCount(1);
});

test('a topic of nested queries leads to an operation through their root field', async ({ app, shop }) => {
  const steps = Array.from({ length: 15 }, (_, index) => `cartStep${index}: Cart customerStep${index}: Customer`);
  shop.sdl = `type Query { store: Store } type Mutation { ${steps.join(' ')} }
    type Store { products(first: Int): [Product], product(id: ID): Product, articles(first: Int): [Article] }
    type Product { id: ID } type Article { id: ID } type Cart { id: ID } type Customer { id: ID }`;
  await app.visit('schema', shop.url);
  await app.link('Products 2 nested queries, 1 type', app.region('Topics')).click();
  await app.link('Try it: store.products', app.region('Nested queries')).click();
  await expect(app.box('Operation')).toContainText(/store \{\s*products/);
});
