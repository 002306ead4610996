import { directiveName } from '../../schema/builtIns';
import { linkedName } from '../../schema/federation';
import type { Definition, Federation } from '../../schema/model';
import { unique } from '../repairs/draft';

const COVERS_ITS_BLOCK = new Set(['@shareable', '@external']);

/**
 * On a type, these directives cover only the fields of their own block. Before blocks that differ
 * are merged, the directive moves to those fields. Gives nothing if there are no such blocks.
 */
export function scopeToBlocks(blocks: readonly Definition[], federation: Federation): Definition[] | undefined {
  const scopedOf = ({ directives = [] }: Definition): string[] =>
    directives.filter((applied) => COVERS_ITS_BLOCK.has(linkedName(federation, directiveName(applied)) ?? ''));
  const firstSeen = new Map<string, string>();
  const mixed = new Set<string>();
  for (const block of blocks.filter(({ members }) => members.length > 0)) {
    const scoped = scopedOf(block).toSorted().join();
    if ((firstSeen.get(block.name) ?? scoped) !== scoped) mixed.add(block.name);
    else firstSeen.set(block.name, scoped);
  }
  if (mixed.size === 0) return undefined;
  return blocks.map((block) => {
    const moved = mixed.has(block.name) ? scopedOf(block) : [];
    if (moved.length === 0) return block;
    return {
      ...block,
      directives: block.directives?.filter((applied) => !moved.includes(applied)),
      members: block.members.map((field) => ({
        ...field,
        directives: unique([...(field.directives ?? []), ...moved]),
      })),
    };
  });
}
