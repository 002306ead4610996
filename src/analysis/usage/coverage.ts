import { memberCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';
import type { DeprecationUse } from './deprecationUse';

export interface TypeCoverage {
  readonly name: string;
  readonly used: readonly string[];
  readonly possible: readonly string[];
  readonly unused: readonly string[];
}

const LISTS = { named: 'used', possible: 'possible', none: 'unused' } as const;

export function coverageOf(
  { definitions }: Schema,
  useOf: (coordinate: string) => DeprecationUse['use'],
): TypeCoverage[] {
  const types = [...definitions.values()].filter(({ kind, members }) => kind !== 'directive' && members.length > 0);
  return types.map(({ name, members }) => {
    const coverage = { name, used: [] as string[], possible: [] as string[], unused: [] as string[] };
    for (const member of members) coverage[LISTS[useOf(memberCoordinate(name, member.name))]].push(member.name);
    return coverage;
  });
}
