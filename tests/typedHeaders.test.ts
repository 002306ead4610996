/** Headers that are typed and not yet in use reach only the server that they were shown beside. */
import { expect, test } from 'vitest';
import { introspectionOf } from './support/schemas';
import { createProfile } from './support/tabs';

const [A, B] = ['http://localhost:1/a', 'http://localhost:2/b'];
const SDL = 'type Query { a: Int } type Mutation { m: Int }';

function openTab() {
  const received = [];
  const { app } = createProfile(async (url, { headers, body }) => {
    received.push(`${url} ${new Headers(headers).get('x-key')}`);
    if (body.includes('mutation {')) return new Promise(() => {});
    return Response.json({ data: { __schema: introspectionOf(SDL) } });
  }).openTab();
  return { app, received };
}

async function replaceTokenOfA() {
  const { app, received } = openTab();
  app.endpointForm.edit(undefined, { headers: 'X-Key: old' });
  await app.intake.submit(A);
  app.endpointForm.showHeaders(true);
  app.endpointForm.edit(A, { headers: 'X-Key: new' });
  return { app, received, form: app.endpointForm };
}

test('a token behind a closed panel goes to neither server once the URL changes', async () => {
  const { app, received, form } = await replaceTokenOfA();
  form.showHeaders(false);
  for (const url of [B, A]) {
    form.type(url);
    await app.intake.submit();
  }
  expect(new Set(received)).toEqual(new Set([`${A} old`, `${B} null`]));
});

test('Escape after a stray key in the URL keeps the typed token', async () => {
  const { form } = await replaceTokenOfA();
  form.type(`${A}x`);
  form.revert(A);
  expect([form.settingsFor(A).headers, form.isWaiting(A)]).toEqual(['X-Key: new', true]);
});

test.each([
  ['open', true, [], 'typed'],
  ['closed', false, [], 'null'],
  ['open, and a pasted command', true, [['X-Key', 'pasted']], 'pasted'],
])('under “Send to”, with the panel %s', async (_, isShown, headers, token) => {
  const { app, received } = openTab();
  await app.source.loadFiles([new File([SDL], 'a.graphql')]);
  const { destination, draft, send } = await app.openRun(app.source.store.getState().current.source);
  destination.commitSendTo(A);
  destination.showHeaders(isShown);
  destination.editSettings({ headers: 'X-Key: typed' });
  destination.fillSendTo({ url: B, headers });
  draft.edit({ query: '{ a }' });
  await send();
  expect(received).toEqual([`${B} ${token}`]);
});

test('a draft that is brought back still knows that its mutation was sent', async () => {
  const { app } = openTab();
  await app.intake.submit(A);
  const { draft, send } = await app.openRun(A);
  draft.replace({ query: 'mutation { m }', variables: '' });
  void send();
  draft.replace({ query: '{ a }', variables: '' });
  expect(draft.store.getState().mutation).toBeUndefined();
  draft.restore(draft.store.getState().earlier[0]);
  expect(draft.store.getState()).toMatchObject({ query: 'mutation { m }', mutation: 'sent' });
});
