import { chromium } from '@playwright/test';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/opt/google/chrome/chrome',
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => {
    const folder = process.env[name];
    return folder ? join(folder, 'Google/Chrome/Application/chrome.exe') : [];
  }),
];

/**
 * The path of Chrome or Chromium. Where there is none, it installs one and says so.
 * @returns {string}
 */
export function ensureBrowser() {
  const chosen = process.env['CHROME_PATH'];
  if (chosen && !existsSync(chosen))
    throw new Error(`CHROME_PATH is ${chosen}, which does not exist. Correct it, or unset it.`);
  const path = chosen || (findBrowser() ?? installBrowser());
  if (path === undefined)
    throw new Error('No Chrome or Chromium could be found or installed. Install one, and set CHROME_PATH to it.');
  return path;
}

/** @returns {string | undefined} */
function findBrowser() {
  return [...COMMANDS.flatMap(placesOnPath), ...USUAL_PLACES, chromium.executablePath()].find((path) =>
    existsSync(path),
  );
}

/** @returns {string | undefined} */
function installBrowser() {
  const hasApt = process.getuid?.() === 0 && placesOnPath('apt-get').some((path) => existsSync(path));
  const ways = {
    ...(hasApt && {
      'Debian’s chromium package': 'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium',
    }),
    'Playwright’s Chromium': 'npx playwright install chromium --no-shell',
  };
  for (const [what, command] of Object.entries(ways)) {
    console.log(`No Chrome or Chromium was found. Installing ${what}…`);
    try {
      execSync(command, {
        stdio: ['ignore', 'ignore', 'inherit'],
        env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      });
      return findBrowser();
    } catch {
      console.log(`Installing ${what} failed.`);
    }
  }
  return undefined;
}

/**
 * The path of the first of these programs that is installed.
 * @param {string[]} commands
 * @returns {string | undefined}
 */
export function findProgram(...commands) {
  return commands
    .flatMap((command) => [...placesOnPath(command), `/usr/sbin/${command}`])
    .find((path) => existsSync(path));
}

/**
 * @param {string} command
 * @returns {string[]}
 */
function placesOnPath(command) {
  return (process.env['PATH'] ?? '').split(delimiter).map((folder) => join(folder, command));
}
