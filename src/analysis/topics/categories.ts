import { capitalize } from '../../common/text/wording';
import { directiveName } from '../../schema/builtIns';
import { memberCoordinate } from '../../schema/coordinate';
import { directiveArguments } from '../../schema/directiveArguments';
import { byName, type Annotated, type Schema } from '../../schema/model';

const CATEGORY_ARGUMENT = /^(?:category|group|topic|section)$/;
const CATEGORY_DIRECTIVE = /category|^@(?:docs?)?_?(?:group|topic|section)$/i;
/** A bare `@group` or `@topic` may as well name a role or a message queue. */
const FOR_DOCUMENTATION = /^@(?:docs?(?![a-z])|documentation|category$)/;

/** The topic that the schema itself gives a type or a field. */
export function categoryOf(
  { categories }: Schema,
  coordinate: string,
  { directives = [] }: Annotated,
): string | undefined {
  return categories?.get(coordinate) ?? categoryIn(directives);
}

/** The categories that `whole` states for its documentation, for a published part of it that has lost those directives. */
export function documentedCategories(whole: Schema, part: Schema): Map<string, string> | undefined {
  const categories = new Map<string, string>();
  const add = (coordinate: string, { directives = [] }: Annotated = {}): void => {
    const category = categoryIn(directives.filter((applied) => FOR_DOCUMENTATION.test(directiveName(applied))));
    if (category !== undefined) categories.set(coordinate, category);
  };
  for (const { name, members } of part.definitions.values()) {
    const type = whole.definitions.get(name);
    const fields = byName(type?.members.filter(({ directives }) => directives) ?? []);
    add(name, type);
    for (const member of fields.size > 0 ? members : [])
      add(memberCoordinate(name, member.name), fields.get(member.name));
  }
  return categories.size > 0 ? categories : undefined;
}

/** From `@doc(category: "Orders")`, `@docsCategory(name: "issues")` and the like. */
function categoryIn(directives: readonly string[]): string | undefined {
  for (const applied of directives) {
    if (!/category|group|topic|section/i.test(applied)) continue;
    const isAboutCategory = CATEGORY_DIRECTIVE.test(directiveName(applied));
    if (!isAboutCategory && !/doc|meta/i.test(directiveName(applied))) continue;
    const found = Object.entries(directiveArguments(applied)).find(
      ([name, value]) => typeof value === 'string' && (isAboutCategory || CATEGORY_ARGUMENT.test(name)),
    );
    if (found?.[1]) return capitalize(String(found[1]).replace(/(?<=[a-z])[-_](?=[a-z])/g, ' '));
  }
  return undefined;
}
