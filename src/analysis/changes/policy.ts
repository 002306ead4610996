import fnv1a from '@sindresorhus/fnv1a';
import { once } from '../../common/async/once';
import { isExecutableLocation } from '../../schema/builtIns';
import type { Member, Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { Advice } from '../advice/advise';
import { indexPossibleTypes } from '../graph/possibleTypes';
import type { Change } from './rules';

/** Owners keep these in a file, so the way to make one must never change. The hash tells it from a later change to the same coordinate. */
export function idOf({ coordinate, what, from, to }: Change): string {
  const hash = fnv1a(JSON.stringify([from, to]), { size: 32 })
    .toString(16)
    .padStart(8, '0');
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
export function retirementJudge(before: Schema): (change: Change) => boolean {
  const retiredTypes = once(() => {
    const live = reachedTypes(before, ({ deprecation }) => deprecation === undefined);
    return new Set([...reachedTypes(before, () => true)].filter((name) => !live.has(name)));
  });
  return ({ coordinate, deprecation, isGone, rule, affected = [] }) =>
    affected.every(({ isPossible }) => isPossible) &&
    (deprecation !== undefined || ((isGone === true || rule === 'madeInaccessible') && retiredTypes().has(coordinate)));
}

/** The types that an operation can name by way of the members that `passes`. */
function reachedTypes(schema: Schema, passes: (member: Member) => boolean): Set<string> {
  const { definitions, roots } = schema;
  const possibleTypes = indexPossibleTypes(schema);
  const directives = [...definitions.values()].filter(({ locations }) => locations.some(isExecutableLocation));
  const reached = new Set([...Object.values(roots), ...directives.map(({ name }) => name)]);
  for (const name of reached) {
    for (const possible of possibleTypes.get(name) ?? []) reached.add(possible);
    for (const member of definitions.get(name)?.members.filter(passes) ?? [])
      for (const { type = '' } of [member, ...member.args.filter(passes)]) reached.add(namedType(type));
  }
  // A type's interface can be spread on it, and gives no other type there.
  return new Set([...reached].flatMap((name) => [name, ...(definitions.get(name)?.interfaces ?? [])]));
}
