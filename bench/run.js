// Measures Schemascope beside its peers, and prints the tables of docs/performance.md.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { inFreshProfile } from './browser.js';
import { buildPages } from './build.js';
import { CONTESTANTS } from './contestants.js';
import { measureCheck } from './measureCheck.js';
import { measureJob } from './measureJob.js';
import { measureLoad, measureMap, measureSlowLoad } from './measureLoad.js';
import { measureGrowth, measureMemory } from './measureMemory.js';
import { measureSite } from './measureSite.js';
import { measureUse } from './measureUse.js';
import { report } from './report.js';
import { githubResponse } from './schemas.js';
import { serve } from './serve.js';
import { serveSlowly } from './serveSlowly.js';
import { medians } from './statistics.js';

const SIZES = [
  { name: 'GitHub', copies: 1, path: '/graphql/0', settleMilliseconds: 3000 },
  { name: 'Ten times', copies: 10, path: '/graphql/1', settleMilliseconds: 8000 },
];

const MAP_LIMIT_MILLISECONDS = 30_000;

const rounds = Number(parseArgs({ options: { rounds: { type: 'string', default: '5' } } }).values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number, such as 5.');

await buildPages();
const responses = SIZES.map(({ copies }) => githubResponse(copies));
const [server, isolated] = [await serve(responses), await serve(responses, { isIsolated: true })];

const slow = await serveSlowly(responses);

const results = [];
for (const size of SIZES) results.push(await measureSize(size));
const growth = await measureGrowth(isolated, CONTESTANTS.Schemascope, SIZES[0]);
const maps = {
  limit: MAP_LIMIT_MILLISECONDS,
  ours: await measureMap(server, CONTESTANTS.Schemascope, SIZES[0], MAP_LIMIT_MILLISECONDS),
  theirs: await measureMap(server, CONTESTANTS.Voyager, SIZES[0], MAP_LIMIT_MILLISECONDS),
};
const [check, site] = [measureCheck(rounds), measureSite(rounds)];
const chromium = await inFreshProfile((context) => context.browser().version());
console.log(`\nChromium ${chromium}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${rounds}.\n`);
console.log(report(results, growth, maps, check, site));
server.close();
isolated.close();
slow.close();

/** The pages take turns, so that a slow minute of the machine falls on all alike. */
async function measureSize(size) {
  const runs = {};
  const memory = {};
  for (let round = 1; round <= rounds; round += 1) {
    console.error(`${size.name}: round ${round} of ${rounds}`);
    const record = (name, figures) => ((runs[name] ??= [])[round - 1] = { ...runs[name][round - 1], ...figures });
    for (const [name, contestant] of Object.entries(CONTESTANTS)) {
      record(name, await measureLoad(server, contestant, size));
      record(name, await measureSlowLoad(slow, contestant, size));
      // Memory hardly varies between runs.
      if (round === 1) memory[name] = await measureMemory(isolated, contestant, size);
      record(name, memory[name]);
    }
    record('Schemascope', await measureJob(server, size));
    record('Schemascope', await measureUse(server, size));
  }
  return Object.fromEntries(Object.entries(runs).map(([name, figures]) => [name, medians(figures)]));
}
