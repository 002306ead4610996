import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { withoutCredentials } from '../../common/sources/urlKeys';
import { PUBLIC_FORMS } from '../../core/publicSchema';
import { readOnlySchema } from '../../core/readSchema';
import { oneOf, requireComplete } from '../../core/verdict';
import { parseEndpoint } from '../../endpoint/paste/parseEndpoint';
import { DocsFolder } from '../../site/docs/DocsFolder';
import { readSource } from '../ci/input';
import { ArgumentError, type Outcome } from '../ci/output';
import { listFiles } from '../listFiles';
import { readProjectIn } from '../projectOnDisk';
import { writeApp, writeReference } from './writeSite';

export interface PublishOptions {
  readonly title?: string;
  readonly as?: string;
  readonly url?: string;
  readonly intro?: string;
  readonly docs?: string;
  readonly endpoint?: string;
  readonly hide?: string[];
  readonly show?: string[];
  readonly 'allow-incomplete'?: boolean;
}

/** The source to publish. */
export interface GivenSource {
  readonly endpoint?: string;
  readonly paths: readonly string[];
  /** In place of those, `-` or a revision. */
  readonly stream?: string;
}

/** These shape the pages of a schema, so they mean nothing without one. */
export const REFERENCE_OPTIONS = [
  'as',
  'url',
  'intro',
  'docs',
  'endpoint',
  'hide',
  'show',
  'allow-incomplete',
] as const;

/** `--out`. Paths in the options start from `here`. */
export async function publishCommand(
  source: GivenSource,
  out: string,
  options: PublishOptions,
  here: string,
): Promise<Outcome> {
  const { 'allow-incomplete': allowIncomplete } = options;
  const title = options.title?.trim() || undefined;
  const folder = resolve(here, out);
  if (source.endpoint !== undefined) {
    const hint = `There is no file or folder ${JSON.stringify(withoutCredentials(source.endpoint))}. For an endpoint, give`;
    await writeApp(folder, { endpoint: siteEndpoint(source.endpoint, hint), title });
  } else {
    const as = oneOf('--as', options.as ?? 'api', PUBLIC_FORMS);
    const settings = {
      title,
      endpoint: options.endpoint === undefined ? undefined : siteEndpoint(options.endpoint, '--endpoint takes'),
      url: options.url === undefined ? undefined : siteUrl(options.url),
    };
    const docs = docsFolder(options, here, folder);
    if (source.paths.some((path) => (path + sep).startsWith(folder + sep) && statSync(path).isDirectory()))
      throw new ArgumentError('The schema’s folder lies in the folder to write. Choose another for --out.');
    const listing = source.paths.length === 0 ? undefined : listFiles(source.paths, folder);
    const whole = listing
      ? readOnlySchema(readProjectIn(listing).project, { skipsBroken: true })
      : await readSource([source.stream ?? '-'], options);
    requireComplete(whole, { allowIncomplete });
    const site = await (await import('./checkedSite')).checkedSite(whole, docs, { ...options, ...settings, as });
    const inputs = listing ? listing.paths.map((name) => resolve(listing.base, name)) : ['/dev/stdin'];
    await writeReference(folder, site, [...inputs, ...docs.inputs]);
  }
  return { text: `Wrote ${out}. Serve it from any path of any static host.\n` };
}

function siteEndpoint(text: string, hint: string): string {
  if (withoutCredentials(text) !== text)
    throw new ArgumentError('The endpoint holds a password or a key, which every reader would get. Take it out.');
  if (/^[./]/.test(text)) return text;
  // A mistyped folder must not be published as the name of a host.
  if (!/^https?:\/\//i.test(text)) throw new ArgumentError(`${hint} a whole URL, or a path such as /graphql.`);
  return parseEndpoint(text).url;
}

function siteUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url === undefined || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname)
    throw new ArgumentError('--url takes the address of the site’s folder, such as https://example.com/docs/.');
  return url.href.replace(/\/index\.html$|\/?$/, '/');
}

function docsFolder(options: PublishOptions, here: string, out: string): DocsFolder {
  const [docs, intro] = [options.docs, options.intro].map((path) =>
    path === undefined ? undefined : resolve(here, path),
  );
  const isFolder = (path: string): boolean | undefined => statSync(path, { throwIfNoEntry: false })?.isDirectory();
  if (intro !== undefined && isFolder(intro) !== false)
    throw new ArgumentError(`There is no file ${JSON.stringify(intro)} for --intro.`);
  if (docs !== undefined && (!options.docs || !isFolder(docs)))
    throw new ArgumentError(`There is no folder ${JSON.stringify(options.docs)} for --docs.`);
  if (docs !== undefined && (docs + sep).startsWith(out + sep))
    throw new ArgumentError('The docs lie in the folder to write. Choose another for --out.');
  return new DocsFolder({ docs, intro, out });
}
