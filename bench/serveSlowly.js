import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { BUILD_FOLDER } from './build.js';

const LATENCY_MILLISECONDS = 40;
const BYTES_PER_MILLISECOND = 20_000 / 8;
const PACKET_BYTES = 16_000;
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** As `serve`, gzipped and over one shared line of 20 Mbit/s. It slows the server, since a browser's own throttle can miss workers. */
export async function serveSlowly(responses) {
  const compressed = new Map(responses.map((body, index) => [`/graphql/${index}`, gzipSync(body)]));
  for (const path of readdirSync(BUILD_FOLDER, { recursive: true }).filter(extname))
    compressed.set(`/${path.replaceAll(sep, '/')}`, gzipSync(readFileSync(`${BUILD_FOLDER}/${path}`)));
  let freeAt = 0;
  const server = createServer(async (request, response) => {
    const path = request.url.split('?')[0].replace(/\/$/, '/index.html');
    if (!compressed.has(path)) return void response.writeHead(404).end();
    await sleep(LATENCY_MILLISECONDS);
    const body = compressed.get(path);
    response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/json', 'content-encoding': 'gzip' });
    for (let start = 0; start < body.length && !response.destroyed; start += PACKET_BYTES) {
      const packet = body.subarray(start, start + PACKET_BYTES);
      // Timers fire a little late, which must not count as idle time on the line.
      freeAt = Math.max(freeAt, performance.now() - (start > 0 ? 20 : 0)) + packet.length / BYTES_PER_MILLISECOND;
      if (freeAt > performance.now()) await sleep(freeAt - performance.now());
      response.write(packet);
    }
    response.end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, close: () => server.close() };
}
