import { createStore } from 'zustand/vanilla';
import { isAbort } from '../common/async/abort';
import { problemOf } from '../common/errors/problem';
import type { TaskScheduler } from '../platform/scheduler';
import type { ReadonlyStore } from './ReadonlyStore';

export interface Toast {
  readonly text: string;
  readonly isWarning: boolean;
}

export interface Toasts {
  readonly store: ReadonlyStore<Toast | undefined>;
  readonly showToast: (text: string, tone?: 'plain' | 'warning') => void;
  readonly showError: (error: unknown) => void;
}

const MILLISECONDS = { plain: 3000, warning: 10_000 };

export function createToasts(scheduler: TaskScheduler): Toasts {
  const store = createStore<Toast | undefined>(() => undefined);

  const showToast: Toasts['showToast'] = (text, tone = 'plain') => {
    const toast = { text, isWarning: tone === 'warning' };
    store.setState(toast, true);
    void scheduler.sleep(MILLISECONDS[tone]).then(() => store.getState() === toast && store.setState(undefined, true));
  };

  function showError(error: unknown): void {
    if (isAbort(error)) return;
    const { title, quote, advice } = problemOf(error);
    showToast([title, quote, advice].filter(Boolean).join(' '), 'warning');
  }

  return { store, showToast, showError };
}
