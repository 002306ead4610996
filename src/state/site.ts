import { fetchFiles } from '../endpoint/http/fetchFiles';
import type { Project } from '../schema/project';
import type { PageConfig } from '../common/config/pageConfig';
import { VIEWS, type View } from '../common/config/views';
import { shortHash } from '../common/data/shortHash';
import { isLive, type SourceId, PROJECT_URL } from '../common/sources/source';
import { liveLabel } from '../common/sources/sourceLabel';
import { mergeHeaders, parseHeaders, splitHeaders, type Credentials } from '../endpoint/http/headers';
import type { Platform } from '../platform/Platform';
import { toCredentials, type CredentialSettings } from './credentials/settings';

/** What the page's configuration means for the app. It never changes. */
export interface Site {
  /** The source that the page opens by itself. */
  readonly source?: SourceId;
  /** The page runs with its site's cookies, and so opens no other source. */
  readonly isFixed: boolean;
  readonly isStandAlone: boolean;
  /** It has a written page for each place. Its readers get none of the owner's tools, and store nothing of it. */
  readonly isPublished: boolean;
  /** The Markdown that opens a published site's overview. */
  readonly fetchIntro?: (signal: AbortSignal) => Promise<string>;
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
  const isFixed = source !== undefined && project === undefined;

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
  const intro = pages?.intro;

  return {
    isPublished: pages !== undefined,
    fetchIntro: intro === undefined ? undefined : async (signal) => new Blob(await fetchAll([intro], signal)).text(),
    source,
    isFixed,
    endpoint,
    title,
    theme,
    credentialsFor,
    isStandAlone: Object.keys(config).length === 0,
    subscriptionUrl: config.subscriptionUrl && absolute(config.subscriptionUrl),
    views: VIEWS.filter(
      (view) => config.views?.includes(view) ?? (view !== 'run' || !isFixed || endpoint !== undefined),
    ),
    sourceOf: ({ schemas }, name) => (name === schemas[0]?.name ? `${source}` : `${source}/${name}`),
    labelOf: (id) =>
      (isServed(id) ? [title, id.slice(`${source}/`.length)].filter(Boolean).join(' · ') : '') ||
      (isLive(id) ? liveLabel(id) : 'Schema'),
    canRefresh: (id) => isLive(id) || isServed(id),
    fetchFiles: (signal) => fetchAll(files ?? [PROJECT_URL], signal),
  };
}
