import { session } from './session';

/** Resolves after `milliseconds` at least, once no schema is being waited for or stored. */
export async function whenIdle(milliseconds: number): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve, milliseconds));
  while (isBusy());
}

function isBusy(): boolean {
  const { load, keeping } = session.getState();
  return keeping > 0 || (load !== undefined && load.mode !== 'quiet');
}
