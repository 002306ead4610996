import { scoped } from '../../common/async/abort';
import { listInWords, plural } from '../../common/text/wording';
import type { SnapshotRecord } from '../../storage/records';
import type { App } from '../createApp';
import { shortFingerprint } from './library';

/** Downloads a snapshot's files as they were stored. */
export function downloadSnapshot({ startJob, output, toasts }: App, { id, fingerprint, source }: SnapshotRecord): void {
  scoped((signal) => startJob('library', signal).files(id)).then((files) => {
    for (const { name, bytes } of files) {
      const isJson = new TextDecoder().decode(bytes.subarray(0, 100)).trimStart().startsWith('{');
      const madeUp = `schema-${shortFingerprint(fingerprint)}.${isJson ? 'json' : 'graphql'}`;
      output.download(source.startsWith('file:') ? name : madeUp, new Blob([bytes]));
    }
  }, toasts.showError);
}

export function exportLibrary({ startJob, output, toasts, library, drafts }: App): void {
  scoped((signal) => library.listSources().then(() => startJob('library', signal).exportAll())).then(
    ({ blob, damagedCount }) => {
      output.download(`schemascope-${new Date().toISOString().slice(0, 10)}.json`, blob);
      const left = [
        ...(damagedCount > 0 ? [plural(damagedCount, 'damaged snapshot')] : []),
        ...(drafts.holdsTyped() ? ['your drafts in Run, whose variables may hold secrets'] : []),
      ];
      if (left.length > 0) toasts.showToast(`Exported. It leaves out ${listInWords(left)}.`, 'warning');
    },
    toasts.showError,
  );
}
