import { problemOf } from '../../common/errors/problem';
import { isEndpoint, type SourceId } from '../../common/sources/source';
import type { Address } from '../navigation/address';
import type { LoadContext } from './load';
import { openLive, refreshInBackground } from './loadLive';
import { openStored } from './openStored';
import { unopenedHost } from './problems';
import type { LoadFailure } from './slots';

/** Opens what the address bar names. `isTraversal` is for Back and Forward. */
export async function followLink(context: LoadContext, isTraversal: boolean): Promise<void> {
  const { slots, navigation, endpointForm, toasts } = context;
  const { current, candidate } = slots.store.getState();
  let link: ReturnType<typeof navigation.readLink>;
  try {
    link = navigation.readLink();
  } catch (error) {
    return failLink(context, { problem: problemOf(error) });
  }
  const { address, headers } = link;
  const isOnScreen =
    current !== undefined && current.source === address.source && current.snapshot === address.snapshot;
  const leavesLoad = candidate?.mode === 'link' || (candidate?.mode === 'requested' && isTraversal);
  if ((!isOnScreen || leavesLoad || headers.length > 0) && !endpointForm.follow(address.source, headers))
    toasts.showToast('The password or key in the link was not used: this endpoint has headers of yours.', 'warning');
  if (address.source !== undefined && !isOnScreen) return openLink(context, address.source, address);

  if (isTraversal && isOnScreen) navigation.returnTo(address);
  else navigation.goTo(address);
  if (leavesLoad || !isOnScreen) slots.close(candidate);
  if (isOnScreen) return;
  slots.close(current);
  slots.setFailure(undefined);
}

/** Shows the stored copy at once and then refreshes it. Without one, it loads the source if it can. */
async function openLink(context: LoadContext, id: SourceId, link: Address): Promise<void> {
  const { site, library, platform } = context;
  const canLoad = site.canRefresh(id) && link.snapshot === undefined;
  if (!canLoad || (library.mayHoldSources() && site.can.keepHistory)) {
    try {
      const schema = await openStored(context, id, link);
      await platform.scheduler.afterPaint();
      return schema?.signal.aborted === false ? await refreshInBackground(context) : undefined;
    } catch (error) {
      if (!canLoad) return failLink(context, { problem: problemOf(error) });
    }
  }
  // The extension can reach what no page can, so an address, which anyone can write, is not enough to call a host.
  if (platform.extension && isEndpoint(id) && !(await hasOpenedOriginOf(context, id)))
    return failLink(context, { problem: unopenedHost(id) });
  await openLive(context, id, { mode: 'link', link });
}

function failLink({ slots, navigation }: LoadContext, failure: LoadFailure): void {
  const { current, candidate } = slots.store.getState();
  if (candidate?.mode === 'link') slots.close(candidate);
  else if (current !== undefined) navigation.restore();
  slots.setFailure(failure);
}

async function hasOpenedOriginOf({ library }: LoadContext, url: string): Promise<boolean> {
  const stored = await library.listSources().catch(() => []);
  return stored.some(({ id }) => isEndpoint(id) && new URL(id).origin === new URL(url).origin);
}
