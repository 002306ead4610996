import { createServer } from 'node:http';
import sirv from 'sirv';
import { BUILD_FOLDER } from './build.js';

/** A page must be isolated to measure its own memory. That costs it a new process, so timed pages are not. */
const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

/** Serves the built pages, and each of `responses` under `/graphql/<its index>`. With `/changing`
 * after that, each response differs from the last. It logs the files asked for. */
export async function serve(responses, { isIsolated = false } = {}) {
  const files = sirv(BUILD_FOLDER, { maxAge: 3600 });
  const requests = [];
  let version = 0;
  const server = createServer((request, response) => {
    if (isIsolated) for (const [name, value] of Object.entries(ISOLATED)) response.setHeader(name, value);
    const [, index, isChanging] = /^\/graphql\/(\d+)(\/changing)?/.exec(request.url) ?? [];
    if (index !== undefined) {
      const body = isChanging
        ? String(responses[index]).replace('"description":"', `$&v${(version += 1)} `)
        : responses[index];
      return response.setHeader('content-type', 'application/json').end(body);
    }
    requests.push({ path: request.url, at: Date.now() });
    return files(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, close: () => server.close() };
}
