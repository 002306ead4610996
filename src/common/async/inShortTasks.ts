import { nextTask } from './nextTask';

const TASK_MILLISECONDS = 15;

/** Runs long work to its end, and lets other tasks in wherever it yields. */
export async function inShortTasks<T>(steps: Generator<void, T>): Promise<T> {
  let startedAt = performance.now();
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() - startedAt < TASK_MILLISECONDS) continue;
    await nextTask();
    startedAt = performance.now();
  }
}

/** Runs the same work without a pause. */
export function toEnd<T>(steps: Generator<void, T>): T {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}
