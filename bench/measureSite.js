import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { githubResponse } from './schemas.js';
import { medians } from './statistics.js';
import { at, timeCommand } from './timeCommand.js';

const SPECTAQL_CONFIG = `introspection: { introspectionFile: schema.json }
info: { title: API, description: A reference. }
servers: [{ url: "https://example.com/graphql", production: true }]`;

/** `schemascope --out` on GitHub's schema, beside SpectaQL, and alone on ten times that. */
export function measureSite(rounds) {
  return [1, 10].map((copies) => {
    const folder = mkdtempSync(join(tmpdir(), 'schemascope-bench-'));
    writeFileSync(join(folder, 'schema.json'), JSON.stringify(JSON.parse(githubResponse(copies)).data));
    writeFileSync(join(folder, 'config.yml'), SPECTAQL_CONFIG);
    const figures = Array.from({ length: copies === 1 ? rounds : 1 }, (_, round) => {
      const [time, memory] = timeCommand(folder, at('../bin/schemascope.js'), 'schema.json', '--out', `ours${round}`);
      return { time, memory };
    });
    // SpectaQL takes minutes, so it runs once.
    const spectaql = at('peers/node_modules/spectaql/bin/spectaql.js');
    const [theirTime, theirMemory] =
      copies > 1 ? [] : timeCommand(folder, spectaql, 'config.yml', '--target-dir', 'theirs');
    const sizes = {
      ours: pageSizes(join(folder, 'ours0')),
      theirs: copies === 1 && pageSizes(join(folder, 'theirs')),
    };
    rmSync(folder, { recursive: true });
    return { ...medians(figures), ...sizes, theirTime, theirMemory };
  });
}

function pageSizes(folder) {
  const pages = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html'));
  const sizes = pages
    .map((name) => readFileSync(join(folder, name)))
    .map((bytes) => ({ plain: bytes.length, gzipped: gzipSync(bytes).length }))
    .toSorted((a, b) => a.gzipped - b.gzipped);
  return {
    count: pages.length,
    total: sizes.reduce((sum, { plain }) => sum + plain, 0),
    median: sizes[Math.floor(sizes.length / 2)].gzipped,
    largest: sizes.at(-1).gzipped,
  };
}
