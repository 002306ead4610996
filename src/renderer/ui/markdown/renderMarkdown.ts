import MarkdownIt from 'markdown-it';
import { capitalize } from '../../../common/text/wording';

const parser = new MarkdownIt({ html: false, linkify: true });
const { escapeHtml } = parser.utils;
const { rules } = parser.renderer;

parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
parser.validateLink = (url) => /^(?:https?:\/\/|mailto:)/i.test(url);

const OUTWARD = 'target="_blank" rel="noopener noreferrer"';

rules['link_open'] = (tokens, index) => `<a href="${attribute(tokens[index]?.attrGet('href'))}" ${OUTWARD}>`;

// An image would tell its host who reads the schema, so it becomes a link.
rules['image'] = (tokens, index) => {
  const image = tokens[index];
  return `<a href="${attribute(image?.attrGet('src'))}" ${OUTWARD}>${escapeHtml(image?.content || 'Image')}</a>`;
};

// A description's headings must stay out of the page's outline.
rules['heading_open'] = () => '<p><strong>';
rules['heading_close'] = () => '</strong></p>';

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

/** CommonMark to HTML that is safe to insert: no raw HTML, no images, and only http, https and mailto links. */
export function renderMarkdown(text: string): string {
  return parser.render(text);
}

function attribute(value: string | number | null | undefined): string {
  return escapeHtml(String(value ?? ''));
}
