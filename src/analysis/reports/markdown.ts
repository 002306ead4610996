import { formatNumber, shorten } from '../../common/text/wording';

/** GitHub refuses a comment of 65,536 characters. The rest is room for a script's own line. */
const MOST_CHARACTERS = 64_000;
const ROOM_FOR_REMARK = 100;
/** A description that needs no escaping. Most are of this kind, and a site has tens of thousands. */
const PLAIN_SENTENCE = /^[A-Za-z](?: ?[A-Za-z\d.,:;'()/-])*$/;

export interface MarkdownSection {
  /** Markdown that always stays. */
  readonly heading?: string;
  /** With this text, the items are folded under it. */
  readonly summary?: string;
  readonly items: readonly string[];
}

/** A pull request's comment or a job's summary. The sections get the room in their order, and each says how many of its items were left out. */
export function fitMarkdown(opening: readonly string[], sections: readonly MarkdownSection[]): string {
  const write = ({ heading, summary, items }: MarkdownSection, count: number): string => {
    const remark = `…and ${formatNumber(items.length - count)} more, left out to fit a comment. The text report has all.`;
    const list = items
      .slice(0, count)
      .map((item) => `- ${item}`)
      .join('\n');
    const body = [list, count < items.length && remark].filter(Boolean);
    const folded =
      summary === undefined
        ? body
        : [`<details><summary>${htmlCode(summary)} ${formatNumber(items.length)}</summary>`, ...body, '</details>'];
    return [heading, ...folded].filter(Boolean).join('\n\n');
  };
  const shown = sections.filter(({ items }) => items.length > 0);
  let room = MOST_CHARACTERS - [...opening, ...shown.map((one) => write(one, 0))].join('\n\n').length - ROOM_FOR_REMARK;
  const texts = shown.map((section) => {
    let count = 0;
    for (const item of section.items) {
      const size = `- ${item}\n\n`.length;
      if (size > room) break;
      room -= size;
      count += 1;
    }
    return write(section, count);
  });
  return `${[...opening, ...texts].join('\n\n')}\n`;
}

/** Foreign text as a code span, where it can become neither markup nor a mention. */
export function code(text: string, length: number = 300): string {
  return codeSpan(oneLine(text, length) || ' ');
}

/** Like `code`, for one line whose spaces matter. */
export function codeSpan(line: string): string {
  const longestRun = longestRunIn(line);
  const fence = '`'.repeat(longestRun + 1);
  return longestRun === 0 ? `${fence}${line}${fence}` : `${fence} ${line} ${fence}`;
}

/** Foreign text as one line in which nothing is markup. */
export function escapeMarkdown(text: string): string {
  return oneLine(text, Infinity)
    .trim()
    .replace(/[\\`*[\]<>|~]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])|^[-+#=]|(?<=^\d+)[.)]|#$/gi, '\\$&');
}

/** A description as one line. Its code spans stay, and nothing else of it is markup. */
export function prose(markdown: string): string {
  if (PLAIN_SENTENCE.test(markdown)) return markdown;
  const parts = oneLine(unfenced(markdown), Infinity)
    .trim()
    .split(/((?<!`)`[^`]+`(?!`))/);
  const plain = (text: string): string =>
    text
      .replace(/!?\[([^[\]]*)\]\(([^\s()]*)\)/g, '$1 ($2)')
      .replace(/(?<![\w*])(\*\*?)(?=\w)([^*]*[^*\s])\1(?![\w*])/g, '$2');
  return parts
    .map((part, index) => (index % 2 === 1 ? part : plain(part).replace(/\S(?:.*\S)?/s, escapeMarkdown)))
    .join('');
}

/** A description as a quotation, with its lines and its list items. */
export function quotation(markdown: string): string {
  const lines = unfenced(markdown)
    .trim()
    .split(/\r\n?|\n/);
  return lines
    .map((line) =>
      `> ${line.replace(/^\s*([-*+] )?(.*)/s, (_, bullet, text: string) => (bullet ? '- ' : '') + prose(text))}`.trimEnd(),
    )
    .join('\n');
}

/** Each line of a code block becomes a code span, so that a comment still ends with its line. */
function unfenced(markdown: string): string {
  return markdown.replace(/^[ \t]*(`{3,}|~{3,})[^`\n]*\n([^]*?)^[ \t]*\1[ \t]*$/gm, (_all, _fence, block: string) =>
    block.trimEnd().replace(/^[^`\n]*[^`\s][^`\n]*$/gm, '`$&`'),
  );
}

export function fenced(language: string, text: string): string {
  const fence = '`'.repeat(Math.max(3, longestRunIn(text) + 1));
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

function longestRunIn(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** Markdown is not read inside a `summary` element. */
function htmlCode(text: string): string {
  return `<code>${oneLine(text, 80).replace(/[&<>`]/g, (character) => `&#${character.codePointAt(0)};`)}</code>`;
}

function oneLine(text: string, length: number): string {
  return shorten(text.replace(/[\s\p{Cc}]+/gu, ' '), length);
}

/** Why a report has no verdict. The reasons quote files and servers, so they stand as code. */
export function doubtsInMarkdown(
  doubts: readonly { readonly message: string; readonly details: readonly string[] }[],
): string[] {
  return doubts.map(({ message, details }) => [code(message), ...details.map((line) => `- ${code(line)}`)].join('\n'));
}
