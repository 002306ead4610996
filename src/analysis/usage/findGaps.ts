import { visit, type ASTNode } from 'graphql';
import { HOLE, type Operations, type Unread } from '../../schema/project';
import { findingAt, spreadsIn, withUsers, type Finding, type Parsed, type Unit } from './documents';
import type { UnitScan } from './scanUnits';
import type { Known } from './validateUnits';

export interface Gaps extends Known {
  readonly unread: readonly Unread[];
  /** The spreads of a fragment that is nowhere, and that no `${…}` or compiler could bring. */
  readonly missing: readonly Finding[];
}

/** What may excuse an error, and what could not be checked. It adds to `clientNodes` what the server never sees. */
export function findGaps(
  scans: ReadonlyMap<Unit, UnitScan>,
  parsed: Parsed,
  operations: Operations,
  clientNodes: Set<ASTNode>,
): Gaps {
  const units = [...scans.keys()];
  const implied = new Set([...scans.values()].flatMap(({ impliedFragments }) => impliedFragments));
  const broken = new Set([...parsed.brokenFragments, ...operations.unread.flatMap(({ fragment }) => fragment ?? [])]);
  const unread: Unread[] = [];
  const missing: Finding[] = [];
  const partial = new Set(units.filter(({ holes }) => holes.length > 0));
  for (const unit of units) {
    const { node, document, spreads, holes } = unit;
    if (holes[0])
      unread.push(
        findingAt(document, holes[0].start, 'What this ${…} brings is not known. What stands beside it was checked.'),
      );
    for (const spread of spreadsIn(node.selectionSet).filter(
      (one) => !spreads.has(one) && !implied.has(one.name.value),
    )) {
      const { value: name, loc } = spread.name;
      // A template's `${…}` may bring a fragment from a package, which is not in the folder.
      if ((document.interpolates ?? document.text.includes(HOLE)) && document.text[loc?.start ?? 0] !== HOLE) {
        clientNodes.add(spread.name);
        unread.push(
          findingAt(
            document,
            spread.loc?.start ?? 0,
            `The fragment ${name} is not in this folder, and may come by a \${…}.`,
          ),
        );
      }
      if (broken.has(name) || clientNodes.has(spread.name)) partial.add(unit);
      else if (document.text[loc?.start ?? 0] !== HOLE) missing.push(findingAt(document, spread.loc?.start ?? 0, name));
    }
  }
  // A fragment that only local selections spread is local too.
  const isLocal = (unit: Unit): boolean =>
    unit.users.size > 0 &&
    [...unit.users].every(({ spreads }) =>
      [...spreads].every(([spread, target]) => target !== unit || clientNodes.has(spread)),
    );
  for (const { node } of units.filter(isLocal)) visit(node, { enter: (inner) => void clientNodes.add(inner) });
  return {
    clientNodes,
    absentFragments: new Set([...broken, ...implied]),
    partial: withUsers(partial),
    unread,
    missing,
  };
}
