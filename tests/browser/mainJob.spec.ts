import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { githubJson, sdlOf } from '../support/schemas';
import { answering, executing, refusing, yoga } from '../support/servers';
import { SHOP } from '../support/shop';
import { expect, test } from './fixtures';

test('pastes a Yoga endpoint, browses its types and copies its SDL', async ({ app, page, serve }) => {
  await app.start();
  await app.submit((await serve(yoga())).url);
  await expect(app.main.locator('em')).toHaveText('tea');
  await app.goToType('Tea');
  await expect(page).toHaveTitle(/^Tea · /);
  await expect(app.main).toContainText('Use grade.');
  await expect(app.link('Object')).toHaveAttribute('href', 'https://spec.graphql.org/draft/#sec-Objects');
  await expect(page.getByTitle('A list (never null) of Garden (never null)')).toHaveText('[Garden!]!');
  await app.link('Garden', app.main).click();
  await expect(app.heading('Garden')).toBeFocused();
  expect(await app.copied('Copy definition')).toBe('type Garden {\n  country: String\n}\n');
  await page.goBack();
  await expect(app.heading('Tea')).toBeVisible();
  expect(await app.copied()).toBe(SHOP);
  expect(await app.downloaded('Download SDL')).toBe(SHOP);
});

test('does the same on GitHub’s schema, with CodeMirror loaded only for the SDL view', async ({
  app,
  page,
  github,
}) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text().catch(() => '')));
  const hasCodeMirror = async () => (await Promise.all(scripts)).some((text) => text.includes('cm-scroller'));

  await app.visit('schema/Repository.watchers', github.url);
  await expect(app.main.getByText('A list of users watching the repository.').first()).toBeInViewport();
  expect((await app.copied()) === (await sdlOf(githubJson()))).toBe(true);
  expect(await hasCodeMirror()).toBe(false);

  await app.view('SDL');
  await expect(page.locator('.cm-activeLine')).toHaveText('  watchers(');
  expect(await hasCodeMirror()).toBe(true);
  await app.view('Schema');
  await expect(app.heading('Repository')).toBeVisible();
});

test('Back returns to the line that was left', async ({ app, page, github }) => {
  await app.visit('schema/Repository', github.url);
  const link = app.link('StargazerConnection', app.region('Fields'));
  await expect(app.region(/^Used by/)).toBeAttached();
  await expect(app.link('watchers', app.region('Fields'))).toBeAttached();
  // In one task, so that no scroll event comes between the two.
  await link.evaluate((element) => {
    element.scrollIntoView({ block: 'center' });
    element.click();
  });
  await expect(app.heading('StargazerConnection')).toBeVisible();
  await page.goBack();
  await expect(link).toBeInViewport();

  // Leaving by the view bar is no click in the page, so only the scroll event can record this place.
  const other = app.link('codeOfConduct', app.region('Fields'));
  await other.scrollIntoViewIfNeeded();
  await app.view('SDL');
  await page.goBack();
  await expect(other).toBeInViewport();
});

test('Back returns to the first page’s line after a move in the address bar', async ({ app, page, github }) => {
  await app.visit('schema/Repository', github.url);
  const link = app.link('watchers', app.region('Fields'));
  await expect(app.region(/^Used by/)).toBeAttached();
  await link.click({ trial: true });
  await page.goto(page.url().replace('Repository', 'Issue'));
  await expect(app.heading('Issue')).toBeVisible();
  await page.goBack();
  await expect(link).toBeInViewport();
});

test('the SDL view colours, links, folds and finds', async ({ app, page, github }) => {
  await app.visit('sdl/License', github.url);
  await page
    .locator('.cm-content a[data-kind=interface]', { hasText: /^Node$/ })
    .first()
    .click();
  await expect(page.locator('.cm-activeLine')).toHaveText('interface Node {');
  await page.keyboard.press(process.platform === 'darwin' ? 'Meta+Alt+[' : 'Control+Shift+[');
  await expect(page.locator('.cm-activeLine')).toHaveText('interface Node {…}');
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('scalar X509Certificate');
  await page.keyboard.press('Enter');
  await expect(page.locator('.cm-activeLine')).toHaveText('scalar X509Certificate');
});

test('a page of 10,000 values holds only those near the screen', async ({ app, page }) => {
  await app.start();
  await app.choose({
    'big.graphql': `enum Big { ${Array.from({ length: 10_000 }, (_, index) => `V${index}`).join(' ')} }`,
  });
  await app.search().fill('Big.V9999');
  await app.search().press('Enter');
  await expect(app.link('V9999', app.main)).toBeInViewport();
  expect(await page.locator('main *').count()).toBeLessThan(2000);
  await page.getByRole('searchbox', { name: 'Filter enum values' }).fill('v1234');
  await expect(app.region('Values').getByRole('link')).toHaveText(['V1234']);
});

test('a load can be cancelled, and a failed one leaves the open schema in place', async ({ app, serve, shop }) => {
  await app.visit('schema/Tea', shop.url);
  await app.submit((await serve(answering(() => new Promise(() => undefined)))).url);
  await app.button('Cancel').click();
  await expect(app.button('Cancel')).toBeHidden();
  await app.submit((await serve(answering(() => refusing('Down for tea.', 503)))).url);
  await expect(app.alert).toContainText(/HTTP 503.*Down for tea/);
  await expect(app.heading('Tea')).toBeVisible();
});

test('CORS is named, and curl’s output can be pasted back in, also after a refusal', async ({ app, page, serve }) => {
  const { url } = await serve(answering(executing(), { cors: {} }));
  const paste = async (text) => {
    await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
    await page.keyboard.press('ControlOrMeta+v');
  };
  await app.start();
  await app.submit(url);
  await expect(app.alert).toContainText('CORS');
  await app.copied('Copy the command');
  await paste('{"errors":[{"message":"Cannot query field isOneOf"}]}');
  await expect(app.alert).toContainText('Cannot query field isOneOf');
  await expect(app.alert).toContainText('run this one');
  const [, body] = /--data-raw '(.*)'$/s.exec(await app.copied('Copy the command'));
  expect(body).not.toContain('isOneOf');
  expect(body).toContain('specifiedByURL');
  await paste(await (await fetch(url, { method: 'POST', body })).text());
  await app.goToType('Tea');
  expect(page.url()).toContain(`endpoint=${encodeURIComponent(url)}`);
  await app.holdsSnapshots(1);
});

test('a pasted curl command fills the URL and the headers', async ({ app, page, shop }) => {
  await app.start();
  await page.evaluate((text) => navigator.clipboard.writeText(text), `curl '${shop.url}' \\\n  -H 'x-key: marker'`);
  await app.box('Endpoint URL').press('ControlOrMeta+v');
  await expect(app.box('Endpoint URL')).toHaveValue(shop.url);
  await page.keyboard.press('Enter');
  await expect.poll(() => shop.requests[0]?.headers['x-key']).toBe('marker');
});

test('a dropped subgraph shows its directives and notes, and reopens', async ({ app, page }) => {
  await app.start();
  await expect(app.box('Endpoint URL')).toBeVisible();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(
      new File(['extend type Query { me: User } type User @key(fields: "id") { id: ID! @audit }'], 'users.graphql'),
    );
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await app.goToType('User');
  await app.holdsSnapshots(1);
  await page.reload();
  await expect(app.main.locator('header')).toContainText('@key(fields: "id")');
  await app.button('1 note').click();
  await expect(page.getByLabel('Schema notes')).not.toContainText('@key');
  await app.link('@audit', page.getByLabel('Schema notes')).click();
  await expect(app.region('Used by')).toContainText('User');
});

test('a link to a file that this browser lacks says so', async ({ app, page }) => {
  await page.goto(`${app.url}#/schema?source=file%3Aelsewhere.graphql`);
  await expect(app.alert).toContainText('does not hold the file');
});

test('a dropped folder opens, and after a syntax error the rest stays marked as incomplete', async ({
  app,
  page,
  context,
}, testInfo) => {
  const outputDir = testInfo.outputPath().replace(/[^/]*$/, 'folder');
  const files = {
    'a/s.graphql': 'type Query { a: Int }',
    'b/s.graphql': 'type Half { a: }\ntype Query { b: Int }',
    'node_modules/x.graphql': 'scalar Foreign',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(`${outputDir}/shop/${path}`), { recursive: true });
    writeFileSync(`${outputDir}/shop/${path}`, text);
  }
  await app.start();
  await expect(app.box('Endpoint URL')).toBeVisible();
  const devtools = await context.newCDPSession(page);
  const data = { items: [], files: [`${outputDir}/shop`], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
  await expect(app.alert).toContainText('shop/b/s.graphql, line 1');
  await app.button('Open the rest').click();
  await app.holdsSnapshots(1);
  await page.reload();
  await expect(app.button('Incomplete schema')).toBeVisible();
  expect(await app.copied()).toBe('type Query {\n  a: Int\n  b: Int\n}\n');
});
