import { shorten } from './wording';

/** Markdown as one line of text, for summaries. It reads only the start of a long text. */
export function plainText(markdown: string): string {
  return markdown
    .slice(0, 2000)
    .replace(/^[ \t]*(?:>|#+ |[-*+] |```\w*)|\[!\w+\]/gm, ' ')
    .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/(?<!\w)(\*{1,3}|_{1,3})(?=\S)([^*_\n]*)\1(?!\w)/g, '$2')
    .replace(/`|\\(?=\W)/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function firstSentence(markdown: string): string {
  const text = plainText(markdown.trim().split(/\n\s*\n/, 1)[0] ?? '');
  return shorten(/^.*?(?<!\b(?:e\.g|i\.e|etc))[.!?](?= [A-Z]|$)/.exec(text)?.[0] ?? text, 220);
}
