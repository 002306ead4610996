import { addTo } from '../../common/data/addTo';
import { findMember, type Schema } from '../../schema/model';
import { isRemoteGroup, splitGroup } from '../../schema/projectOperations';
import type { Unit } from './documents';

/**
 * The config projects that are for another API, among those whose schema is not in the folder. A config
 * must show that there is another, by a remote URL or a second project. Root fields then tell which it is.
 */
export function groupsOfOtherApis(units: readonly Unit[], { roots, definitions }: Schema): Set<string> {
  // Configs that name one URL are for one API.
  const apiOf = (group: string): string => (isRemoteGroup(group) ? splitGroup(group).schema : group);
  const fits = new Map<string, boolean[]>();
  for (const { node, document } of units) {
    if (node.kind !== 'OperationDefinition') continue;
    const root = definitions.get(roots[node.operation] ?? '');
    const isFit = node.selectionSet.selections.every(
      (one) =>
        one.kind !== 'Field' ||
        one.name.value.startsWith('__') ||
        one.directives?.length ||
        (root && findMember(root, one.name.value)),
    );
    for (const api of document.groups.length === 0 ? [''] : document.groups.map(apiOf)) addTo(fits, api, isFit);
  }
  const shares = new Map(Array.from(fits, ([api, all]) => [api, all.filter(Boolean).length / all.length]));
  const shareOf = (group: string): number => shares.get(apiOf(group)) ?? 1;
  const groups = [...new Set(units.flatMap(({ document }) => document.groups))];

  function isOthers(group: string): boolean {
    const { config } = splitGroup(group);
    const siblings = groups.filter((other) => splitGroup(other).config === config);
    if (siblings.some((other) => shareOf(other) >= 0.5 && shareOf(other) > shareOf(group) + 0.1)) return true;
    if (!isRemoteGroup(group)) return false;
    // gqlgenc makes a Go server a client of someone else's API, which may well resemble its own.
    if (config.includes('gqlgenc')) return shareOf(group) < 1;
    return shareOf(group) < 0.5 && [...shares.values()].some((share) => share >= 0.5);
  }
  return new Set(groups.filter(isOthers));
}
