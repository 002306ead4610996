import { nextTask } from '../common/async/nextTask';

export interface TaskScheduler {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
  afterPaint(): Promise<void>;
  /** Resolves once the page has been laid out and drawn again, which is a little before that reaches the screen. */
  nextFrame(): Promise<void>;
  isHidden(): boolean;
  /** Calls `listener` when the user returns to the tab or the network does, until `signal` aborts. */
  onReturn(listener: () => void, signal: AbortSignal): void;
}

/** A hidden tab never paints. */
const PAINT_TIMEOUT_MILLISECONDS = 250;

export const browserScheduler: TaskScheduler = {
  now: () => Date.now(),
  sleep: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
  afterPaint,
  nextFrame: () =>
    new Promise((resolve) => {
      requestAnimationFrame(() => void nextTask().then(resolve));
      setTimeout(resolve, PAINT_TIMEOUT_MILLISECONDS);
    }),
  isHidden: () => document.hidden,
  onReturn(listener, signal) {
    for (const type of ['focus', 'online', 'visibilitychange']) addEventListener(type, listener, { signal });
  },
};

/** Resolves once what is on its way to the screen has got there. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)));
    setTimeout(resolve, PAINT_TIMEOUT_MILLISECONDS);
  });
}
