import { directiveName } from './builtIns';
import { linkedName } from './federation';
import { byName, type Annotated, type Member, type Schema } from './model';

/** A supergraph as its clients see it: without what is inaccessible, and without every linked specification. */
export function apiOf({ definitions, federation, description, roots, unknownFacts }: Schema): Schema {
  const linked = (applied: string): string | undefined => linkedName(federation, directiveName(applied));
  const isVisible = ({ directives }: Annotated): boolean =>
    !directives?.some((applied) => linked(applied) === '@inaccessible');
  const ownDirectives = ({ directives }: Annotated): string[] | undefined => {
    const own = directives?.filter((applied) => linked(applied) === undefined);
    return own?.length ? own : undefined;
  };
  const visibleMembers = (members: readonly Member[]): Member[] =>
    members
      .filter(isVisible)
      .map((member) => ({ ...member, directives: ownDirectives(member), args: visibleMembers(member.args) }));

  const all = [...definitions.values()];
  const hidden = new Set(
    all.filter((one) => !isVisible(one) || linked(one.name) !== undefined).map(({ name }) => name),
  );
  const isShown = (name: string): boolean => !hidden.has(name);
  const visible = all
    .filter(({ name }) => isShown(name))
    .map((definition) => ({
      ...definition,
      directives: ownDirectives(definition),
      members: visibleMembers(definition.members),
      interfaces: definition.interfaces.filter(isShown),
      unionMembers: definition.unionMembers.filter(isShown),
    }));
  return {
    description,
    unknownFacts,
    definitions: byName(visible),
    roots: Object.fromEntries(Object.entries(roots).filter(([, name]) => isShown(name))),
  };
}
