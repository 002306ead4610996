import { expect, test, vi } from 'vitest';
import { introspectionOf } from './support/schemas';
import { createProfile } from './support/tabs';
import { listSources } from '../src/storage/sources';

test('a refresh that reads the same compresses nothing, and writes only its time', async () => {
  let reply = JSON.stringify({ data: { __schema: introspectionOf('type Query { a: Int }') } });
  const { app } = createProfile(async () => new Response(reply)).openTab();
  await app.intake.submit('http://localhost:1/graphql');
  const [before] = await listSources();
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  const compress = vi.spyOn(globalThis, 'CompressionStream');

  await app.source.refreshInBackground({ id: 'run' });
  expect(compress).not.toHaveBeenCalled();
  expect(put.mock.contexts.map(({ name }) => name)).toEqual(['sources']);
  expect((await listSources())[0].checkedAt).toBeGreaterThan(before.checkedAt);

  vi.restoreAllMocks();
  reply = reply.replace('"name":"a"', '"name":"b"');
  await app.source.refresh();
  expect(app.source.store.getState().current.state.changes.total).toBe(2);
});

test('a named snapshot that was taken with headers counts as saved in a tab without them', async () => {
  const profile = createProfile(async () =>
    Response.json({ data: { __schema: introspectionOf('type Query { a: Int }') } }),
  );
  const first = profile.openTab();
  await first.app.intake.submit(`curl http://localhost:1/graphql -H 'X-Key: 1'`);
  await first.app.library.nameSnapshot(first.app.source.store.getState().current.savedAs, 'Release');
  const { source } = profile.openTab(first.entries.at(-1)).app;
  await profile.deliver();
  await source.refresh();
  await source.refreshInBackground({ id: 'run' });
  expect(source.store.getState().current.state.save.name).toBe('saved');
});
