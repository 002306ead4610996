import { expect, test, vi } from 'vitest';
import { introspectionOf } from '../../tests/support/schemas';
import { createProfile } from '../../tests/support/tabs';
import { listSources } from './sources';

test('a refresh with the same bytes parses and compresses nothing, and writes only its time', async () => {
  let reply = JSON.stringify({ data: { __schema: introspectionOf('type Query { a: Int }') } });
  const { app } = createProfile(async () => new Response(reply)).openTab();
  await app.intake.submit('http://localhost:1/graphql');
  const [before] = await listSources();
  const [parse, put] = [vi.spyOn(JSON, 'parse'), vi.spyOn(IDBObjectStore.prototype, 'put')];
  const compress = vi.spyOn(globalThis, 'CompressionStream');

  await app.source.refreshInBackground({ id: 'run' });
  expect(parse).not.toHaveBeenCalledWith(reply);
  expect(compress).not.toHaveBeenCalled();
  expect(put.mock.contexts.map(({ name }) => name)).toEqual(['sources']);
  expect((await listSources())[0].checkedAt).toBeGreaterThan(before.checkedAt);

  vi.restoreAllMocks();
  reply = reply.replace('"name":"a"', '"name":"b"');
  await app.source.refresh();
  expect(app.source.store.getState().current.state.changes.total).toBe(2);
});
