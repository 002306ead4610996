import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { CLIENT, TEAS, writeProject } from '../support/projects';
import { answering, executing } from '../support/servers';
import { App, expect, test } from './fixtures';

const TWO = { ...CLIENT, 'main.graphql': TEAS, 'staging.graphql': `${TEAS} scalar Staged`, '.env': 'KEY=hunter2' };
const chooser = (page) => page.getByRole('combobox', { name: 'Schema in this project' });

test('a folder’s schemas are one choice apart, also after a reload, each with its own history', async ({
  app,
  page,
}, testInfo) => {
  await app.start();
  await page.locator('input[webkitdirectory]').setInputFiles(writeProject(testInfo.outputPath('app'), TWO));
  await app.view('Usage');
  await expect(app.region('Invalid')).toContainText('src/list.graphql:2');
  await expect(app.region('Deprecated')).toContainText('Ask the shelf.');
  await app.holdsSnapshots(1);

  await expect(async () => {
    await page.reload();
    await expect(chooser(page)).toBeVisible({ timeout: 3000 });
  }).toPass();
  await chooser(page).selectOption('staging.graphql');
  await app.goToType('Staged');
  await chooser(page).selectOption('main.graphql');
  await expect(app.link('Staged')).toBeHidden();
  await app.holdsSnapshots(2);
  await page.goBack();
  await expect(app.heading('Staged')).toBeVisible();
});

test('the command follows the chosen schema of a project', async ({ app, page }, testInfo) => {
  const folder = writeProject(testInfo.outputPath('app'), TWO);
  const command = spawn(process.execPath, ['bin/schemascope.js', folder, '--port', '0']);
  try {
    const [url] = /http\S+/.exec(await once(command.stdout, 'data'));
    await page.goto(url);
    await chooser(page).selectOption('staging.graphql');
    await app.goToType('Staged');
    await page.reload();
    await app.tick('Watch');
    writeProject(folder, { 'staging.graphql': `${TEAS} scalar Added` });
    await app.goToType('Added');
    expect([
      (await fetch(`${url}schema/app/.env`)).status,
      (await fetch(`${url}schema/app/src/page.ts`)).status,
    ]).toEqual([404, 404]);
  } finally {
    command.kill();
  }
});

test('operations that are added to an endpoint mark its changes, open in Run, travel in an export, and can be removed', async ({
  app,
  page,
  serve,
}, testInfo) => {
  let sdl = TEAS;
  const { url } = await serve(answering((request) => executing(sdl)(request)));
  await app.visit('changes', url);
  await expect(app.link('Usage')).toBeHidden();
  const [picker] = await Promise.all([page.waitForEvent('filechooser'), app.button('Add your operations').click()]);
  await picker.setFiles(writeProject(testInfo.outputPath('app'), CLIENT));
  await expect(page.getByText('They stay in this browser')).toBeVisible();

  await app.start();
  const exported = await app.downloaded(/^Export/);
  await app.inDatabase((database) =>
    database.transaction('bodies', 'readwrite').objectStore('bodies').delete(IDBKeyRange.bound('project:', 'project;')),
  );
  await page
    .locator('input[type=file]:not([multiple], [webkitdirectory])')
    .setInputFiles({ name: 'export.json', mimeType: 'text/plain', buffer: Buffer.from(exported) });
  await expect(page.getByText('Nothing to import')).toBeVisible();

  await app.visit('schema/Tea.name', url);
  await app.region('Your operations').getByRole('button', { name: 'Open Page in Run' }).click();
  await expect(app.box('Operation')).toContainText('fragment Label');
  sdl = TEAS.replace('id: ID, name: String,', 'id: ID,').replace(', blend: Tea', '');
  await app.button('Refresh').click();
  await app.view('Changes');
  await expect(app.main).toContainText('2 breaking changes, 1 operation affected');

  await app.view('Usage');
  await app.main.getByRole('button', { name: /your operations|^Remove/ }).click();
  await page
    .getByRole('button', { name: /^(?:Yes|Delete|Remove)/ })
    .last()
    .click();
  await expect(app.button('Add your operations')).toBeVisible();
});

test('an open tab follows the operations that another tab adds, replaces and removes', async ({
  app,
  page,
  context,
  serve,
}, testInfo) => {
  const { url } = await serve(answering(executing(TEAS)));
  const add = async (button, folder) => {
    const [picker] = await Promise.all([page.waitForEvent('filechooser'), app.button(button).click()]);
    await picker.setFiles(folder);
  };
  await app.visit('usage', url);
  await app.holdsSnapshots(1);
  const other = new App(await context.newPage(), app.url);
  await other.visit('usage', url);
  await expect(other.button('Add your operations')).toBeVisible();

  await page.bringToFront();
  await add('Add your operations', writeProject(testInfo.outputPath('first'), CLIENT));
  await expect(other.main).toContainText('in first/');
  await add('Replace…', writeProject(testInfo.outputPath('second'), { 'a.graphql': '{ __typename }' }));
  await expect(other.main).toContainText('in second/');
  await app.main.getByRole('button', { name: /your operations|^Remove/ }).click();
  await page
    .getByRole('button', { name: /^(?:Yes|Delete|Remove)/ })
    .last()
    .click();
  await expect(other.button('Add your operations')).toBeVisible();
});

test('Usage lists an unused deprecation, and Changes advises on one without a reason', async ({
  app,
  page,
}, testInfo) => {
  const open = async (more) => {
    await app.start();
    const files = {
      'schema.graphql': `type Query { tea: Int, old: Int @deprecated(reason: "Use tea.") ${more} }`,
      'a.graphql': '{ tea }',
    };
    await page.locator('input[webkitdirectory]').setInputFiles(writeProject(testInfo.outputPath('app'), files));
  };
  await open('');
  await app.view('Usage');
  await expect(page.getByRole('region', { name: /^Unused deprecations/ })).toContainText(/Query.old\s*Use tea/);
  await app.holdsSnapshots(1);
  await open('older: Int @deprecated');
  await app.holdsSnapshots(2);
  await app.view(/^Changes/);
  await expect(page.getByRole('region', { name: /^Advice/ })).toContainText(/Query.older.*gives no reason/);
});
