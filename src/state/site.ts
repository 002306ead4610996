import { fetchFiles } from '../endpoint/http/fetchFiles';
import type { Project } from '../schema/project';
import { NO_DOCS, type Docs } from '../common/config/docs';
import type { PageConfig, Pages } from '../common/config/pageConfig';
import { VIEWS, type View } from '../common/config/views';
import { shortHash } from '../common/data/shortHash';
import { isLive, type SourceId, PROJECT_URL } from '../common/sources/source';
import { liveLabel } from '../common/sources/sourceLabel';
import { mergeHeaders, parseHeaders, splitHeaders, type Credentials } from '../endpoint/http/headers';
import type { Platform } from '../platform/Platform';
import { toCredentials, type CredentialSettings } from './credentials/settings';

/** What a page offers. A published site has none of these. */
export interface Abilities {
  /** A page that runs with its site's cookies must open no other source. */
  readonly openOthers: boolean;
  /** It stores what it reads, and follows the source with Refresh and Watch. */
  readonly keepHistory: boolean;
  /** It has the tools and the advice for those who work on the API. */
  readonly inspect: boolean;
  /** Its Schema view is panes, which scroll apart and render what is near the screen. Otherwise it is one document. */
  readonly scrollPanes: boolean;
}

/** What the page's configuration means for the app. It never changes. */
export interface Site {
  /** The source that the page opens by itself. */
  readonly source?: SourceId;
  readonly can: Abilities;
  readonly isStandAlone: boolean;
  /** The pages of a published site, and its owner's settings. */
  readonly pages?: Pages;
  /** The guides and examples of a published site. */
  readonly fetchDocs: () => Promise<Docs>;
  readonly fetchText: (url: string) => Promise<string>;
  readonly endpoint?: string;
  readonly subscriptionUrl?: string;
  readonly title?: string;
  readonly theme?: PageConfig['theme'];
  readonly views: readonly View[];
  readonly labelOf: (source: SourceId) => string;
  readonly canRefresh: (source: SourceId) => boolean;
  /** The user's settings, and for the site's endpoint its headers and cookies. */
  readonly credentialsFor: (endpoint: string, settings: CredentialSettings) => Credentials;
  /** The source of one schema of the project that the command serves. */
  readonly sourceOf: (project: Project, schema: string) => SourceId;
  /** The site's schema files, or the command's one file of its project. */
  readonly fetchFiles: (signal: AbortSignal) => Promise<File[]>;
}

export function createSite(config: PageConfig, platform: Platform): Site {
  const { files, project, title, theme, csrf, pages } = config;
  const absolute = (url: string): string => new URL(url, platform.addressBar.root).href.replace(/#.*/s, '');
  const endpoint = config.endpoint && absolute(config.endpoint);
  const source = (files ?? project) === undefined ? endpoint : `file:served-${project ?? shortHash(absolute('.'))}`;
  const isApp = pages === undefined;
  const openOthers = source === undefined || project !== undefined;

  const isServed = (id: SourceId): boolean => id === source || (project !== undefined && id.startsWith(`${source}/`));

  const credentialsFor: Site['credentialsFor'] = (url, settings) => {
    const own = { ...toCredentials(settings), ...(platform.extension && { isFromExtension: true }) };
    if (url !== endpoint) return own;
    const token = csrf && platform.readCookie(csrf.cookie);
    const fixed = Object.entries({ ...config.headers, ...(csrf && token && { [csrf.header]: token }) });
    const isSameOrigin = new URL(url).origin === platform.environment().pageOrigin;
    return {
      ...own,
      ...splitHeaders(mergeHeaders(fixed, parseHeaders(settings.headers))),
      isSameOrigin,
      missingCookie: token ? undefined : csrf?.cookie,
    };
  };

  const fetchAll = (urls: readonly string[], signal: AbortSignal): Promise<File[]> =>
    fetchFiles(urls.map(absolute), platform.fetch, signal);
  const fetchText = async (url: string): Promise<string> =>
    new Blob(await fetchAll([url], new AbortController().signal)).text();
  let docs: Promise<Docs> | undefined;
  async function readDocs(url: string): Promise<Docs> {
    try {
      return JSON.parse(await fetchText(url)) as Docs;
    } catch (error) {
      // The next page tries again.
      docs = undefined;
      throw error;
    }
  }

  return {
    can: { openOthers, keepHistory: isApp, inspect: isApp, scrollPanes: isApp },
    pages,
    fetchText,
    fetchDocs: () => (docs ??= pages?.docs === undefined ? Promise.resolve(NO_DOCS) : readDocs(pages.docs)),
    source,
    endpoint,
    title,
    theme,
    credentialsFor,
    isStandAlone: Object.keys(config).length === 0,
    subscriptionUrl: config.subscriptionUrl && absolute(config.subscriptionUrl),
    views: VIEWS.filter(
      (view) => config.views?.includes(view) ?? (view !== 'run' || openOthers || endpoint !== undefined),
    ),
    sourceOf: ({ schemas }, name) => (name === schemas[0]?.name ? `${source}` : `${source}/${name}`),
    labelOf: (id) =>
      (isServed(id) ? [title, id.slice(`${source}/`.length)].filter(Boolean).join(' · ') : '') ||
      (isLive(id) ? liveLabel(id) : 'Schema'),
    canRefresh: (id) => isLive(id) || isServed(id),
    fetchFiles: (signal) => fetchAll(files ?? [PROJECT_URL], signal),
  };
}
