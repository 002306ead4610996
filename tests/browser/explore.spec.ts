import { buildSchema, parse, validate } from 'graphql';
import { composeServices, parse as parse16 } from 'graphql16-servers';
import { sdlOf } from '../support/schemas';
import { SHOP } from '../support/shop';
import { expect, test } from './fixtures';

test('search works by keyboard, and reaches its last result', async ({ app, page, github }) => {
  await app.visit('schema', github.url);
  const options = page.getByRole('listbox').getByRole('option');
  await page.keyboard.press('/');
  await page.keyboard.type('id');
  await expect(options.first()).toHaveAttribute('data-coordinate', 'ID');
  const total = await options.first().getAttribute('aria-setsize');
  await page.getByRole('listbox').evaluate((list) => (list.scrollTop = list.scrollHeight));
  await expect(options.last()).toHaveAttribute('aria-posinset', total);

  await app.search().fill('repository');
  await expect(options.first()).toHaveAttribute('data-coordinate', 'Repository');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/#\/schema\/Query\.repository\?/);
  await expect(page.locator(':focus')).toHaveText('repository');
});

test('a key that comes right after a scroll keeps the results that the scroll asked for', async ({
  app,
  page,
  github,
}) => {
  await app.visit('schema', github.url);
  await app.search().fill('user');
  const list = page.getByRole('listbox');
  await expect(list.getByRole('option').first()).toBeVisible();
  for (let press = 0; press < 3; press += 1) await page.keyboard.press('PageDown');
  await expect(list.getByRole('option', { selected: true })).toBeInViewport();
  // Real keys meet this gap, between a scroll and its render, only now and then.
  await list.evaluate(async (element) => {
    const press = (key) => document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    element.addEventListener('scroll', () => press('ArrowUp'), { once: true });
    for (let count = 0; count < 3; count += 1) await press('PageDown');
  });
  await expect(list.getByRole('option', { selected: true })).toHaveAttribute('aria-posinset', '60');
});

test('a type shows who uses it and how to reach it', async ({ app, shop }) => {
  await app.visit('schema/Node', shop.url);
  await expect(app.region('Used by')).toContainText(/implement it 3.*Product.*Tea.*Pot.*Query\.node/);
  await app.goToType('Garden');
  await expect(app.region('Paths from root')).toContainText('Query.teas → Tea.origins');
  expect(validate(buildSchema(SHOP), parse(await app.copied('Copy path 2 as an operation')))).toEqual([]);
  await app.link('Overview').click();
  await expect(app.region('Unreachable types')).toContainText('Long');
  await expect(app.region('Deprecated')).toContainText('Query.teas(limit:)');
});

test('the graph expands, exports and moves', async ({ app, page, shop }) => {
  await app.visit('schema/Garden', shop.url);
  await app.button('Graph').click();
  await app.button(/ neighbours of Tea$/).click();
  const query = app.link('Query', page.getByRole('group', { name: 'Graph of Garden' }));
  await expect(query).toBeVisible();
  const svg = await app.downloaded('Export as SVG');
  expect(svg).toMatch(/^<svg xmlns.*origins</s);
  expect(svg).not.toMatch(/127\.0\.0\.1|var\(|color\(/);
  await query.click();
  await expect(page.getByRole('group', { name: 'Graph of Query' })).toBeVisible();
});

test('switches hide noise and order the fields', async ({ app, page, github }) => {
  await app.visit('schema/Release', github.url);
  await page.getByRole('searchbox', { name: 'Filter types' }).fill('releaseasset');
  const types = page.getByRole('navigation', { name: 'Types' }).getByRole('link');
  await expect(types).toHaveText(['ReleaseAsset', 'ReleaseAssetConnection', 'ReleaseAssetEdge']);
  await app.tick('Helper types');
  await expect(types).toHaveText(['ReleaseAsset']);

  await app.choose({ 'a.graphql': 'type Query { c: Int, a: Int @deprecated, b: Int }' });
  await app.goToType('Query');
  await app.button('A–Z').click();
  await app.tick('Deprecated');
  await expect(app.region('Fields').getByRole('link', { name: /^[abc]$/ })).toHaveText(['b', 'c']);
});

test('SDL options live in the address, and every view says when a copy is partial', async ({ app, page, shop }) => {
  await app.visit('sdl', shop.url);
  await app.tick('Sort A–Z');
  await app.tick('Descriptions');
  await page.getByLabel('Slice', { exact: true }).fill('Mutation.place');
  await page.keyboard.press('Enter');
  await page.reload();
  expect(await sdlOf(await app.downloaded('Download JSON'))).toBe(SHOP);
  await app.view('Schema');
  expect(await app.copied()).toMatch(/type Mutation {\n {2}place\(order: Order!\): Int\n}.*input Order {\n {2}grams/s);
  await app.button('Copying a part: slice of Mutation.place, no descriptions').click();
  expect(await app.copied()).toContain('A shop that sells');
});

test('the addressed field shows what it takes and gives, and unfolds further', async ({ app, page, github }) => {
  await app.visit('schema/Mutation.createIssue', github.url);
  await expect(page.getByRole('group', { name: 'CreateIssueInput, unfolded' })).toContainText(
    'title: String! required',
  );
  await page
    .getByRole('group', { name: 'CreateIssuePayload, unfolded' })
    .getByRole('button', { name: 'Unfold Issue' })
    .click();
  await expect(page.getByRole('group', { name: 'Issue, unfolded' })).toContainText('UserConnection! of User');
  expect(await app.copied('Copy its SDL')).toMatch(/input CreateIssueInput.*type CreateIssuePayload.*createIssue\(/s);
  await app.button('Add to slice').click();
  await expect(page).toHaveURL(/slice=Mutation\.createIssue/);
});

test('the list opens a root, and takes exclusions', async ({ app, page, shop }) => {
  await app.visit('schema', shop.url);
  await app.button('Fields of Query').click();
  await page.getByRole('searchbox', { name: 'Filter types' }).fill('tea -teas');
  await expect(page.getByRole('navigation', { name: 'Types' }).getByRole('link')).toHaveText(['Query', 'tea', 'Tea']);
  await app.link('Query.tea').click();
  await expect(page).toHaveURL(/schema\/Query\.tea\?/);
});

test('the map takes types by search, drops them by keyboard, and keeps the choice in the address', async ({
  app,
  page,
  github,
}) => {
  await app.visit('map', github.url);
  await expect(app.link('Repository', app.main)).toBeVisible();
  await app.search().fill('Gist');
  await app.search().press('Enter');
  await expect(app.link('Gist', app.main)).toBeInViewport();
  await app.button('Remove Issue').press('Enter');
  await page.reload();
  await expect(app.link('Gist', app.main)).toBeAttached();
  await expect(app.link('Issue', app.main)).toHaveCount(0);
});

test('a click on a change scrolls the diff to it', async ({ app, page }) => {
  const types = (type) => ({
    'a.graphql': Array.from({ length: 90 }, (_, index) => `type T${index} { a: ${type} }`).join('\n'),
  });
  await app.start();
  await app.choose(types('Int'));
  await app.holdsSnapshots(1);
  await app.choose(types('ID'));
  await app.link(/breaking$/).click();
  await page.getByText('Type changed').click();
  await app.button('Show T80.a in the diff').click();
  await expect(page.getByText('type T80 {')).toBeInViewport();
});

test('a supergraph shows its subgraphs in words, narrows to one, and gives its API', async ({ app, page }) => {
  const link = 'extend schema @link(url: "https://specs.apollo.dev/federation/v2.6", import: ["@key", "@tag"])';
  const { supergraphSdl } = composeServices(
    Object.entries({
      teas: 'type Query { tea: Tea } type Tea @key(fields: "id") { id: ID!, cost: Int @tag(name: "admin") }',
      ratings:
        'type Tea @key(fields: "id") { id: ID!, review: Review } type Review { stars: Int @tag(name: "public") }',
    }).map(([name, sdl]) => ({ name, typeDefs: parse16(`${link} ${sdl}`) })),
  );
  await app.start();
  await app.choose({ 'supergraph.graphql': supergraphSdl });
  await expect(app.region('Subgraphs')).toContainText(/ratings.*teas/);
  await app.goToType('@tag');
  await expect(app.region('Used by')).toContainText(/@tag\(name: "admin"\) 1\s*Tea\.cost/);
  await app.goToType('Tea');
  await expect(app.main.locator('article')).toContainText(/Key id in ratings and teas.*Resolved by ratings/);
  await expect(app.main.locator('article')).not.toContainText('join__');
  await page.getByLabel('Subgraph', { exact: true }).selectOption('teas');
  await expect(page.getByRole('navigation', { name: 'Types' }).getByRole('link')).toHaveText(['Query', 'Tea']);
  await page.getByLabel('Show as').selectOption('API');
  await app.holdsSnapshots(1);
  await page.reload();
  expect(await app.copied()).not.toContain('@');
});
