import { chromium } from '@playwright/test';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureBrowser } from '../scripts/browser.js';

/** The browser's own start-up must not count against the first page. */
const START_UP_MILLISECONDS = 1500;

/** Runs `work` with a browser context on a new profile, which is on disk as a user's is. */
export async function inFreshProfile(work) {
  const context = await chromium.launchPersistentContext('', {
    executablePath: ensureBrowser(),
    viewport: { width: 1440, height: 900 },
    args: ['--enable-blink-features=ForceEagerMeasureMemory', '--js-flags=--expose-gc'],
  });
  try {
    await context.addInitScript(installProbe);
    await sleep(START_UP_MILLISECONDS);
    return await work(context);
  } finally {
    await context.close();
  }
}

/** Opens `url` in a new tab, and gives the time from the start of navigation to the paint that shows `selectors`. */
export async function openTimed(context, url, selectors) {
  const page = await context.newPage();
  await page.addInitScript((all) => {
    addEventListener('DOMContentLoaded', () => {
      window.opened = window.probe.painted(() => all.every((one) => document.querySelector(one)));
    });
  }, selectors);
  await sleep(START_UP_MILLISECONDS / 3);
  await page.goto(url, { waitUntil: 'domcontentloaded', timeout: 0 });
  return {
    page,
    ...(await page.evaluate(async () => ({ time: await window.opened, origin: performance.timeOrigin }))),
  };
}

export function longestTask(page) {
  return page.evaluate(() => window.probe.takeLongestTask());
}

/** Runs in each page. */
function installProbe() {
  // The browser reports no task shorter than this.
  const SHORTEST = 50;
  let longest = SHORTEST;
  new PerformanceObserver((list) => {
    longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });

  window.probe = {
    takeLongestTask() {
      const taken = longest;
      longest = SHORTEST;
      return taken;
    },
    /** When the first frame in which `holds` is true has been laid out and painted. */
    painted: (holds) =>
      new Promise((resolve) => {
        const finish = () => scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' });
        // Only a change wakes it, so that waiting takes no time from the page.
        const observer = new MutationObserver(check);
        observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
        function check() {
          if (!holds()) return;
          observer.disconnect();
          requestAnimationFrame(finish);
        }
        check();
      }),
  };
}
