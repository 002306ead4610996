import { resolve } from 'node:path';
import { launch } from 'puppeteer-core';
import { findProgram } from '../../scripts/browser';
import { SHOP } from '../support/shop';
import { expect, test as base } from './fixtures';

const FIREFOX = findProgram('firefox-esr', 'firefox');

/** Playwright drives only its own build of Firefox, so these go through WebDriver BiDi. */
const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  firefox: async ({}, provide) => {
    const browser = await launch({
      browser: 'firefox',
      executablePath: FIREFOX,
      defaultViewport: { width: 1440, height: 900 },
    });
    await provide(browser);
    await browser.close();
  },
});
test.skip(FIREFOX === undefined && !process.env.CI, 'Firefox is not installed.');

test('in Firefox: the main job, paste, the editors and the map', async ({ firefox, host, shop }) => {
  const page = await firefox.newPage();
  const shows = (selector, text) =>
    expect
      .poll(() =>
        page.evaluate(
          (one) => [...document.querySelectorAll(one)].map((element) => element.textContent).join(),
          selector,
        ),
      )
      .toContain(text);
  const click = (tag, text) => page.locator(`::-p-xpath(//${tag}[normalize-space()="${text}"])`).click();
  const withControl = async (key) => {
    await page.keyboard.down('Control');
    await page.keyboard.press(key);
    await page.keyboard.up('Control');
  };
  const home = new URL('/tools/schemascope/', host.url).href;

  await page.goto(home);
  await page.locator('[aria-label="Endpoint URL"]').fill(shop.url);
  await page.keyboard.press('Enter');
  await click('nav[@aria-label="Types"]//a', 'Tea');
  await shows('h1', 'Tea');
  await click('a', 'SDL');
  await shows('.cm-line', 'type Query');
  expect(await page.$eval('.cm-content', (element) => getComputedStyle(element).whiteSpace)).toBe('pre');
  await click('a', 'Map');
  await page.waitForSelector('.graph-edge');

  await click('a', 'Run');
  await page.locator('.cm-content[aria-label="Operation"]').click();
  await page.keyboard.type('{ __typename }');
  await shows('[aria-label="Example response"]', '"Query"');
  await withControl('Enter');
  await shows('[aria-label="Response"]', 'Success');

  await click('button', 'Copy SDL');
  await shows('body', 'Copied the SDL');
  await page.locator('.cm-content[aria-label="Variables"]').click();
  await withControl('v');
  await shows('.cm-content[aria-label="Variables"]', SHOP.trimEnd().split('\n').at(-2).trim());

  await page.locator('.top-bar-home').click();
  await page.locator('.start [aria-label="Endpoint URL"]').click();
  await withControl('v');
  await shows('h1', 'Pasted schema');
});

test('Firefox installs the extension', async ({ firefox }) => {
  expect(await firefox.installExtension(resolve('dist-extension'))).toMatch(/^\{[\da-f-]+\}$/);
});
