import MarkdownIt from 'markdown-it';

const CODE_SPAN = /(?<![`\\])(`+)(?!`)(?:(?!\n\s*\n)[^])*?(?<!`)\1(?!`)/;
/** Marks where a comment was. Markdown itself has no such character. */
const GAP = '\0';

/** With HTML, it knows that a fence inside a comment is none. */
const blockParser = new MarkdownIt({ html: true }).disable('inline');

/** Replaces what a pattern finds in Markdown, but not in its code. The pattern may have no groups. */
export function replaceOutsideCode(text: string, pattern: RegExp, replace: (found: string) => string): string {
  const lines = text.split(/(?<=\n)/);
  const either = new RegExp(`${CODE_SPAN.source}|(${pattern.source})`, 'gm');
  const blocks = blockParser
    .parse(text, {})
    .flatMap(({ type, map }) => (map && (type === 'fence' || type === 'code_block') ? [map] : []));
  return [...blocks, [lines.length, lines.length]]
    .map(([from, to], index) => {
      const before = lines.slice(blocks[index - 1]?.[1] ?? 0, from).join('');
      return (
        before.replace(either, (all, _ticks, found?: string) => (found === undefined ? all : replace(found))) +
        lines.slice(from, to).join('')
      );
    })
    .join('');
}

export interface Uncommented {
  readonly text: string;
  /** For each of its lines, the index of that line in the given text. */
  readonly lines: readonly number[];
  /** The index of the line where a comment starts that never ends. */
  readonly unclosed?: number;
}

/** Comments are the author's notes. A line that held nothing else goes too, so that it ends no paragraph and no table. */
export function withoutComments(given: string): Uncommented {
  let isUnclosed = false;
  const marked = replaceOutsideCode(given.replaceAll(GAP, ''), /(?<!\\)<!--[^]*?(?:-->|(?![^]))/, (comment) => {
    isUnclosed ||= !comment.endsWith('-->');
    return comment.endsWith('-->') ? comment.replace(/^.*$/gm, GAP) : GAP + comment;
  }).split('\n');
  const lines = [...marked.keys()].filter(
    (index) => !(marked[index]?.includes(GAP) && marked[index].replaceAll(GAP, '').trim() === ''),
  );
  return {
    text: lines.map((index) => marked[index]?.replaceAll(GAP, '')).join('\n'),
    lines,
    unclosed: isUnclosed ? marked.findIndex((line) => line.includes(`${GAP}<!--`)) : undefined,
  };
}
