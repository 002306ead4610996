import { Analyser } from '../analysis/Analyser';
import { changelogMarkdown, type Version } from '../analysis/reports/changelogMarkdown';
import type { Docs } from '../common/config/docs';
import type { PageConfig } from '../common/config/pageConfig';
import { CATEGORIES_FILE } from '../common/sources/source';
import { publishedFiles } from '../core/publishedFiles';
import { readFiles } from '../read/readFiles';
import type { Schema } from '../schema/model';
import type { Reading } from '../schema/note';
import { buildDocs } from './docs/buildDocs';
import { chosenTopics } from './docs/chosenTopics';
import type { DocsFolder } from './docs/DocsFolder';
import { readGuide } from './docs/guides/readGuide';
import { readGuides } from './docs/guides/readGuides';
import type { Settings } from './docs/settings';
import { themeStyles } from './docs/theme';
import { planSite, type SitePlan } from './sitePlan';

export const THEME_STYLES = 'theme.css';
const DOCS_FILE = 'docs.json';

export interface Reference {
  /** The public part of the schema, and of its earlier versions. */
  readonly schema: Schema;
  readonly versions: readonly Version[];
  readonly folder: DocsFolder;
  readonly settings: Settings;
  readonly title?: string;
  readonly endpoint?: string;
  /** The site's public address, with a final slash. */
  readonly url?: string;
}

/** A site, with all but its pages made. */
export interface PreparedSite extends SitePlan, Pick<Reference, 'url'> {
  readonly config: Omit<PageConfig, 'pages'> & { readonly title: string };
  readonly reading: Reading;
  readonly analyser: Analyser;
  readonly docs: Docs;
  /** The files that the pages load. */
  readonly files: ReadonlyMap<string, Uint8Array | string>;
}

/** Plans the pages, and checks the owner's folder against them. It must not be written if the folder then has faults. */
export async function prepareSite(reference: Reference): Promise<PreparedSite> {
  const { folder, settings, versions, title = 'API reference', endpoint, url } = reference;
  const given = { ...reference.schema, chosenTopics: chosenTopics(folder, settings, reference.schema) };
  const published = publishedFiles(given);
  if ((given.categories ?? given.chosenTopics) === undefined) published.delete(CATEGORIES_FILE);

  // The pages show what the app will read from those files.
  const reading = await readFiles(
    Array.from(published, ([name, text]) => ({ name, bytes: new TextEncoder().encode(text) })),
  );
  const { schema } = reading;
  const analyser = new Analyser(schema);
  const topics = analyser.topics();
  const plan = planSite(schema, topics, {
    intro: folder.intro === undefined ? undefined : readGuide(folder, folder.intro, folder.text(folder.intro), title),
    guides: readGuides(folder).map((guide) => [folder.nameOf(guide.path), guide]),
    changelog:
      versions.length === 0
        ? undefined
        : readGuide(folder, settings.spotOf().file, changelogMarkdown(given, versions, topics)),
  });
  const views: PageConfig['views'] =
    endpoint === undefined ? ['schema', 'map', 'sdl'] : ['schema', 'map', 'sdl', 'run'];
  const { docs, banner, pictures } = buildDocs(folder, settings, { ...plan, schema, views }, analyser);

  const files = new Map<string, Uint8Array | string>(published);
  for (const { file, bytes } of pictures.values()) files.set(file, bytes);
  if (docs.guides.length + docs.examples.length > 0) files.set(DOCS_FILE, JSON.stringify(docs));
  if (settings.color !== undefined) files.set(THEME_STYLES, themeStyles(settings.color));
  const headers = Object.entries(settings.headers ?? {});
  return {
    ...plan,
    pages: {
      ...plan.pages,
      ...banner,
      headers: headers.length > 0 ? headers : undefined,
      docs: files.has(DOCS_FILE) ? DOCS_FILE : undefined,
    },
    config: { files: [...published.keys()], title, endpoint, views },
    url,
    reading,
    analyser,
    docs,
    files,
  };
}
