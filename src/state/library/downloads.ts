import { scoped } from '../../common/async/abort';
import { mayHoldKey } from '../../common/sources/sourceLabel';
import { plural } from '../../common/text/wording';
import type { SnapshotRecord } from '../../storage/records';
import type { StoredSource } from '../../storage/sources';
import type { App } from '../createApp';
import { shortFingerprint } from './library';

/** Gives the files as they were received. */
export function downloadSnapshot({ startJob, output, toasts }: App, { id, fingerprint, source }: SnapshotRecord): void {
  scoped((signal) => startJob('library', signal).files(id)).then((files) => {
    for (const { name, bytes } of files) {
      const isJson = new TextDecoder().decode(bytes.subarray(0, 100)).trimStart().startsWith('{');
      const madeUp = `schema-${shortFingerprint(fingerprint)}.${isJson ? 'json' : 'graphql'}`;
      output.download(source.startsWith('file:') ? name : madeUp, new Blob([bytes]));
    }
  }, toasts.showError);
}

export function exportLibrary({ startJob, output, toasts }: App, sources: readonly StoredSource[]): void {
  scoped((signal) => startJob('library', signal).exportAll()).then(({ blob, damagedCount }) => {
    output.download(`schemascope-${new Date().toISOString().slice(0, 10)}.json`, blob);
    const risky = sources.filter(({ id }) => mayHoldKey(id)).map(({ label }) => label);
    const warnings = [
      risky.length > 0 &&
        `It holds no headers, but the URL of ${risky.join(', ')} may hold a key: check before you share it.`,
      damagedCount > 0 && `It leaves out ${plural(damagedCount, 'damaged snapshot')}.`,
    ].filter(Boolean);
    if (warnings.length > 0) toasts.showToast(`Exported. ${warnings.join(' ')}`, 'warning');
  }, toasts.showError);
}
