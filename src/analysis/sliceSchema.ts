import { ProblemError } from '../common/errors/problem';
import { directiveName, isBuiltInName } from '../schema/builtIns';
import { forEachMember, parseCoordinate } from '../schema/coordinate';
import {
  byName,
  findMember,
  hasFields,
  rootOperation,
  type Annotated,
  type Definition,
  type Schema,
} from '../schema/model';
import { namedType } from '../schema/typeRef';

/**
 * Definitions and fields, with everything that they depend on, to `depth` steps. An interface does not
 * depend on the types that implement it. A whole slice of root fields is a valid schema.
 */
export function sliceSchema(schema: Schema, coordinates: readonly string[], depth: number = Infinity): Schema {
  const starts = new Map<string, Definition>();
  const addStart = (part: Definition): void => {
    const complete = schema.definitions.get(part.name) ?? part;
    const earlier = starts.get(part.name);
    const members = new Set([...(earlier?.members ?? []), ...part.members]);
    starts.set(
      part.name,
      earlier === complete || part === complete
        ? complete
        : { ...part, members: complete.members.filter((member) => members.has(member)) },
    );
  };
  for (const coordinate of coordinates) addStart(startOf(schema, coordinate));
  const hasRootFields = [...starts.values()].some((part) => rootOperation(schema.roots, part.name));
  const query = schema.definitions.get(schema.roots.query ?? '');
  if (hasRootFields && depth === Infinity && query !== undefined && !starts.has(query.name))
    addStart(withLightestField(schema, query));

  // A field's owner is cut down to that field, unless the slice leads back to it. A root stays cut down.
  const isCutDown = (name: string): boolean => starts.has(name) && rootOperation(schema.roots, name) !== undefined;
  let reached = reach(schema, [...starts.values()], depth, (name) => !isCutDown(name));
  // A field that leads back to a root may need it to implement its interfaces.
  for (const name of new Set(
    [...reached].flatMap((one) => dependenciesOf(schema.definitions.get(one) as Definition)).filter(isCutDown),
  )) {
    const complete = schema.definitions.get(name) as Definition;
    const promised = new Set(
      complete.interfaces.flatMap((one) => schema.definitions.get(one)?.members.map((member) => member.name) ?? []),
    );
    addStart({ ...complete, members: complete.members.filter((member) => promised.has(member.name)) });
    reached = reach(schema, [...starts.values()], depth, (one) => !isCutDown(one));
  }
  const definitions = byName(
    [...schema.definitions.values()].flatMap((one) => (reached.has(one.name) ? one : (starts.get(one.name) ?? []))),
  );
  const roots = Object.fromEntries(Object.entries(schema.roots).filter(([, name]) => definitions.has(name)));
  return { roots, definitions, unknownFacts: schema.unknownFacts };
}

function reach(
  schema: Schema,
  starts: readonly Definition[],
  depth: number,
  isFollowed: (name: string) => boolean,
): Set<string> {
  const reached = new Set<string>();
  let frontier = starts;
  for (let level = 0; level < depth && frontier.length > 0; level += 1) {
    const names = [...new Set(frontier.flatMap(dependenciesOf))].filter(
      (name) => !reached.has(name) && isFollowed(name),
    );
    frontier = names.flatMap((name) => schema.definitions.get(name) ?? []);
    for (const { name } of frontier) reached.add(name);
  }
  return reached;
}

/** Every schema needs a query, so a slice of mutations gets the one that brings in the least. */
function withLightestField(schema: Schema, query: Definition): Definition {
  const [lightest] = query.members
    .slice(0, 200)
    .map((field) => ({ ...query, members: [field], interfaces: [] }))
    .map((part) => ({
      part,
      weight: reach(schema, [part], 3, (name) => name !== query.name && !isBuiltInName(name)).size,
    }))
    .toSorted((a, b) => a.weight - b.weight);
  return lightest?.part ?? query;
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

export function dependenciesOf(definition: Definition): string[] {
  const applied = (element: Annotated): string[] => element.directives?.map(directiveName) ?? [];
  const names = [...definition.interfaces, ...definition.unionMembers, ...applied(definition)];
  forEachMember(definition, (member) => names.push(namedType(member.type ?? ''), ...applied(member)));
  return names;
}
