import { setTimeout as sleep } from 'node:timers/promises';
import { inFreshProfile, openTimed } from './browser.js';

/** Of a page and its workers after a load. A busy worker is left out, which favours its page. */
export function measureMemory(server, { link, ready, hasBusyWorker }, { path, settleMilliseconds }) {
  return inFreshProfile(async (context) => {
    if (hasBusyWorker) await context.addInitScript(stopWorkersAtOnce);
    const { page } = await openTimed(context, server.origin + link(server.origin + path), ready);
    await sleep(settleMilliseconds);
    return { memory: await memoryOf(page) };
  });
}

/** Loads twenty versions of a schema in one tab, by Refresh, and gives the memory after the second and after the last. */
export function measureGrowth(server, { link }, { path, settleMilliseconds }) {
  return inFreshProfile(async (context) => {
    const page = await context.newPage();
    await page.goto(server.origin + link(`${server.origin}${path}/changing`));
    const memoryAfter = async (first, last) => {
      for (let version = first; version <= last; version += 1) {
        await sleep(settleMilliseconds / 2);
        await page.getByRole('button', { name: 'Refresh', exact: true }).click();
      }
      await sleep(settleMilliseconds);
      return memoryOf(page);
    };
    return { afterTwo: await memoryAfter(2, 2), afterTwenty: await memoryAfter(3, 20) };
  });
}

/** In MB, after a garbage collection. */
function memoryOf(page) {
  return page.evaluate(async () => (await performance.measureUserAgentSpecificMemory()).bytes / 1e6);
}

function stopWorkersAtOnce() {
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.terminate();
    }
  };
}
