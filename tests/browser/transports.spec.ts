import { setTimeout as sleep } from 'node:timers/promises';
import { useDeferStream as deferStreamPlugin } from '@graphql-yoga/plugin-defer-stream';
import { createSchema, createYoga } from 'graphql-yoga';
import { answering, executing, refusing, yoga } from '../support/servers';
import { expect, test } from './fixtures';

const kitchen = (slow) =>
  createYoga({
    logging: false,
    plugins: [deferStreamPlugin()],
    schema: createSchema({
      typeDefs: `scalar File input Note { photos: [File!]! }
        type Query { fast: Int, slow: Int, steps: [Int] } type Mutation { pin(note: Note!): String }`,
      resolvers: {
        Query: { fast: () => 1, slow: () => slow, steps: () => [1, sleep(50, 2), sleep(100, 3)] },
        Mutation: { pin: async (_, { note }) => (await Promise.all(note.photos.map((file) => file.text()))).join('+') },
      },
    }),
  });

test('@defer and @stream from Yoga show as they come', async ({ app, serve }) => {
  let release;
  await app.visit('run', (await serve(kitchen(new Promise((resolve) => (release = resolve))))).url);
  const response = await app.run('{ fast ... @defer { slow } }');
  await expect(response).toContainText(/Running.*pending.*"fast": 1/s);
  release(2);
  await expect(response).toContainText(/Success.*"fast": 1,\s*"slow": 2/s);
  await expect(await app.run('{ steps @stream(initialCount: 1) }')).toContainText(
    /Success.*parts.*\[\s*1,\s*2,\s*3\s*\]/s,
  );
});

test('the demo defers a field with graphql-js’s own incremental execution, in the format with ids', async ({
  app,
  page,
}) => {
  await app.visit('run', 'demo');
  await page.getByRole('combobox', { name: 'Examples' }).selectOption('Defer a slow field');
  await app.button('Run operation').click();
  await expect(app.region('Response')).toContainText('Pending: human (archives)');
  await expect(app.region('Response')).toContainText(/Success.*2 parts.*"name": "Luke Skywalker",\s*"dossier"/s);
});

test('files in a list inside an input are uploaded to Yoga', async ({ app, page, serve }) => {
  await app.visit('run/Mutation.pin', (await serve(kitchen())).url);
  for (const [index, name] of ['a', 'b'].entries()) {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      app.button(`Attach note.photos.${index}`).click(),
    ]);
    await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(name) });
  }
  expect(await app.copied('Copy code')).toContain(`-F '1=@"b";type=`);
  await app.button('Run operation').click();
  await expect(app.region('Response')).toContainText('"pin": "a+b"');

  await page
    .getByRole('button', { name: /^Remove the file/ })
    .first()
    .click();
  await app.button('Run operation').click();
  await expect(app.region('Response')).toContainText('"pin": "b"');
});

test('a subscription finds Yoga’s transport, remembers it, and gives the pane back', async ({ app, page, serve }) => {
  await app.visit('run', (await serve(yoga())).url);
  await expect(await app.run('subscription { brewing }')).toContainText(/Completed.*server-sent events.*3 events/);
  await page.reload();
  expect(await app.copied('Copy code')).toContain('text/event-stream');
  await expect(await app.run('subscription { nonsense }')).toContainText(/Closed.*nonsense/s);
  await expect(await app.run('{ teas { name } }')).toContainText('Success');
  await expect(app.region('Response')).not.toContainText('event');
});

test('after a load through a redirect, a mutation goes to the final address', async ({ app, serve }) => {
  const { url } = await serve(
    answering((request) =>
      request.url.endsWith('/') ? executing()(request) : { status: 307, headers: { location: '/graphql/' } },
    ),
  );
  await app.visit('run/Mutation.place', url);
  await expect(app.box('Operation')).toContainText('place');
  await app.button('Run operation').click();
  await expect(app.region('Response')).toContainText('"place": 1');
});

test('the picker builds a query on GitHub’s schema, follows the text, and can be undone', async ({
  app,
  page,
  github,
}) => {
  const box = (name) => app.region('Field picker').getByRole('checkbox', { name, exact: true });
  await app.visit('run', github.url);
  await box('license').click();
  await app.button('All plain fields of license').click();
  await expect(app.box('Operation')).toContainText(/license\(key: \$key\).*spdxId/);
  await box('license').click();
  await expect(app.box('Variables')).not.toContainText('key');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(box('license.body')).toBeChecked();
  await expect(app.box('Variables')).toContainText('"key"');
  await app.box('Operation').fill('{ license(');
  await expect(box('license')).toBeDisabled();
});

test('Undo in the picker takes back the tick, and not what was typed before it', async ({ app, page, shop }) => {
  await app.visit('run', shop.url);
  await app.box('Operation').fill('{ teas { name } }');
  await page.keyboard.type(' # typed');
  await app.region('Field picker').getByRole('checkbox', { name: 'node', exact: true }).click();
  await expect(app.box('Operation')).toContainText('node');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.box('Operation')).toHaveText('{ teas { name } } # typed');
});

for (const status of [403, 504]) {
  test(`a subscription that gets HTTP ${status} is not sent again by another transport`, async ({ app, serve }) => {
    const posts = [];
    const { url } = await serve(
      answering((request) => {
        if (!request.query.startsWith('subscription')) return executing()(request);
        posts.push(request);
        return refusing('This is not allowed', status);
      }),
    );
    await app.visit('run', url);
    await expect(await app.run('subscription { brewing }')).toContainText('opened no stream');
    expect(posts).toHaveLength(1);
  });
}
