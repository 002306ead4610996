import { once } from '../../common/async/once';
import { shortHash } from '../../common/data/shortHash';
import { directiveName, isExecutableLocation } from '../../schema/builtIns';
import { linkedName } from '../../schema/federation';
import { findMember, type Member, type Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { Advice } from '../advice/advise';
import { indexPossibleTypes } from '../graph/possibleTypes';
import { lookUpCoordinate } from '../slice/findCoordinate';
import type { Change } from './rules';

/** Owners keep these in a file, so the way to make one must never change. The hash tells it from a later change to the same coordinate. */
export function idOf({ coordinate, what, from, to }: Change): string {
  const hash = shortHash(JSON.stringify([from, to]));
  return `${asWord(coordinate || 'schema')}:${what.toLowerCase().replaceAll(' ', '-')}:${hash}`;
}

export function idOfAdvice({ coordinate, rule }: Advice): string {
  return `${asWord(coordinate)}:advice:${rule}`;
}

function asWord(coordinate: string): string {
  return coordinate.replace(/[\s#]/g, '_');
}

/** The ids in the lines of an owner's file. */
export function acceptedIds(lines: readonly string[]): Set<string> {
  return new Set(
    lines.flatMap((text) => text.split(/[\r\n]/)).flatMap((line) => line.replace(/#.*/s, '').trim() || []),
  );
}

/** Tells whether a change removes what `before` had deprecated, or a type that only such members gave, and no operation names it. */
export function retirementJudge(before: Schema, after: Schema): (change: Change) => boolean {
  const retiredTypes = once(() => {
    const live = reachedTypes(before, ({ deprecation }) => deprecation === undefined);
    return new Set([...reachedTypes(before, () => true)].filter((name) => !live.has(name)));
  });
  // A client may select it on an interface that keeps it.
  const isStillPromised = (coordinate: string): boolean => {
    const { type, wanted } = lookUpCoordinate(after, coordinate);
    return (type?.interfaces ?? []).some((name) => {
      const parent = after.definitions.get(name);
      const field = parent && findMember(parent, wanted.member);
      return (
        field !== undefined && (wanted.argument === undefined || field.args.some((one) => one.name === wanted.argument))
      );
    });
  };
  return ({ coordinate, deprecation, isGone, rule, from = '', affected = [] }) => {
    if (affected.some(({ isPossible }) => !isPossible)) return false;
    if (deprecation !== undefined) return !isStillPromised(coordinate);
    if (rule === 'rootRemoved') return retiredTypes().has(from);
    return (isGone === true || rule === 'madeInaccessible') && retiredTypes().has(coordinate);
  };
}

/** The types that an operation can name by way of the members that `passes`. */
function reachedTypes(schema: Schema, passes: (member: Member) => boolean): Set<string> {
  const { definitions, roots } = schema;
  const possibleTypes = indexPossibleTypes(schema);
  // Another subgraph can give an entity.
  const starts = [...definitions.values()].filter(
    ({ name, locations, members, directives = [] }) =>
      locations.some(isExecutableLocation) ||
      (Object.values(roots).includes(name) && members.some(passes)) ||
      directives.some((one) => (linkedName(schema.federation, directiveName(one)) ?? directiveName(one)) === '@key'),
  );
  const reached = new Set(starts.map(({ name }) => name));
  for (const name of reached) {
    for (const possible of possibleTypes.get(name) ?? []) reached.add(possible);
    for (const member of definitions.get(name)?.members.filter(passes) ?? [])
      for (const { type = '' } of [member, ...member.args.filter(passes)]) reached.add(namedType(type));
  }
  // A type's interface can be spread on it, and gives no other type there.
  return new Set([...reached].flatMap((name) => [name, ...(definitions.get(name)?.interfaces ?? [])]));
}
