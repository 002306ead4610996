import { ProblemError } from '../../common/errors/problem';
import { directiveName, isBuiltIn, isExecutableLocation } from '../../schema/builtIns';
import { argumentCoordinate, forEachMember, memberCoordinate } from '../../schema/coordinate';
import type { Definition, Element, Member, Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import { indexPossibleTypes } from '../graph/possibleTypes';
import { findCoordinate } from './findCoordinate';
import { removeElements } from './removeElements';

/**
 * The coordinates that some names stand for. `@internal` or `@tag(name: "internal")` stands for whatever
 * has that directive. A name that stands for nothing is refused, since a slip would publish what it was meant to hide.
 */
export function coordinatesToHide(schema: Schema, names: readonly string[]): Set<string> {
  return new Set(
    names.flatMap((name) => {
      if (name.startsWith('@') && !name.endsWith(':)')) return markedWith(schema, name);
      const { type, member, argument } = findCoordinate(schema, name);
      const own = member ? memberCoordinate(type.name, member.name) : type.name;
      return argument ? argumentCoordinate(own, argument.name) : own;
    }),
  );
}

/** A valid schema without those elements, and without whatever only they reached. */
export function hideElements(schema: Schema, coordinates: ReadonlySet<string>): Schema {
  if (coordinates.size === 0) return schema;
  const hidden = new Set<Element>();
  forEachElement(schema, (element, coordinate) => coordinates.has(coordinate) && hidden.add(element));
  const reached = reachedNames(schema, [], new Set());
  // What no root reached before stays, with what it uses.
  const orphans = [...schema.definitions.keys()].filter((name) => !reached.has(name));
  const unreached = (part: Schema, without: ReadonlySet<Element>): Definition[] => {
    const kept = reachedNames(part, orphans, without);
    return [...part.definitions.values()].filter((type) => !kept.has(type.name) && !isBuiltIn(type));
  };
  const rest = removeElements(schema, [...hidden, ...unreached(schema, hidden)], (coordinate) => {
    throw new ProblemError({
      title: `${coordinate} is required, so neither it nor its type can be hidden.`,
      advice: `Hide ${coordinate.replace(/\(.*|\.\w+$/, '')} too, or leave it.`,
    });
  });
  if (schema.roots.query !== undefined && rest.roots.query === undefined)
    throw new ProblemError({
      title: `That would hide all of ${schema.roots.query}.`,
      advice: 'Leave at least one query.',
    });
  return removeElements(rest, unreached(rest, new Set()));
}

function markedWith(schema: Schema, given: string): string[] {
  const name = directiveName(given);
  const bare = (text: string): string => text.replace(/("(?:[^"\\]|\\.)*")|[\s,]/g, '$1');
  const matches = (applied: string): boolean =>
    given === name ? directiveName(applied) === name : bare(applied) === bare(given);
  const marked: string[] = [];
  forEachElement(schema, ({ deprecation, directives = [] }, coordinate) => {
    if (given === '@deprecated' ? deprecation !== undefined : directives.some(matches)) marked.push(coordinate);
  });
  if (marked.length === 0 && given !== '@deprecated') {
    throw new ProblemError({
      title: `Nothing in this schema is marked ${given}.`,
      advice: schema.unknownFacts.includes('appliedDirectives')
        ? 'Introspection does not tell where a directive is applied. Publish from SDL, or hide coordinates.'
        : 'Check its spelling, or leave it out.',
    });
  }
  // The directive's own definition would be a trace too.
  return given === name ? [...marked, name] : marked;
}

function forEachElement({ definitions }: Schema, visit: (element: Element, coordinate: string) => void): void {
  for (const type of definitions.values()) {
    visit(type, type.name);
    forEachMember(type, visit);
  }
}

/** The types and directives that the roots and `starts` lead to, by way of nothing hidden. */
function reachedNames(schema: Schema, starts: readonly string[], hidden: ReadonlySet<Element>): Set<string> {
  const { definitions, roots, directives = [] } = schema;
  const possibleTypes = indexPossibleTypes(schema);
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
    // Any object can be fetched as a Node, so that makes none of them public.
    const given = name === 'Node' ? [] : (possibleTypes.get(name) ?? []);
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
