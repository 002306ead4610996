import { renderToStaticMarkup } from 'react-dom/server';
import type { PageConfig, Pages } from '../common/config/pageConfig';
import { withConfig } from '../common/config/withConfig';
import { markdownFile } from '../common/sources/source';
import { pathToRoot } from '../state/navigation/pages';

export interface PageFacts {
  readonly config: PageConfig & { readonly pages: Pages };
  readonly title: string;
  readonly description: string;
  /** The page's public address, if the site's is known. */
  readonly url?: string;
  readonly body: string;
}

/** The app loads these styles with the parts that use them, and a written page has those parts from the start. */
const LATE_STYLES = /^assets\/(?:details|reference)-.*\.css$/;

/**
 * The name and text of the script that runs before the first paint, so that a reader who chose a theme sees no other.
 * It does not mark a page from disk as scripted, since a browser would not run the app there.
 */
export const FIRST_SCRIPT = [
  'theme.js',
  `if (location.protocol !== 'file:') document.documentElement.dataset.scripted = '';
try {
  document.documentElement.dataset.theme = JSON.parse(localStorage.getItem('schemascope:preferences')).theme;
} catch {}
`,
] as const;

/** Gives the function that puts a page into the app's own index.html. */
export function pageShell(
  indexHtml: string,
  appFiles: readonly string[],
  ownStyles: readonly string[],
): (facts: PageFacts) => string {
  const styles = [...appFiles.filter((name) => LATE_STYLES.test(name)), ...ownStyles].map(
    (name) => `<link rel="stylesheet" href="./${name}">`,
  );
  const head = indexHtml
    .slice(0, indexHtml.indexOf('</head>'))
    .replace(/<meta name="description"[^>]*>|<title>.*?<\/title>|^\s+/gm, '')
    // With this attribute, a browser would not read a style from disk.
    .replace(/(rel="stylesheet"[^>]*) crossorigin/g, '$1')
    .replace('<script type="module"', `<script src="./${FIRST_SCRIPT[0]}"></script>$&`)
    .concat(...styles);

  return ({ config, title, description, url, body }) => {
    const tags = renderToStaticMarkup(
      <>
        <title>{title}</title>
        <meta name="description" content={description} />
        <meta property="og:type" content="website" />
        <meta property="og:site_name" content={config.title} />
        <meta property="og:title" content={title} />
        <meta property="og:description" content={description} />
        <link rel="alternate" type="text/markdown" href={`./${markdownFile(config.pages.file.replace(/.*\//, ''))}`} />
        {url !== undefined && <meta property="og:url" content={url} />}
        {url !== undefined && <link rel="canonical" href={url} />}
      </>,
    );
    const { logo } = config.pages;
    const withIcon = logo === undefined ? head : head.replace('"./icon.svg"', `"./${logo}"`);
    const own = withConfig(withIcon.replaceAll('="./', `="${pathToRoot(config.pages.file)}`), config);
    return `${own}${tags}</head>\n<body><p id="too-old" popover></p><div id="written">${body}</div><div id="root"></div></body>\n</html>\n`;
  };
}
