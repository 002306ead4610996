import type { DiffRun } from '../../analysis/changes/diffSdl';
import { parseCoordinate } from '../../schema/coordinate';

const HEAD = /^(?:extend )?(?:type|interface|union|enum|input|scalar|directive) (@?\w+)/;

/** The row of a diff that shows a coordinate: its member's line, or else its type's. */
export function findInDiff(
  rows: readonly { readonly kind: DiffRun['kind']; readonly text: string }[],
  coordinate: string,
): number {
  const { definition, member } = parseCoordinate(coordinate, () => false);
  const headOf = (index: number): string | undefined =>
    rows[index]?.kind === 'folded' ? undefined : HEAD.exec(rows[index]?.text ?? '')?.[1];
  const start = Math.max(
    0,
    rows.findIndex((_, index) => headOf(index) === definition),
  );
  if (member === undefined) return start;
  let firstChange: number | undefined;
  for (let index = start; index < rows.length && (headOf(index) ?? definition) === definition; index += 1) {
    const { kind, text = '' } = rows[index] ?? {};
    if (kind !== 'folded' && /^ {2}(\w+)/.exec(text)?.[1] === member) return index;
    if (kind === 'added' || kind === 'removed') firstChange ??= index;
  }
  return firstChange ?? start;
}
