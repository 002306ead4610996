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
