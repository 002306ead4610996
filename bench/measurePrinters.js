import { inFreshProfile } from './browser.js';

/** Times one side in a page of its own: `ours`, or `theirs` for graphql-js. */
export function measurePrinter(server, side, { path }) {
  return inFreshProfile(async (context) => {
    const page = await context.newPage();
    await page.goto(`${server.origin}/printer/`);
    return page.evaluate((args) => window.timePrinter(...args), [side, path]);
  });
}
