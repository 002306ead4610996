import { setTimeout as sleep } from 'node:timers/promises';
import { inFreshProfile, longestTask, openTimed } from './browser.js';
import { CONTESTANTS } from './contestants.js';
import { percentile } from './statistics.js';

const { link, ready } = CONTESTANTS.Schemascope;
const SEARCHES = ['Repository.issues', 'merge pull request', 'PRRT', 'Repositroy', 'created', 'star a'];
const CLICKS = 40;
const PAUSE_MILLISECONDS = 150;

/** Searches, browses and opens the SDL, as a reader would. */
export function measureUse(server, { path, settleMilliseconds }) {
  return inFreshProfile(async (context) => {
    const { page } = await openTimed(context, server.origin + link(server.origin + path), ready);
    await sleep(settleMilliseconds);
    // The clicks are spread over every type, which the topics fold away.
    await page.getByRole('button', { name: 'By kind' }).click();
    return {
      keystroke: percentile(await timeKeystrokes(page), 0.95),
      click: percentile(await timeClicks(page), 0.95),
      sdlTask: await longestSdlTask(page),
      runTask: await longestRunTask(page, settleMilliseconds),
    };
  });
}

async function timeKeystrokes(page) {
  const times = [];
  for (const search of SEARCHES) {
    await page.getByRole('combobox', { name: 'Search schema' }).fill('');
    for (const key of search) {
      await sleep(PAUSE_MILLISECONDS);
      times.push(await timeInput(page, 'keydown', '[role=listbox][aria-busy=false]', () => page.keyboard.press(key)));
    }
  }
  await page.keyboard.press('Escape');
  return times;
}

/** The first clicks are on the roots, whose pages are among the longest. The rest are spread over the list. */
async function timeClicks(page) {
  const times = [];
  for (let click = 0; click < CLICKS; click += 1) {
    await page
      .locator('.type-rows')
      .evaluate((list, share) => list.scrollTo(0, list.scrollHeight * share), click < 2 ? 0 : click / CLICKS);
    await sleep(PAUSE_MILLISECONDS);
    const { x, y, height } = await page.locator('.type-rows').boundingBox();
    const row = page.locator('.type-rows a:not([aria-current])').nth(click < 2 ? 0 : 10);
    const box = await row.boundingBox();
    if (box.y < y || box.y > y + height) throw new Error('The row to click is off the screen.');
    const shown = `.type-rows [aria-current][title="${await row.getAttribute('title')}"]`;
    times.push(await timeInput(page, 'click', shown, () => page.mouse.click(x + 60, box.y + 10)));
  }
  return times;
}

/** From the input event to the paint after `selector` matches. */
async function timeInput(page, type, selector, act) {
  await page.evaluate(
    ([eventType, shown]) => {
      window.answered = new Promise((resolve) => {
        const wait = async ({ timeStamp }) => {
          // The page as it was before the input may match too.
          let looks = 0;
          resolve((await window.probe.painted(() => (looks += 1) > 1 && document.querySelector(shown))) - timeStamp);
        };
        addEventListener(eventType, wait, { once: true, capture: true });
      });
    },
    [type, selector],
  );
  await act();
  return page.evaluate(() => window.answered);
}

async function longestSdlTask(page) {
  await page.locator('.type-rows').evaluate((list) => list.scrollTo(0, 0));
  await page.getByRole('link', { name: 'Query', exact: true }).first().click();
  await sleep(1000);
  await longestTask(page);
  await page.getByRole('link', { name: 'SDL', exact: true }).click();
  await page.locator('.cm-content').press('Control+End');
  await sleep(1000);
  return longestTask(page);
}

async function longestRunTask(page, settleMilliseconds) {
  await page.getByRole('link', { name: 'Run', exact: true }).click();
  await page.getByRole('textbox', { name: 'Operation' }).waitFor();
  await sleep(settleMilliseconds / 2);
  return longestTask(page);
}
