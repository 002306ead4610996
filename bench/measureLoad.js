import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { inFreshProfile, longestTask, openTimed } from './browser.js';
import { BUILD_FOLDER } from './build.js';

/** Opens a link in a fresh profile, and then once more in a new tab of that profile. */
export function measureLoad(server, { link, ready }, { path, settleMilliseconds }) {
  return inFreshProfile(async (context) => {
    const url = server.origin + link(server.origin + path);
    server.requests.length = 0;
    const { page, time, origin } = await openTimed(context, url, ready);
    // Work that a page puts off until after its first paint is still part of the load.
    await sleep(settleMilliseconds);
    const first = { firstVisit: time, longestTask: await longestTask(page) };
    const code = gzippedCode(server.requests.filter(({ at }) => at < origin + time));
    await page.close();
    return { ...first, code, secondVisit: (await openTimed(context, url, ready)).time };
  });
}

function gzippedCode(requests) {
  const paths = new Set(requests.map(({ path }) => path).filter((path) => /\.(?:js|css)$/.test(path)));
  return [...paths].reduce((total, path) => total + gzipSync(readFileSync(BUILD_FOLDER + path)).length / 1000, 0);
}

export function measureSlowLoad(server, { link, ready }, { path }) {
  return inFreshProfile(async (context) => ({
    slowVisit: (await openTimed(context, server.origin + link(server.origin + path), ready)).time,
  }));
}

/** From the link to a drawn map, or nothing if that takes more than `limit` milliseconds. */
export function measureMap(server, { link, map }, { path }, limit) {
  return inFreshProfile(async (context) => {
    const drawing = openTimed(context, server.origin + (map.link ?? link)(server.origin + path), map.ready);
    return (await Promise.race([drawing.catch(() => undefined), sleep(limit, undefined, { ref: false })]))?.time;
  });
}
