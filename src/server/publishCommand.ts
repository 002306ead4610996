import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { withoutCredentials } from '../common/sources/urlKeys';
import { parseEndpoint } from '../endpoint/paste/parseEndpoint';
import { openFile } from '../read/files/openFile';
import { readSchema } from './ci/input';
import { UsageError, type Outcome } from './ci/output';
import { readProjectOnDisk } from './projectOnDisk';
import { checkVariant, publishedPart, readPublishedSchema } from './publishedSchema';
import { writeApp, writeReference } from './writeSite';

export interface PublishOptions {
  readonly title?: string;
  readonly as?: string;
  readonly url?: string;
  readonly intro?: string;
  readonly endpoint?: string;
  readonly hide?: string[];
}

/** With neither, it is standard input. */
export interface GivenSource {
  readonly endpoint?: string;
  readonly paths: readonly string[];
}

/** These shape the pages of a schema, so they mean nothing without one. */
export const REFERENCE_OPTIONS = ['as', 'url', 'intro', 'endpoint', 'hide'] as const;

/** `--out`. Paths in the options start from `here`. */
export async function publishCommand(
  source: GivenSource,
  out: string,
  options: PublishOptions,
  here: string,
): Promise<Outcome> {
  const { hide } = options;
  const title = options.title?.trim() || undefined;
  const folder = resolve(here, out);
  if (source.endpoint !== undefined) {
    const hint = `There is no file or folder ${JSON.stringify(withoutCredentials(source.endpoint))}. For an endpoint, give`;
    await writeApp(folder, { endpoint: siteEndpoint(source.endpoint, hint), title });
  } else {
    const as = checkVariant(options.as, '--as');
    await writeReference(folder, {
      title,
      endpoint: options.endpoint === undefined ? undefined : siteEndpoint(options.endpoint, '--endpoint takes'),
      url: options.url === undefined ? undefined : siteUrl(options.url),
      intro: options.intro === undefined ? undefined : readIntro(resolve(here, options.intro)),
      schema:
        source.paths.length === 0
          ? publishedPart((await readSchema(['-'])).schema, { as, hide })
          : await readPublishedSchema(readProjectOnDisk(source.paths, { leftOut: folder }), { as, hide }),
    });
  }
  return { text: `Wrote ${out}. Serve it from any path of any static host.\n` };
}

function siteEndpoint(text: string, hint: string): string {
  if (withoutCredentials(text) !== text)
    throw new UsageError('The endpoint holds a password or a key, which every reader would get. Take it out.');
  if (/^[./]/.test(text)) return text;
  // A mistyped folder must not be published as the name of a host.
  if (!/^https?:\/\//i.test(text)) throw new UsageError(`${hint} a whole URL, or a path such as /graphql.`);
  return parseEndpoint(text).url;
}

function siteUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url === undefined || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname)
    throw new UsageError('--url takes the address of the site’s folder, such as https://example.com/docs/.');
  return url.href.replace(/\/index\.html$|\/?$/, '/');
}

function readIntro(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats === undefined || stats.isDirectory())
    throw new UsageError(`There is no file ${JSON.stringify(path)} for --intro.`);
  // Comments are the author's notes. Without raw HTML, they would show as text. Those in code stay.
  return openFile({ name: path, bytes: readFileSync(path) }).text.replace(
    /(```[^]*?```|~~~[^]*?~~~|`[^`\n]*`)|<!--[^]*?-->/g,
    '$1',
  );
}
