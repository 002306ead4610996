import { memberCoordinate } from '../../schema/coordinate';
import { directiveName } from '../../schema/builtIns';
import { linkedName } from '../../schema/federation';
import { type Schema, type Annotated, byName } from '../../schema/model';
import { apiOf } from '../../schema/apiOf';
import { type Change, severityOf } from './rules';

type Compare = (before: Schema, after: Schema) => Change[];

/**
 * Under federation, only a change to the API can break a client. So the API forms give the grades,
 * and all other differences are changes to the graph's make-up.
 */
export function gradeForClients(before: Schema, after: Schema, compare: Compare): Change[] {
  const all = compare(before, after);
  if (all.length === 0) return all;
  const external = new Set([...externalFields(before), ...externalFields(after)]);
  // Plain introspection cannot tell what is hidden, so it has no API form to compare.
  if ([before, after].some(({ unknownFacts }) => unknownFacts.includes('appliedDirectives'))) return all;
  const api = (schema: Schema): Schema => ({
    ...apiOf(without(schema, external)),
    unknownFacts: [...schema.unknownFacts, 'appliedDirectives'],
  });
  const forClients = compare(api(before), api(after));

  const visible = new Set(forClients.map(keyOf));
  const regraded = new Set(forClients.map(({ coordinate }) => coordinate));
  const hidden = new Set(all.filter(({ rule }) => rule === 'madeInaccessible').map(({ coordinate }) => coordinate));
  const others = all
    .filter(
      (change) =>
        !visible.has(keyOf(change)) && !(change.what.startsWith('Inaccessibility') && regraded.has(change.coordinate)),
    )
    .map((change): Change =>
      severityOf(change) === 'safe' || change.rule === 'keyChanged' || change.rule === 'authChanged'
        ? change
        : { ...change, rule: 'makeUp' },
    );
  return [
    ...forClients.map((change): Change =>
      change.isGone && hidden.has(change.coordinate)
        ? { rule: 'madeInaccessible', coordinate: change.coordinate, what: 'Made inaccessible' }
        : change,
    ),
    ...others,
  ];
}

function keyOf({ coordinate, what, from, to }: Change): string {
  return JSON.stringify([coordinate, what, from, to]);
}

/** The coordinates of the fields that a subgraph names and another resolves, and of the types that have no others. */
function externalFields({ definitions, federation }: Schema): string[] {
  const isExternal = ({ directives = [] }: Annotated): boolean =>
    directives.some((applied) => linkedName(federation, directiveName(applied)) === '@external');
  return [...definitions.values()].flatMap((type) => {
    const fields = type.members.filter((field) => isExternal(type) || isExternal(field));
    const isStub = fields.length > 0 && fields.length === type.members.length;
    return [...fields.map(({ name }) => memberCoordinate(type.name, name)), ...(isStub ? [type.name] : [])];
  });
}

/** An emptied type goes only where it is empty, so that losing its own fields still counts. */
function without(schema: Schema, coordinates: ReadonlySet<string>): Schema {
  const kept = [...schema.definitions.values()]
    .map((type) => ({
      ...type,
      members: type.members.filter(({ name }) => !coordinates.has(memberCoordinate(type.name, name))),
    }))
    .filter(({ name, members }) => members.length > 0 || !coordinates.has(name));
  return { ...schema, definitions: byName(kept) };
}
