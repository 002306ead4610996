import type { ASTNode, Location, SelectionSetNode } from 'graphql';

export interface TextEdit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const distinct = new Map(edits.map((edit) => [JSON.stringify(edit), edit]));
  return [...distinct.values()]
    .toSorted((a, b) => b.from - a.from)
    .reduce((all, { from, to, insert }) => all.slice(0, from) + insert + all.slice(to), text);
}

export function locationOf(node: ASTNode): Location {
  return node.loc as Location;
}

/** Replaces tokens, and keeps the comments between them. With nothing in their place, the space before them goes too. */
export function replaceTokens(
  text: string,
  { startToken, endToken }: Pick<Location, 'startToken' | 'endToken'>,
  insert: string = '',
): TextEdit {
  const indent = indentAt(text, startToken.start);
  let comments = '';
  for (let token = startToken; token !== endToken && token.next !== null; token = token.next)
    if (token.kind === 'Comment') comments += `#${token.value}\n${indent}`;
  const isFirst = startToken.prev?.kind === '(';
  const closesUp = comments + insert === '' && startToken.prev?.kind !== 'Comment';
  const from = closesUp ? (startToken.prev?.end ?? 0) : startToken.start;
  if (closesUp && isFirst && endToken.next?.kind !== 'Comment')
    return { from, to: endToken.next?.start ?? endToken.end, insert };
  const following = text[endToken.end] ?? '';
  const leavesComma = closesUp && following === ',' && startToken.prev?.kind === '{';
  // In minified text, the names on either side would join.
  const gap = /\w/.test(following) ? ' ' : '';
  return { from, to: endToken.end + Number(leavesComma), insert: comments + insert + gap };
}

/** Removes one item of a list in parentheses, and the parentheses with their last. */
export function removeItem(text: string, item: ASTNode, count: number): TextEdit {
  let { startToken, endToken } = locationOf(item);
  if (count > 1) return replaceTokens(text, { startToken, endToken });
  while (startToken.kind !== '(' && startToken.prev !== null) startToken = startToken.prev;
  do endToken = endToken.next ?? endToken;
  while (endToken.kind === 'Comment');
  return replaceTokens(text, { startToken, endToken });
}

/** Adds to a list in parentheses, or opens one after `head`. */
export function addItem(items: readonly ASTNode[] = [], head: number, item: string): TextEdit {
  const last = items.at(-1);
  const at = last === undefined ? head : locationOf(last).end;
  return { from: at, to: at, insert: last === undefined ? `(${item})` : `, ${item}` };
}

/** Adds lines at the end of a set, in its own layout. They replace a `__typename` that only held the set open. */
export function addSelections(text: string, set: SelectionSetNode, lines: readonly string[]): TextEdit {
  const { startToken, endToken } = locationOf(set);
  const last = set.selections.at(-1) as ASTNode;
  const isOnOneLine = startToken.line === endToken.line;
  const separator = isOnOneLine ? ' ' : `\n${indentAt(text, locationOf(last).start)}`;
  const insert = (isOnOneLine ? lines.map((line) => line.trim()) : lines).join(separator);
  const { start, end } = locationOf(last);
  if (set.selections.length === 1 && text.slice(start, end) === '__typename') return { from: start, to: end, insert };
  const at = endToken.prev?.end ?? end;
  return { from: at, to: at, insert: separator + insert };
}

export function indentAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', position - 1) + 1, position))?.[0] ?? '';
}
