/** The files of a published site, and the addresses that they stand for. */
import type { Pages } from '../../common/config/pageConfig';
import type { PageUrls } from '../../platform/addressBar';
import { parseCoordinate } from '../../schema/coordinate';
import { formatPath, formatQuery, parseAddress, START, type Address } from './address';

/** What a page shows. The overview has none of these. */
export type Place = Pick<Address, 'coordinate' | 'topic' | 'guide'>;

export const HOME = 'index.html';
export const CHANGELOG = 'changelog.html';

/** Windows reserves the names of devices, and GitHub Pages leaves out files that start with an underscore. */
const UNSAFE_START = /^(?:_|(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))/i;
const ESCAPE = 'x-';

/** The file of a type, a directive or a root field, unless the site has given it another. */
export function usualFile(coordinate: string): string {
  const folder = coordinate.startsWith('@') ? 'directives' : coordinate.includes('.') ? 'operations' : 'types';
  return safeFile(folder, coordinate.replace('@', ''));
}

export function safeFile(folder: string, name: string): string {
  return `${folder}/${UNSAFE_START.test(name) ? ESCAPE : ''}${name}.html`;
}

/** A name as a part of a file's name, or `otherwise` if it has no letter of ASCII. */
export function slugOf(name: string, otherwise: string): string {
  return (
    name
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? otherwise
  );
}

/** The type, directive or root field whose page shows a coordinate. Nothing for what is no GraphQL name. */
export function pageCoordinate({ roots }: Pick<Pages, 'roots'>, coordinate: string): string | undefined {
  const { definition, member } = parseCoordinate(coordinate, () => false);
  const own = member !== undefined && roots.includes(definition) ? `${definition}.${member}` : definition;
  return /^@?\w+(?:\.\w+)?$/.test(own) ? own : undefined;
}

/** The link to an address, from the site's root. What a file cannot stand for stays in the fragment. */
export function pageLink(pages: Omit<Pages, 'file'>, hash: string): string {
  const { view, coordinate, topic, guide, heading, ...rest } = parseAddress(hash);
  if (view !== 'schema') return HOME + hash;
  const own = coordinate === undefined ? undefined : pageCoordinate(pages, coordinate);
  const file =
    coordinate !== undefined
      ? own && (fileIn(pages.renamed, own) ?? usualFile(own))
      : topic === undefined
        ? (pages.guides.find(([, one]) => one === guide)?.[1] ?? HOME)
        : fileIn(pages.topics, topic);
  if (file === undefined || (hash.includes('?') && formatQuery({ ...START, ...rest }, '') !== ''))
    return (file ?? HOME) + hash;
  if (own !== coordinate) return `${file}#${coordinate}`;
  return heading === undefined ? file : `${file}#${encodeURIComponent(heading)}`;
}

/** Translates between the app's addresses and the URLs of the site whose page is at `url`. */
export function pageUrls(pages: Pages, url: string): PageUrls {
  const root = new URL(pathToRoot(pages.file), url);
  const opened = new URL(url).pathname;
  return {
    root: root.href,
    urlOf: (hash) => root.href + pageLink(pages, hash),
    fileUrl: (file) => root.href + file,
    hashOf({ origin, pathname, hash }) {
      if (origin !== root.origin || !pathname.startsWith(root.pathname)) return undefined;
      // Some hosts take the extension off a page's address, or put it in lower case.
      const place = placeOf(pages, pathname === opened ? pages.file : pathname.slice(root.pathname.length) || HOME);
      if (place === undefined) return undefined;
      if (hash.startsWith('#/')) return hash;
      const anchor = parseAddress(`#/schema/${hash.slice(1)}`).coordinate;
      if (place.coordinate === undefined)
        return formatPath('schema') + formatQuery({ ...START, ...place, heading: anchor }, '');
      return formatPath(
        'schema',
        anchor && pageCoordinate(pages, anchor) === place.coordinate ? anchor : place.coordinate,
      );
    },
  };
}

export function pathToRoot(file: string): string {
  return file.includes('/') ? '../' : './';
}

function placeOf({ topics, renamed, guides }: Pages, file: string): Place | undefined {
  if (file === HOME) return {};
  if (guides.some(([, one]) => one === file)) return { guide: file };
  const [topic, coordinate] = [topics, renamed].map((files) => files.find(([, one]) => one === file)?.[0]);
  if (topic !== undefined || coordinate !== undefined) return { topic, coordinate };
  const [, folder, name] = /^(types|operations|directives)\/(?:x-)?([\w.]+)\.html$/.exec(file) ?? [];
  return name === undefined ? undefined : { coordinate: folder === 'directives' ? `@${name}` : name };
}

function fileIn(files: Pages['topics'], name: string): string | undefined {
  return files.find(([one]) => one === name)?.[1];
}
