import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { exchange } from './exchange';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function startExchange() {
  let body;
  const response = new Response(new ReadableStream({ start: (controller) => void (body = controller) }));
  const reports = [];
  const reply = exchange(
    { url: 'http://localhost/graphql', method: 'POST', headers: [] },
    { fetch: async () => response, credentials: { headers: [] }, onProgress: (bytes) => reports.push(bytes) },
  );
  return { body, reports, reply };
}

test('a reply that stalls reports all the bytes that came, and nothing after its end', async () => {
  const { body, reports, reply } = startExchange();
  body.enqueue(new Uint8Array(10));
  body.enqueue(new Uint8Array(5));
  await vi.advanceTimersByTimeAsync(1000);
  expect(reports).toEqual([15]);
  body.enqueue(new Uint8Array(1));
  body.close();
  expect((await reply).bytes).toHaveLength(16);
  await vi.advanceTimersByTimeAsync(1000);
  expect(reports).toEqual([15]);
});
