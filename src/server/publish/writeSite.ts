import { checkPageConfig, type PageConfig } from '../../common/config/pageConfig';
import { formatNumber } from '../../common/text/wording';
import type { PreparedSite } from '../../site/prepareSite';
import { appFiles } from '../appFiles';
import { replaceFolder, type SiteFile } from '../target/replaceFolder';

/** From disk, a browser runs no module and no worker, but still runs a plain script. */
const FROM_DISK = 'from-disk.js';
const FROM_DISK_SCRIPT = `if (location.protocol === 'file:') document.getElementById('root').textContent =
  'A browser cannot run this page from disk. Serve its folder from any static host. To try it here, run "python3 -m http.server" in that folder, and open http://localhost:8000.';
`;

const QUIET_MILLISECONDS = 1000;

/** Writes the app alone, for an endpoint. */
export function writeApp(folder: string, config: PageConfig): Promise<void> {
  const files = appFiles(checkPageConfig(config));
  const page = String(files.get('index.html')).replace(
    '</head>',
    `<script defer src="./${FROM_DISK}"></script></head>`,
  );
  return replaceFolder(
    folder,
    new Map<string, Uint8Array | string>([...files, ['index.html', page], [FROM_DISK, FROM_DISK_SCRIPT]]),
  );
}

/** Writes the app with a schema, and a page for each place in it. `inputs` are the paths that it was read from. */
export async function writeReference(folder: string, site: PreparedSite, inputs: readonly string[]): Promise<void> {
  const app = appFiles(checkPageConfig(site.config));
  const { siteFiles } = await import('../../site/siteFiles');
  async function* files(): AsyncGenerator<SiteFile> {
    yield* [...app].filter(([name]) => name !== 'index.html');
    yield* siteFiles(site, app, showProgress);
  }
  try {
    await replaceFolder(folder, files(), inputs);
  } finally {
    showStatus('');
  }
}

function showProgress(done: number, total: number): void {
  if (done % 50 === 0 && performance.now() > QUIET_MILLISECONDS)
    showStatus(`Writing page ${formatNumber(done)} of ${formatNumber(total)}`);
}

/** One line of a terminal, which each call replaces. A log gets none. */
function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001B[K${text}`);
}
