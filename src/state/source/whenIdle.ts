import type { App } from '../createApp';
import type { SourceState } from './slots';
import { awaitedLoad } from './source';

/** Resolves after `milliseconds` at least, once no schema is being waited for or saved. */
export async function whenIdle({ source, platform }: App, milliseconds: number): Promise<void> {
  const isBusy = (state: SourceState): boolean =>
    awaitedLoad(state) !== undefined || state.current?.state.save.name === 'saving';
  do await platform.scheduler.sleep(milliseconds);
  while (isBusy(source.store.getState()));
}
