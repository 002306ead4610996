import { directiveName } from '../schema/builtIns';
import { forEachMember, parseCoordinate } from '../schema/coordinate';
import { byName, findMember, hasFields, type Annotated, type Definition, type Schema } from '../schema/model';
import { ProblemError } from '../common/problem';
import { namedType } from '../schema/typeRef';

/**
 * One definition or one field, with everything that it depends on, to `depth` steps. An interface
 * does not depend on the types that implement it.
 */
export function sliceSchema(schema: Schema, coordinate: string, depth: number = Infinity): Schema {
  const start = startOf(schema, coordinate);
  const reached = new Set<string>();
  let frontier = [start];
  for (let level = 0; level < depth && frontier.length > 0; level += 1) {
    const names = new Set(frontier.flatMap(dependenciesOf));
    frontier = [...names].filter((name) => !reached.has(name)).flatMap((name) => schema.definitions.get(name) ?? []);
    for (const { name } of frontier) reached.add(name);
  }
  // A field's owner is cut down to that field, unless the slice leads back to it.
  const kept = [...schema.definitions.values()].flatMap((one) =>
    reached.has(one.name) ? one : one.name === start.name ? start : [],
  );
  const definitions = byName(kept);
  const roots = Object.fromEntries(Object.entries(schema.roots).filter(([, name]) => definitions.has(name)));
  return { roots, definitions, unknownFacts: schema.unknownFacts };
}

function startOf({ definitions }: Schema, coordinate: string): Definition {
  const { definition: name, member } = parseCoordinate(coordinate, (one) => definitions.has(one));
  const definition = definitions.get(name);
  if (definition !== undefined && (member === undefined || !hasFields(definition))) return definition;
  const field = definition && findMember(definition, member);
  if (definition !== undefined && field !== undefined) return { ...definition, members: [field], interfaces: [] };
  throw new ProblemError({
    title: `There is no ${coordinate} to slice.`,
    advice: 'Name a type or a root field, such as Query.user. If it is deprecated, include deprecated members.',
  });
}

function dependenciesOf(definition: Definition): string[] {
  const applied = (element: Annotated): string[] => element.directives?.map(directiveName) ?? [];
  const names = [...definition.interfaces, ...definition.unionMembers, ...applied(definition)];
  forEachMember(definition, (member) => names.push(namedType(member.type ?? ''), ...applied(member)));
  return names;
}
