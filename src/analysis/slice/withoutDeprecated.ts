import { forEachMember } from '../../schema/coordinate';
import { findMember, type Element, type Member, type Schema } from '../../schema/model';
import { namedInDefault, namedInDirective } from '../../schema/removal/literals';
import { Removal } from '../../schema/removal/Removal';

/** A schema without what is deprecated. What a default, an applied directive or an interface still needs stays. */
export function withoutDeprecated(schema: Schema): Schema {
  const { definitions, roots } = schema;
  const deprecated = new Set<Element>();
  const needed = new Set<Element | undefined>();
  const applied = new Set<string>();
  function visit(element: Element): void {
    if (element.deprecation !== undefined) return void deprecated.add(element);
    for (const one of element.directives ?? []) applied.add(one);
  }
  const isLive = ({ deprecation }: Member): boolean => deprecation === undefined;

  for (const type of definitions.values()) {
    visit(type);
    forEachMember(type, (member) => {
      visit(member);
      if (isLive(member)) for (const [, named] of namedInDefault(definitions, member)) needed.add(named);
    });
    for (const promised of type.interfaces.flatMap((name) => definitions.get(name)?.members.filter(isLive) ?? [])) {
      const field = findMember(type, promised.name);
      needed.add(field);
      for (const argument of promised.args.filter(isLive))
        needed.add(field?.args.find(({ name }) => name === argument.name));
    }
  }
  for (const one of applied) for (const [, named] of namedInDirective(definitions, one)) needed.add(named);
  const removal = new Removal<'deprecated'>(schema);
  removal.add(
    [...deprecated].filter((element) => !needed.has(element)),
    'deprecated',
  );
  const live = removal.result();
  // A schema cannot do without its query root.
  return roots.query !== undefined && live.roots.query === undefined ? schema : live;
}
