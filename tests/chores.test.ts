import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { createChores } from '../src/state/chores';

test('chores wait for a load, run one at a time, and outlast one that fails or is withdrawn', async () => {
  const store = createStore(() => ({ candidate: { mode: 'link' } }));
  const chores = createChores({ store }, { sleep: () => sleep(1) });
  const log = [];
  const work = (name) => async () => {
    log.push(`${name} starts`);
    await sleep(5);
    log.push(`${name} ends`);
    if (name === 'a') throw new Error('Failed');
  };
  const all = Promise.allSettled([
    chores.run(0, work('a')),
    chores.run(0, work('b'), AbortSignal.abort()),
    chores.run(0, work('c')),
  ]);
  await sleep(20);
  expect(log).toEqual([]);
  store.setState({ candidate: undefined });
  expect((await all).map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
  expect(log.map((line) => line.slice(2))).toEqual(['starts', 'ends', 'starts', 'ends']);
});
