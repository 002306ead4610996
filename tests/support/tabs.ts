import { IDBFactory } from 'fake-indexeddb';
// oxlint-disable-next-line import/no-unassigned-import -- it installs the IndexedDB classes
import 'fake-indexeddb/auto';
import { WebStorage } from '../../src/platform/WebStorage';
import { createApp } from '../../src/state/createApp';
import { listSources } from '../../src/storage/sources';
import { JobRunner } from '../../src/worker/JobRunner';
import { jobStarter } from '../../src/worker/workers';

function memoryArea(onWrite = () => undefined, items = new Map()) {
  return {
    items,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => (items.set(key, value), onWrite()),
    removeItem: (key) => (items.delete(key), onWrite()),
  };
}

/**
 * One browser profile, without a browser: tabs share web storage, a database and a clock. Messages
 * between tabs wait for `deliver`, so that a tab can be stale. `answer` is the network. `gate` sees each call
 * to a worker first, and may hold it back or fail it.
 */
export function createProfile(answer, { gate = () => undefined, holdsReplies = () => false } = {}) {
  globalThis.indexedDB = new IDBFactory();
  const local = new Map();
  const tabs = [];
  const mail = [];
  let timers = [];
  let clock = Date.UTC(2026, 0, 1);
  let calls = 0;
  let heldInWorkers = 0;

  function openTab(hash = '') {
    const tab = { entries: [hash], index: 0, session: memoryArea(), onReturn: new Set(), workers: new Set() };
    const toOthers = (send) => tabs.filter((other) => other !== tab).forEach((other) => mail.push(() => send(other)));
    const area = memoryArea(() => toOthers((other) => other.browserStorage.notify()), local);
    const fetch = (url, init) => answer(url, init, tab);
    const write = (next, mode) => {
      if (next === tab.entries[tab.index]) return;
      if (mode === 'push') tab.entries.length = tab.index += 1;
      tab.entries[tab.index] = next;
    };
    tab.browserStorage = new WebStorage(() => area);
    tab.follow = (link) => (write(link, 'push'), tab.onAddress(false));
    tab.back = () => tab.index > 0 && ((tab.index -= 1), tab.onAddress(true));
    tab.app = createApp(
      {
        addressBar: {
          urlOf: String,
          fileUrl: String,
          hash: () => tab.entries[tab.index],
          write,
          onChange: (listener) => (tab.onAddress = listener),
        },
        tabStorage: new WebStorage(() => tab.session),
        browserStorage: tab.browserStorage,
        otherTabs: {
          post: (message) => toOthers((other) => other.onMessage(message)),
          onMessage: (listener) => (tab.onMessage = listener),
        },
        scheduler: {
          now: () => (clock += 10),
          sleep: (milliseconds) => new Promise((resolve) => timers.push({ at: clock + milliseconds, resolve })),
          afterPaint: async () => undefined,
          nextFrame: async () => undefined,
          isHidden: () => false,
          onReturn(listener, signal) {
            tab.onReturn.add(listener);
            signal.addEventListener('abort', () => tab.onReturn.delete(listener));
          },
        },
        persistence: { requestSilently: () => undefined },
        environment: () => ({ pageOrigin: 'http://localhost:4477', isOnline: true }),
        fetch,
      },
      jobStarter(() => {
        const ended = new AbortController();
        // An ended worker sends no more requests, and starts no more calls.
        const runner = new JobRunner(async (url, init) => {
          ended.signal.throwIfAborted();
          heldInWorkers += 1;
          return fetch(url, init).finally(() => (heldInWorkers -= 1));
        });
        const call = async (...args) => {
          await gate(args[2]);
          ended.signal.throwIfAborted();
          calls += 1;
          return runner.call(...args).finally(() => (calls -= 1));
        };
        tab.workers.add(runner);
        return { runner: { call }, terminate: () => (ended.abort(), tab.workers.delete(runner)) };
      }),
    );
    tabs.push(tab);
    tab.app.start();
    return tab;
  }

  /** Waits until only held replies and timers are left. */
  async function settle() {
    for (let quiet = 0; quiet < 4; quiet = calls <= (holdsReplies() ? heldInWorkers : 0) ? quiet + 1 : 0)
      await listSources();
  }

  return {
    local,
    openTab,
    settle,
    async deliver() {
      for (await settle(); mail.length > 0; await settle()) for (const send of mail.splice(0)) send();
    },
    async advance(milliseconds) {
      clock += milliseconds;
      const due = timers.filter(({ at }) => at <= clock);
      timers = timers.filter(({ at }) => at > clock);
      for (const { resolve } of due) resolve();
      await settle();
    },
  };
}
