import { createStore } from 'zustand/vanilla';
import { problemOf } from '../common/problem';
import { isAbort } from '../worker/WorkerThread';

export interface Toast {
  readonly text: string;
  readonly isWarning: boolean;
}

const MILLISECONDS = { plain: 3000, warning: 10_000 };

export const toast = createStore<Toast | undefined>(() => undefined);

let timer: ReturnType<typeof setTimeout> | undefined;

export function say(text: string, tone: keyof typeof MILLISECONDS = 'plain'): void {
  toast.setState({ text, isWarning: tone === 'warning' }, true);
  clearTimeout(timer);
  timer = setTimeout(() => toast.setState(undefined, true), MILLISECONDS[tone]);
}

export function sayProblem(error: unknown): void {
  if (isAbort(error)) return;
  const { title, quote, advice } = problemOf(error);
  say([title, quote, advice].filter(Boolean).join(' '), 'warning');
}
