import { renderToStaticMarkup } from 'react-dom/server';
import type { PageConfig, Pages } from '../common/config/pageConfig';
import type { Platform } from '../platform/Platform';
import { WebStorage } from '../platform/WebStorage';
import type { Writing } from '../renderer/written/writing';
import { WrittenPage } from '../renderer/written/WrittenPage';
import type { TypeIndex } from '../schema/TypeIndex';
import { createApp } from '../state/createApp';
import { NO_CREDENTIALS } from '../state/credentials/settings';
import { START } from '../state/navigation/address';
import { pageLink, pathToRoot, type Place } from '../state/navigation/pages';
import { OpenSchema } from '../state/source/OpenSchema';

/** Gives the function that renders a page's body with the app's own components. */
export function pageRenderer(
  config: PageConfig & { readonly pages: Pages },
  typeIndex: TypeIndex,
  writing: Pick<Writing, 'analyser' | 'docs'>,
): (file: string, place: Place) => string {
  const links = new Map<string, string>();
  let toRoot = '';
  function urlOf(hash: string): string {
    if (!links.has(hash)) links.set(hash, pageLink(config.pages, hash));
    return toRoot + links.get(hash);
  }
  const app = createApp(idlePlatform({ urlOf, fileUrl: (file) => toRoot + file }), unavailable, config);
  const { source = '', labelOf } = app.site;
  const open = new OpenSchema(
    { mode: 'link', name: { id: source, label: labelOf(source) }, askedAt: 0, settings: NO_CREDENTIALS },
    unavailable,
  );
  open.accept({ typeIndex });
  return (file, place) => {
    toRoot = pathToRoot(file);
    app.navigation.goTo({ ...START, source, ...place });
    return renderToStaticMarkup(<WrittenPage app={app} open={open} {...writing} />);
  };
}

function unavailable(): never {
  throw new Error('A page is being written, so there is no browser.');
}

/** Rendering asks a platform for links and for preferences, and gets the defaults. */
function idlePlatform(urls: Pick<Platform['addressBar'], 'urlOf' | 'fileUrl'>): Platform {
  const root = 'http://localhost/';
  const nothing = (): undefined => undefined;
  const storage = new WebStorage(unavailable);
  const unused = new Proxy({}, { get: () => nothing }) as Platform['scheduler'] & Platform['persistence'];
  return {
    addressBar: {
      root,
      ...urls,
      href: () => root,
      hash: () => '',
      write: nothing,
      entryId: () => '',
      onChange: nothing,
    },
    tabStorage: storage,
    browserStorage: storage,
    otherTabs: { post: nothing, onMessage: nothing },
    scheduler: unused,
    persistence: unused,
    environment: () => ({ pageOrigin: root, isOnline: false }),
    readCookie: nothing,
    fetch: unavailable,
    writeClipboard: unavailable,
    download: unavailable,
  };
}
