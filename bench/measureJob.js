import { inFreshProfile, openTimed } from './browser.js';
import { CONTESTANTS } from './contestants.js';

const { link, ready } = CONTESTANTS.Schemascope;

/** From a link to the end of a task, each in a fresh profile. The user acts as soon as the first page has painted. */
export async function measureJob(server, { path }) {
  const endpoint = server.origin + path;
  const timeTo = (url, selectors, act) =>
    inFreshProfile(async (context) => {
      await context.grantPermissions(['clipboard-read', 'clipboard-write']);
      if (act) await context.addInitScript(actOncePainted, [ready, act]);
      return (await openTimed(context, server.origin + url, selectors)).time;
    });
  return {
    bare: await timeTo(`/bare/bare.html?endpoint=${endpoint}`, ['#root:not(:empty)']),
    copy: await timeTo(link(endpoint), ['.toast[data-tone=success]'], 'copy'),
    search: await timeTo(link(endpoint), ['[role=option][data-coordinate]'], 'search'),
  };
}

/** Runs in the page, so that the driver's round trips are not timed. */
function actOncePainted([selectors, act]) {
  addEventListener('DOMContentLoaded', async () => {
    await window.probe.painted(() => selectors.every((one) => document.querySelector(one)));
    if (act === 'copy') return document.querySelector('.top-bar .primary').click();
    document.querySelector('[role=combobox]').focus();
    return document.execCommand('insertText', false, 'merge pull request');
  });
}
