import { directiveArguments } from '../../schema/directiveArguments';
import { memberCoordinate, parseCoordinate } from '../../schema/coordinate';
import { directiveName, isExecutableLocation } from '../../schema/builtIns';
import { linkedName } from '../../schema/federation';
import { type Schema, type Annotated, byName, hasFields, findMember } from '../../schema/model';
import { apiOf } from '../../schema/removal/apiOf';
import { FederationFacts } from '../federation/FederationFacts';
import { type Change, severityOf } from './rules';

type Compare = (before: Schema, after: Schema) => Change[];

/**
 * Under federation, only a change to the API can break a client. So the API forms give the grades,
 * and all other differences are changes to the graph's make-up.
 */
export function gradeForClients(before: Schema, after: Schema, compare: Compare): Change[] {
  const all = compare(before, after);
  if (all.length === 0) return all;
  // Plain introspection cannot tell what is hidden, so it has no API form to compare.
  if ([before, after].some(({ unknownFacts }) => unknownFacts.includes('appliedDirectives'))) return all;
  const external = new Set([...externalFields(before), ...externalFields(after)]);
  const [ownBefore, ownAfter] = [ownPart(before, external), ownPart(after, external)];
  // A type that only refers to another subgraph's entity may come and go.
  const isStub = (name: string): boolean =>
    [ownBefore, ownAfter].every(({ definitions }) => !definitions.get(name)?.members.length);
  const api = (own: Schema): Schema => {
    const shown = apiOf(own);
    const kept = [...shown.definitions.values()].filter((one) => !(hasFields(one) && isStub(one.name)));
    return { ...shown, definitions: byName(kept), unknownFacts: [...own.unknownFacts, 'appliedDirectives'] };
  };
  const apiAfter = api(ownAfter);
  const forClients = compare(api(ownBefore), apiAfter);
  const isInApi = (coordinate: string): boolean => {
    const { definition, member } = parseCoordinate(coordinate, (name) => apiAfter.definitions.has(name));
    const type = apiAfter.definitions.get(definition);
    return type !== undefined && (member === undefined || findMember(type, member) !== undefined);
  };

  const visible = new Set(forClients.map(keyOf));
  const regraded = new Set(forClients.map(({ coordinate }) => coordinate));
  const hidden = new Set(all.filter(({ rule }) => rule === 'madeInaccessible').map(({ coordinate }) => coordinate));
  const unresolved = new Set(newlyUnresolved(before, after));
  const others = all
    .filter(({ coordinate }) => !unresolved.has(coordinate))
    .filter(
      (change) =>
        !visible.has(keyOf(change)) && !(change.what.startsWith('Inaccessibility') && regraded.has(change.coordinate)),
    )
    .map((change): Change =>
      severityOf(change) === 'safe' ||
      change.rule === 'keyChanged' ||
      (change.rule === 'authChanged' && isInApi(change.coordinate))
        ? change
        : { ...change, rule: 'makeUp' },
    );
  return [
    ...forClients.map((change): Change =>
      change.isGone && hidden.has(change.coordinate)
        ? { rule: 'madeInaccessible', coordinate: change.coordinate, what: 'Made inaccessible' }
        : change,
    ),
    ...Array.from(unresolved, (coordinate): Change => ({ rule: 'madeExternal', coordinate, what: 'Made external' })),
    ...others,
  ];
}

/** The fields that have turned `@external` where no other subgraph is known to resolve them. */
function newlyUnresolved(before: Schema, after: Schema): string[] {
  const resolved = ({ federation, definitions }: Schema, external: readonly string[]): Map<string, boolean> => {
    const facts =
      federation?.role === 'supergraph' ? new FederationFacts(federation, (name) => definitions.get(name)) : undefined;
    const externals = new Set(external);
    const fields = new Map<string, boolean>();
    for (const type of [...definitions.values()].filter(hasFields)) {
      for (const field of type.members) {
        const coordinate = memberCoordinate(type.name, field.name);
        const directives = [...(type.directives ?? []), ...(field.directives ?? [])];
        // A shareable field, and the field of a key, are in other subgraphs too.
        const isShared = directives.some(
          (one) =>
            linkedName(federation, directiveName(one)) === '@shareable' ||
            (one.includes('fields:') &&
              linkedName(federation, directiveName(one)) === '@key' &&
              String(directiveArguments(one).fields).split(/\W+/).includes(field.name)),
        );
        const isExternal = facts
          ? directives.some((one) => one.includes('external: true')) && facts.subgraphsOf(type, field).length === 0
          : externals.has(coordinate);
        if (isExternal || !isShared) fields.set(coordinate, !isExternal);
      }
    }
    return fields;
  };
  const [was, is] = [resolved(before, externalFields(before)), resolved(after, externalFields(after))];
  return [...is]
    .filter(([coordinate, isResolved]) => !isResolved && was.get(coordinate) === true)
    .map(([coordinate]) => coordinate);
}

function keyOf({ coordinate, what, from, to }: Change): string {
  return JSON.stringify([coordinate, what, from, to]);
}

/** The coordinates of the fields that a subgraph names, and another resolves. */
function externalFields({ definitions, federation }: Schema): string[] {
  const applied = ({ directives = [] }: Annotated, name: string): string[] =>
    directives.filter((one) => linkedName(federation, directiveName(one)) === name);
  return [...definitions.values()].flatMap((type) => {
    const keys = applied(type, '@key').map(directiveArguments);
    const referring = keys.every(({ resolvable }) => resolvable === false)
      ? keys.flatMap(({ fields }) => String(fields).split(/\W+/))
      : [];
    return type.members
      .filter(
        (field) => referring.includes(field.name) || [type, field].some((one) => applied(one, '@external').length > 0),
      )
      .map(({ name }) => memberCoordinate(type.name, name));
  });
}

/** Without external fields, and without the directives that no operation can apply. */
function ownPart(schema: Schema, external: ReadonlySet<string>): Schema {
  const kept = [...schema.definitions.values()]
    .filter(({ kind, locations }) => kind !== 'directive' || locations.some(isExecutableLocation))
    .map((type) => ({
      ...type,
      members: type.members.filter(({ name }) => !external.has(memberCoordinate(type.name, name))),
    }));
  return { ...schema, definitions: byName(kept) };
}
