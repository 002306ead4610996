import { addTo } from '../../common/data/addTo';
import type { Schema } from '../../schema/model';

export type PossibleTypes = ReadonlyMap<string, readonly string[]>;

/** For each interface and union, the object types that a value of it can be. */
export function indexPossibleTypes({ definitions }: Schema): PossibleTypes {
  const index = new Map<string, string[]>();
  for (const { kind, name, interfaces, unionMembers } of definitions.values()) {
    for (const member of unionMembers) if (definitions.get(member)?.kind === 'object') addTo(index, name, member);
    if (kind !== 'object') continue;
    for (const parent of interfaces) if (definitions.get(parent)?.kind === 'interface') addTo(index, parent, name);
  }
  return index;
}
