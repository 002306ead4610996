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

/** Opens twenty sources in one tab, and gives the memory after the second and after the last. */
export function measureGrowth(server, { link }, { path, settleMilliseconds }) {
  return inFreshProfile(async (context) => {
    const page = await context.newPage();
    const memoryAfter = async (first, last) => {
      for (let source = first; source <= last; source += 1) {
        await page.goto(server.origin + link(`${server.origin}${path}/${source}`));
        await page.waitForFunction((label) => document.title.includes(label), `${path}/${source} `);
        await sleep(settleMilliseconds / 3);
      }
      await sleep(settleMilliseconds);
      return memoryOf(page);
    };
    return { afterTwo: await memoryAfter(1, 2), afterTwenty: await memoryAfter(3, 20) };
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
