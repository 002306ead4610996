import { directiveName } from './builtIns';
import { GATEWAY_TYPES, linkedName } from './federation';
import { byName, type Annotated, type Definition, type Member, type Schema } from './model';
import { namedType } from './typeRef';

/** A schema as its clients see it: without what is inaccessible, and without every linked specification. */
export function apiOf(schema: Schema): Schema {
  const { definitions, federation, description, roots, unknownFacts } = schema;
  const linked = (name: string): string | undefined =>
    linkedName(federation, name) ?? (name === '@inaccessible' && federation?.role !== 'supergraph' ? name : undefined);
  const isVisible = ({ directives }: Annotated): boolean =>
    !directives?.some((applied) => linked(directiveName(applied)) === '@inaccessible');
  const ownDirectives = ({ directives }: Annotated): string[] | undefined => {
    const own = directives?.filter((applied) => linked(directiveName(applied)) === undefined);
    return own?.length ? own : undefined;
  };

  const all = [...definitions.values()];
  const hidden = new Set([
    ...all.filter((one) => !isVisible(one) || linked(one.name) !== undefined).map(({ name }) => name),
    ...(federation?.role === 'subgraph' ? GATEWAY_TYPES : []),
  ]);
  const isShown = (name: string): boolean => !hidden.has(name);
  const visibleMembers = (members: readonly Member[]): Member[] =>
    members
      .filter((member) => isVisible(member) && isShown(namedType(member.type ?? '')))
      .map((member) => ({ ...member, directives: ownDirectives(member), args: visibleMembers(member.args) }));
  const visible = all
    .filter(({ name }) => isShown(name))
    .map((definition): Definition => ({
      ...definition,
      directives: ownDirectives(definition),
      members: visibleMembers(definition.members),
      interfaces: definition.interfaces.filter(isShown),
      unionMembers: definition.unionMembers.filter(isShown),
      // A subgraph's `extend type` is a type of its own to a client.
      isExtension: federation ? undefined : definition.isExtension,
    }));
  return {
    ...(federation ? { description, unknownFacts } : schema),
    definitions: byName(visible),
    roots: Object.fromEntries(Object.entries(roots).filter(([, name]) => isShown(name))),
  };
}
