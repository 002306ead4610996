import { byteLength } from '../common/text/byteLength';
import { formatBytes } from '../common/text/wording';
import type { Platform } from '../platform/Platform';
import type { Toasts } from './toasts';

/** The clipboard and downloads, each confirmed by a toast. */
export interface Output {
  /** Call it inside the click. `what` completes "Copied …". */
  readonly copy: (what: string, text: string | Promise<string>, warning?: string | Promise<string | undefined>) => void;
  readonly download: (name: string, blob: Blob) => void;
}

export function createOutput(platform: Platform, { showToast, showError }: Toasts): Output {
  return {
    copy(what, text, remark) {
      Promise.all([text, remark, platform.writeClipboard(Promise.resolve(text))]).then(([copied, warning]) => {
        const size = byteLength(copied);
        if (warning === undefined) showToast(`Copied ${what}${size < 1000 ? '' : ` (${formatBytes(size)})`}`);
        else showToast(`Copied ${what}. ${warning}`, 'warning');
      }, showError);
    },
    download(name, blob) {
      platform.download(name, blob);
      showToast(`Downloaded ${name} (${formatBytes(blob.size)})`);
    },
  };
}
