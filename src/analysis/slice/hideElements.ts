import { ProblemError } from '../../common/errors/problem';
import { directiveName, isBuiltIn, isExecutableLocation } from '../../schema/builtIns';
import { forEachElement } from '../../schema/coordinate';
import { listedType } from '../../schema/listedType';
import type { Definition, Element, Member, Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import { indexPossibleTypes, type PossibleTypes } from '../graph/possibleTypes';
import { removeElements } from './removeElements';

/** Any object can be fetched by this interface, so that makes none of them public. */
const NODE = 'Node';

/** A valid schema without those elements, and without whatever only they reached. */
export function hideElements(schema: Schema, coordinates: ReadonlySet<string>): Schema {
  if (coordinates.size === 0) return schema;
  const { definitions } = schema;
  const hidden = new Set<Element>();
  const used: string[] = [];
  forEachElement(schema, (element, coordinate) => {
    const listed = listedType(coordinate, (name) => definitions.get(name));
    if (!coordinates.has(coordinate) && !coordinates.has(listed ?? '')) return;
    hidden.add(element);
    used.push(definitions.has(coordinate) ? coordinate : namedType((element as Member).type ?? ''));
  });

  // A type that neither a root nor a hidden element led to stays.
  const possibleTypes = indexPossibleTypes(schema);
  const atRisk = reachedNames(schema, possibleTypes, used, new Set());
  const onlyNodes = (possibleTypes.get(NODE) ?? []).filter((name) => !atRisk.has(name));
  const kept = reachedNames(schema, possibleTypes, onlyNodes, hidden);
  const outside = (part: Schema, names: ReadonlySet<string>): Definition[] =>
    [...part.definitions.values()].filter((type) => atRisk.has(type.name) && !names.has(type.name) && !isBuiltIn(type));

  const rest = removeElements(schema, [...hidden, ...outside(schema, kept)], (coordinate) => {
    if (!kept.has(coordinate.replace(/[.(].*/, ''))) return;
    throw new ProblemError({
      code: 'CANNOT_HIDE',
      title: `${coordinate} is required, so neither it nor its type can be hidden.`,
      advice: `Hide ${coordinate.replace(/\(.*|\.\w+$/, '')} too, or leave it.`,
    });
  });
  if (schema.roots.query !== undefined && rest.roots.query === undefined)
    throw new ProblemError({
      code: 'CANNOT_HIDE',
      title: `That would hide all of ${schema.roots.query}.`,
      advice: 'Leave at least one query.',
    });
  // A field may have gone because its type was left empty, and have been the only way to its arguments' types.
  return removeElements(rest, outside(rest, reachedNames(rest, possibleTypes, onlyNodes, new Set())));
}

/** What an owner should know about the result: a contract that was given up, and text that still has a hidden name. */
export function remarksOnHiding(whole: Schema, rest: Schema): string[] {
  const gone = new Set<string>();
  forEachElement(whole, ({ name }) => gone.add(name));
  forEachElement(rest, ({ name }) => gone.delete(name));
  const remarks: string[] = [];
  for (const { name, interfaces } of rest.definitions.values())
    for (const parent of whole.definitions.get(name)?.interfaces ?? [])
      if (!interfaces.includes(parent) && rest.definitions.has(parent))
        remarks.push(`${name} no longer implements ${parent}, since a part of that is hidden in it.`);
  forEachElement(rest, ({ description, deprecation, directives = [] }, coordinate) => {
    const word = [description, deprecation, ...directives]
      .join(' ')
      .match(/\w+/g)
      ?.find((one) => gone.has(one));
    if (word !== undefined) remarks.push(`The text of ${coordinate} has the word “${word}”, which is a hidden name.`);
  });
  return remarks;
}

/** The types and directives that the roots and `starts` lead to, by way of nothing hidden. */
function reachedNames(
  schema: Schema,
  possibleTypes: PossibleTypes,
  starts: readonly string[],
  hidden: ReadonlySet<Element>,
): Set<string> {
  const { definitions, roots, directives = [] } = schema;
  const forOperations = [...definitions.values()].filter(({ locations }) => locations.some(isExecutableLocation));
  const reached = new Set([
    ...Object.values(roots),
    ...starts,
    ...directives.map(directiveName),
    ...forOperations.map(({ name }) => name),
  ]);
  function follow(member: Member): void {
    const name = namedType(member.type ?? '');
    if (hidden.has(member) || hidden.has(definitions.get(name) as Element)) return;
    const given = name === NODE ? [] : (possibleTypes.get(name) ?? []);
    for (const one of [name, ...given, ...(member.directives ?? []).map(directiveName)]) reached.add(one);
    member.args.forEach(follow);
  }
  for (const name of reached) {
    const type = definitions.get(name);
    if (type === undefined || hidden.has(type)) continue;
    for (const one of [...type.interfaces, ...type.unionMembers, ...(type.directives ?? []).map(directiveName)])
      reached.add(one);
    type.members.forEach(follow);
  }
  return reached;
}
