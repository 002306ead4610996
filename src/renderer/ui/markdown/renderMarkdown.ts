import MarkdownIt from 'markdown-it';
import { capitalize } from '../../../common/text/wording';

const WEB_OR_MAIL = /^(?:https?:\/\/|mailto:)/i;
const PAGE_IDS = ['root', 'written'];
const OUTWARD = 'target="_blank" rel="noopener noreferrer"';

const [descriptions, documents] = [createParser(), createParser()];
const { escapeHtml } = descriptions.utils;

descriptions.validateLink = (url) => WEB_OR_MAIL.test(url);
// A description's headings must stay out of the page's outline.
descriptions.renderer.rules['heading_open'] = () => '<p><strong>';
descriptions.renderer.rules['heading_close'] = () => '</strong></p>';

documents.validateLink = (url) => WEB_OR_MAIL.test(url) || !/^[^/?#]*:/.test(url);
// The page has its own h1.
documents.core.ruler.push('headings', ({ tokens }) => {
  const headings = tokens.filter(({ type }) => type.startsWith('heading_'));
  if (headings.some(({ tag }) => tag === 'h1'))
    for (const heading of headings) heading.tag = `h${Math.min(Number(heading.tag.slice(1)) + 1, 6)}`;
  for (const [index, token] of tokens.entries()) {
    const id = token.type === 'heading_open' && headingId(tokens[index + 1]?.content ?? '');
    if (id && !PAGE_IDS.includes(id)) token.attrSet('id', id);
  }
});

/** As GitHub makes it, so that the links within a README work here too. */
function headingId(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

function createParser(): InstanceType<typeof MarkdownIt> {
  const parser = new MarkdownIt({ html: false, linkify: true });
  const { rules } = parser.renderer;
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  rules['link_open'] = (tokens, index) => openLink(tokens[index]?.attrGet('href'));
  // An image would tell its host who reads the schema, so it becomes a link.
  rules['image'] = (tokens, index) =>
    `${openLink(tokens[index]?.attrGet('src'))}${escapeHtml(tokens[index]?.content || 'Image')}</a>`;
  // A column's alignment would be an inline style, which the security policy forbids.
  rules['th_open'] = () => '<th>';
  rules['td_open'] = () => '<td>';

  // GitHub's alerts: a quotation that opens with `[!NOTE]` or the like.
  parser.core.ruler.before('inline', 'alerts', ({ tokens }) => {
    tokens.forEach((token, index) => {
      const text = tokens[index + 2];
      const [marker, kind] =
        (token.type === 'blockquote_open' &&
          /^\[!(note|tip|important|warning|caution)\]\s*/i.exec(text?.content ?? '')) ||
        [];
      if (text === undefined || marker === undefined || kind === undefined) return;
      token.attrs = [
        ['role', 'note'],
        ['data-alert', kind.toLowerCase()],
      ];
      text.content = `**${capitalize(kind.toLowerCase())}:** ${text.content.slice(marker.length)}`;
    });
  });
  return parser;
}

/** CommonMark to HTML that is safe to insert: no raw HTML, no images, and no link that runs script. */
export function renderMarkdown(text: string, isDocument: boolean = false): string {
  return (isDocument ? documents : descriptions).render(text);
}

function openLink(url: string | number | null | undefined): string {
  const href = String(url ?? '');
  return `<a href="${escapeHtml(href)}"${WEB_OR_MAIL.test(href) ? ` ${OUTWARD}` : ''}>`;
}
