import { parse } from 'node:path';
import type { Token } from 'markdown-it';
import { escapeMarkdown } from '../../../analysis/reports/markdown';
import { capitalize } from '../../../common/text/wording';
import { createParser } from '../../../renderer/ui/markdown/renderMarkdown';
import type { DocsFolder, Spot } from '../DocsFolder';
import { readFrontMatter } from './frontMatter';
import { withoutComments } from './outsideCode';

/** A Markdown file, parsed but not yet checked. */
export interface GuideSource {
  readonly path: string;
  readonly title: string;
  readonly order: number;
  /** Without front matter, comments and the heading that is its title. */
  readonly body: string;
  /** Where the body's line of that index is in the file. */
  readonly spotOf: (index: number) => Spot;
  readonly tokens: Token[];
  /** Where each of its links and pictures was found to lead. */
  readonly hrefs: Map<string, string>;
  /** By the fragment that GitHub gives it, the id of each heading. The title's is empty. */
  readonly anchors: ReadonlyMap<string, string>;
}

/** The page has elements with these ids. */
const PAGE_IDS = ['root', 'written', 'too-old', 'search-results', 'schemascope-config'];

/** The links that lead out of a site. Any other scheme stays text. */
export const OUTWARD = /^(?:https?:\/\/|mailto:|tel:)/i;

export const guideParser = createParser();
// A drive's letter is no scheme, and such a path is then reported.
guideParser.validateLink = (url) => OUTWARD.test(url) || !/^[a-z][a-z\d+.-]+:/i.test(url);

/** With `pageTitle`, the text stands on a page that has that title already, and keeps its own as a heading. Nothing for a draft. */
export function readGuide(folder: DocsFolder, path: string, text: string, pageTitle?: string): GuideSource | undefined {
  const { title: stated, order, isDraft, rest } = readFrontMatter(folder, path, text);
  if (isDraft) return undefined;
  const { text: uncommented, lines, unclosed } = withoutComments(rest);
  if (unclosed !== undefined)
    folder.fault(
      { file: path, line: unclosed + 1 },
      'This comment is not closed. End it with -->, or write it as code.',
    );
  const spotOf = (index: number): Spot => ({ file: path, line: (lines[index] ?? index) + 1 });
  let body = uncommented;
  // The introduction's page has the site's title, so its own becomes a heading.
  if (pageTitle !== undefined && stated !== undefined && !/^\s*# /.test(body))
    body = `# ${escapeMarkdown(stated)}${body}`;
  const [first, inline] = guideParser.parse(body, {});
  const opening = first?.tag === 'h1' ? textOf(inline) : undefined;
  const title =
    pageTitle ??
    stated ??
    (opening ||
      capitalize(
        parse(path)
          .name.replace(/^\d+[-_. ]+(?=.)/, '')
          .replace(/[-_]/g, ' '),
      ));
  const anchors = new Map([
    ['', ''],
    ['top', ''],
  ]);
  if (opening === title) {
    const [from = 0, to = 0] = first?.map ?? [];
    body = body.split('\n').fill('', from, to).join('\n');
    anchors.set(slugOfHeading(title), '');
  }

  const tokens = guideParser.parse(body, {});
  // The page has its own h1.
  const shift = Number(tokens.some(({ tag }) => tag === 'h1'));
  const counts = new Map(opening === title ? [[slugOfHeading(title), 1]] : []);
  for (const [index, token] of tokens.entries()) {
    if (token.type.startsWith('heading_')) token.tag = `h${Math.min(Number(token.tag.slice(1)) + shift, 6)}`;
    if (token.type !== 'heading_open') continue;
    const slug = slugOfHeading(textOf(tokens[index + 1]));
    const count = counts.get(slug) ?? 0;
    const fragment = count === 0 ? slug : `${slug}-${count}`;
    const id = fragment === '' || PAGE_IDS.includes(fragment) ? `${fragment}-heading` : fragment;
    counts.set(slug, count + 1);
    anchors.set(fragment || id, id);
    token.attrs = [
      ['id', id],
      ['tabindex', '-1'],
    ];
  }
  return { path, title, order, body, spotOf, tokens, anchors, hrefs: new Map() };
}

/** As GitHub makes it, so that the links within a README work here too. */
function slugOfHeading(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/** What an inline token reads as. */
export function textOf(inline: Token | undefined): string {
  const pieces = inline?.children?.map(({ type, content }) =>
    type.endsWith('break') ? ' ' : type === 'image' || type === 'html_inline' ? '' : content,
  );
  return pieces?.join('').trim() ?? '';
}

/** The paragraphs of a text that stand by themselves, and so in no table, list or quotation. */
export function proseOf(tokens: readonly Token[]): string {
  const paragraphs = tokens.filter(({ level }, index) => level === 1 && tokens[index - 1]?.type === 'paragraph_open');
  return paragraphs.map(textOf).filter(Boolean).join(' ');
}
