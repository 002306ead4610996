import { diffArrays } from 'diff';
import { printSchema } from '../../printer/printSchema';
import { sortSchema } from '../../printer/sortSchema';
import type { Schema } from '../../schema/model';
import { compareNames } from '../../schema/names';

/** A run of lines with one fate. `folded` lines are unchanged, and far from any change. */
export interface DiffRun {
  readonly kind: 'same' | 'folded' | 'added' | 'removed';
  /** Whole lines, each with its newline. */
  readonly text: string;
}

const CONTEXT_LINES = 3;

/** Beyond this many edits in one definition, the diff is slow to find and no use to read. */
const MAX_EDITS = 3000;

/** A line diff of two schemas' sorted SDL. Going definition by definition keeps it fast, and aligned. */
export function diffSdl(before: Schema, after: Schema): DiffRun[] {
  const [old, next] = [printEach(before), printEach(after)];
  const rank = (name: string): number => (name === '' ? 0 : name.startsWith('@') ? 1 : 2);
  const names = [...new Set([...old.keys(), ...next.keys()])].toSorted(
    (a, b) => rank(a) - rank(b) || compareNames(a, b),
  );

  const runs: DiffRun[] = [];
  let unchanged = '';
  const add = (kind: DiffRun['kind'], text: string): void => {
    if (kind === 'same') unchanged += text;
    if (kind === 'same' || text === '') return;
    runs.push(...fold(unchanged, runs.length === 0 ? 0 : CONTEXT_LINES, CONTEXT_LINES), { kind, text });
    unchanged = '';
  };
  for (const name of names) {
    const [from = '', to = ''] = [old.get(name), next.get(name)];
    const parts = from === to ? [] : diffArrays(linesOf(from), linesOf(to), { maxEditLength: MAX_EDITS });
    if (from === to) add('same', from);
    for (const { added, removed, value } of parts ?? [])
      add(added ? 'added' : removed ? 'removed' : 'same', value.join(''));
    if (parts !== undefined) continue;
    add('removed', from);
    add('added', to);
  }
  return runs.length === 0 ? [] : [...runs, ...fold(unchanged, CONTEXT_LINES, 0)];
}

function printEach(schema: Schema): Map<string, string> {
  const { text, names, starts } = printSchema(sortSchema(schema));
  const padded = `${text}\n`;
  return new Map(names.map((name, index) => [name, padded.slice(starts[index], starts[index + 1])]));
}

/** The line that opens a definition stays in view, so that a change is never without its type. */
function fold(text: string, head: number, tail: number): DiffRun[] {
  const lines = linesOf(text);
  const end = lines.length - tail;
  const opening = tail === 0 ? -1 : lines.findLastIndex((line) => /^(?:[a-z].* \{|\})\n/.test(line));
  const isOpen = opening >= head && opening < end && lines[opening] !== '}\n';
  const cuts = isOpen ? [0, head, opening, opening + 1, end] : [0, head, Math.max(head, end)];
  return cuts.flatMap((start, index): DiffRun[] => {
    const part = lines.slice(start, cuts[index + 1]);
    return part.length === 0
      ? []
      : [{ kind: index % 2 === 1 && part.length > 2 ? 'folded' : 'same', text: part.join('') }];
  });
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n/g) ?? [];
}
