import { parseEndpoint } from '../endpoint/paste/parseEndpoint';
import { ProblemError, type Problem } from '../common/problem';
import { isEndpoint, isLive, type SourceId } from '../common/source';
import { readSource } from '../storage/sources';
import { inOwnThread } from '../worker/WorkerThread';
import { accessOf, NO_ACCESS, setAccess, withHeaders } from './access';
import { parseAddress, type Address } from './navigation/address';
import { afterPaint } from './afterPaint';
import { beginLoad, cancelLoad, failLoad, liveLabel, loadEndpoint, refresh } from './load';
import { session, writeAddress } from './session';
import { closeSchema, show } from './show';
import { mayHoldSources } from './storedSources';

/** Makes the session follow the address bar, now and from now on. */
export function startFollowingAddress(): void {
  // Unlike `hashchange`, this fires in the same task as a click on a link.
  addEventListener('popstate', follow);
  follow();
}

function follow(): void {
  let address: Address;
  try {
    address = withPlainEndpoint(parseAddress(location.hash));
  } catch (error) {
    return failLoad(error);
  }
  const { open, load } = session.getState();
  const { source } = address;
  if (source === undefined) {
    closeSchema();
    cancelLoad();
  } else if (open?.source === source && open.snapshot === address.snapshot) {
    session.setState({ address });
    if (load?.mode === 'link') cancelLoad();
  } else if (isLive(source) && address.snapshot === undefined && !mayHoldSources()) {
    void loadEndpoint(source, address);
  } else {
    void openStored(source, address);
  }
}

/** A link that was written by hand may lack its scheme, or hold a password. */
function withPlainEndpoint(address: Address): Address {
  if (address.source === undefined || !(isEndpoint(address.source) || /[?&]endpoint=/.test(location.hash)))
    return address;
  const { url, headers } = parseEndpoint(address.source);
  if (headers.length > 0) setAccess(url, withHeaders(accessOf(url) ?? NO_ACCESS, headers));
  const plain = { ...address, source: url };
  if (url !== address.source) writeAddress(plain, 'replace');
  return plain;
}

/** Shows the stored copy at once and then refreshes it. Without one, it loads the source if it can. */
async function openStored(id: SourceId, address: Address): Promise<void> {
  const signal = beginLoad('link', isLive(id) ? liveLabel(id) : 'the stored schema');
  try {
    const { source, pack: cached } = await readSource(id);
    const snapshot = source?.snapshots.find((one) => one.id === (address.snapshot ?? one.id));
    if (source === undefined || snapshot === undefined) throw new ProblemError(notHeld(address));
    const isCached = cached !== undefined && snapshot === source.snapshots[0];
    const pack = isCached
      ? cached
      : await inOwnThread((thread) => thread.call('keeping', 'snapshotPack', snapshot.id), signal);
    signal.throwIfAborted();
    const receivedAt = address.snapshot === undefined ? source.checkedAt : snapshot.takenAt;
    show(pack, { source: id, label: source.label, snapshot: address.snapshot, receivedAt }, address);
    await afterPaint();
    if (!signal.aborted) await refresh('quiet');
  } catch (error) {
    if (signal.aborted) return;
    if (isLive(id) && address.snapshot === undefined) await loadEndpoint(id, address);
    else failLoad(error);
  }
}

function notHeld({ snapshot }: Address): Problem {
  return {
    title: `This browser does not hold the ${snapshot === undefined ? 'file' : 'snapshot'} that the link points to.`,
    advice:
      'Files and snapshots are stored only in the browser that opened them. Open the file here, or export it there and import it here.',
    remedy: 'file',
  };
}
