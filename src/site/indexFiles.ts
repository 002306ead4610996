/** The files that lead search engines and language models through a site. */
import type { Topic } from '../analysis/topics/findTopics';
import type { Pages } from '../common/config/pageConfig';
import { SCHEMA_FILE } from '../common/sources/source';
import { describeTopic } from '../renderer/schema/topic/describeTopic';
import { formatPath } from '../state/navigation/address';
import { pageLink } from '../state/navigation/pages';

/** The sitemap protocol's limit. */
const MOST_URLS = 50_000;

export function sitemaps(base: string, urls: readonly string[]): [name: string, text: string][] {
  if (urls.length <= MOST_URLS) return [['sitemap.xml', xmlList('urlset', 'url', urls)]];
  const parts = Array.from({ length: Math.ceil(urls.length / MOST_URLS) }, (_, index): [string, string] => [
    `sitemap-${index + 1}.xml`,
    xmlList('urlset', 'url', urls.slice(index * MOST_URLS, (index + 1) * MOST_URLS)),
  ]);
  return [
    ...parts,
    [
      'sitemap.xml',
      xmlList(
        'sitemapindex',
        'sitemap',
        parts.map(([name]) => base + name),
      ),
    ],
  ];
}

function xmlList(list: string, item: string, urls: readonly string[]): string {
  // A URL has the other characters of markup in percent form.
  const items = urls.map(
    (url) => `<${item}><loc>${url.replaceAll('&', '&amp;').replaceAll("'", '&apos;')}</loc></${item}>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items.join('')}</${list}>\n`;
}

interface Guide {
  readonly title: string;
  readonly summary: string;
  readonly base: string;
  readonly pages: Omit<Pages, 'file'>;
  readonly topics: readonly Topic[];
}

/** In the form of llmstxt.org. */
export function llmsText({ title, summary, base, pages, topics }: Guide): string {
  const text = (given: string): string => given.replace(/\s+/g, ' ').replace(/[\\[\]<>]/g, '\\$&');
  const item = (name: string, file: string, remark: string): string => `- [${text(name)}](${base}${file}): ${remark}`;
  const section = (heading: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`## ${heading}`, items.join('\n')] : [];
  const blocks = [
    `# ${text(title)}`,
    `> ${text(summary)}`,
    ...section(
      'Guides',
      pages.guides.map(([name, file]) => item(name, file, 'a guide')),
    ),
    ...section('Schema', [
      item(SCHEMA_FILE, SCHEMA_FILE, 'the whole schema in SDL, with its descriptions'),
      ...pages.roots.map((root) => item(root, pageLink(pages, formatPath('schema', root)), 'its operations')),
    ]),
    ...section(
      'Topics',
      topics.map((topic, index) => item(topic.name, pages.topics[index]?.[1] ?? '', describeTopic(topic))),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}
