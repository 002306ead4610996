import MarkdownIt from 'markdown-it';
import { capitalize } from '../../../common/text/wording';

const WEB_OR_MAIL = /^(?:https?:\/\/|mailto:)/i;
const OUTWARD = 'target="_blank" rel="noopener noreferrer"';

const descriptions = createParser();
const { escapeHtml } = descriptions.utils;

descriptions.validateLink = (url) => WEB_OR_MAIL.test(url);
// A description's headings must stay out of the page's outline.
descriptions.renderer.rules['heading_open'] = () => '<p><strong>';
descriptions.renderer.rules['heading_close'] = () => '</strong></p>';

/** What descriptions and guides have in common. */
export function createParser(): InstanceType<typeof MarkdownIt> {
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
  // A wide table scrolls, and keys can scroll only what takes the focus.
  rules['table_open'] = () => '<table tabindex="0">\n';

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
export function renderMarkdown(text: string): string {
  return descriptions.render(text);
}

function openLink(url: string | number | null | undefined): string {
  const href = String(url ?? '');
  return `<a href="${escapeHtml(href)}"${WEB_OR_MAIL.test(href) ? ` ${OUTWARD}` : ''}>`;
}
