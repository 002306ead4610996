import { escapeMarkdown, quotation } from '../analysis/reports/markdown';
import { bullets, section, type PageData } from '../analysis/reports/page/PageData';
import { pageMarkdown } from '../analysis/reports/page/pageMarkdown';
import { examplesOf } from '../common/config/docs';
import { markdownFile, SCHEMA_FILE } from '../common/sources/source';
import { describeTopic } from '../renderer/schema/topic/describeTopic';
import { formatPath } from '../state/navigation/address';
import { HOME, pageLink, pathToRoot, type Place } from '../state/navigation/pages';
import { replaceOutsideCode } from './docs/guides/outsideCode';
import { guideParser, type GuideSource } from './docs/guides/readGuide';
import type { PreparedSite } from './prepareSite';

/** The destination of a link, where it stands in the text or in a definition. */
const DESTINATION = /(?<=\]\(\s*|^ {0,3}\[[^\]]+\]:\s*)(?:<[^<>\n]*>|(?:[^\s()]|\([^\s()]*\))+)/;

/** The Markdown that lies beside a page. */
export function twinOf(site: PreparedSite, file: string, { coordinate, topic, guide }: Place): string {
  const { pages, docs, guides, reading, analyser, url } = site;
  const { schema } = reading;
  const root = url ?? pathToRoot(file);
  const data: PageData = {
    schema,
    analyser,
    site: {
      urlOf: (one) => root + markdownFile(pageLink(pages, formatPath('schema', one)).replace(/#.*/s, '')),
      examplesOf: (one) => examplesOf(docs, one),
      guidesOf: (one) =>
        docs.guides.filter(({ uses }) => uses.includes(one)).map((own) => link(own.title, root, own.file)),
      headers: pages.headers,
    },
  };
  if (topic !== undefined) return pageMarkdown(data, { topic });
  if (coordinate !== undefined) return pageMarkdown(data, { coordinate });

  const own = guides.get(guide ?? HOME);
  const text = own ? guideText(own, root) : '';
  const blocks = guide
    ? [text]
    : [text, quotation(schema.description ?? '').replace(/^>$/, ''), ...contents(site, root)];
  return `${[`# ${escapeMarkdown(own?.title ?? site.config.title)}`, ...blocks.filter(Boolean)].join('\n\n')}\n`;
}

/** In the form of llmstxt.org. */
export function llmsText(site: PreparedSite, summary: string): string {
  const root = site.url ?? '';
  const start = site.guides.has(HOME) ? [link('Introduction', root, HOME)] : [];
  return `${[`# ${escapeMarkdown(site.config.title)}`, `> ${escapeMarkdown(summary)}`, ...contents(site, root, start)].join('\n\n')}\n`;
}

function contents({ pages, analyser }: PreparedSite, root: string, start: readonly string[] = []): string[] {
  const page = (coordinate: string): string =>
    link(coordinate, root, pageLink(pages, formatPath('schema', coordinate)));
  return [
    ...section('Guides', [bullets([...start, ...pages.guides.map(([title, file]) => link(title, root, file))])]),
    ...section('Topics', [
      bullets(
        analyser
          .topics()
          .map((topic, index) => `${link(topic.name, root, pages.topics[index]?.[1] ?? '')}: ${describeTopic(topic)}`),
      ),
    ]),
    ...section('Schema', [
      bullets([
        ...pages.roots.map((name) => `${page(name)}: its operations`),
        ...analyser.mainTypes().map(({ name, summary }) => `${page(name)}${summary && `: ${escapeMarkdown(summary)}`}`),
        `${link(SCHEMA_FILE, root, SCHEMA_FILE)}: the whole schema in SDL, with its descriptions`,
      ]),
    ]),
  ];
}

function link(text: string, root: string, file: string): string {
  return `[${escapeMarkdown(text)}](${root}${markdownFile(file)})`;
}

/** A guide as its author wrote it, with links that lead to twins. */
function guideText({ body, hrefs }: GuideSource, root: string): string {
  const linked = replaceOutsideCode(body, DESTINATION, (written) => {
    const href = hrefs.get(guideParser.normalizeLink(guideParser.utils.unescapeAll(written.replace(/^<|>$/g, ''))));
    return href?.startsWith('./') ? root + href.slice(2).replace(/\.html(?=$|#(?!\/))/, '.md') : written;
  });
  return linked.replace(/^\s*\n/, '').trimEnd();
}
