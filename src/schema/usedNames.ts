import { directiveName } from './builtIns';
import { forEachElement } from './coordinate';
import type { Definition, Member, Schema } from './model';
import { namedType } from './typeRef';

/** Each type and directive that a schema refers to, declared or not. */
export function usedNames(schema: Schema): Set<string> {
  const names = new Set([...Object.values(schema.roots), ...(schema.directives ?? []).map(directiveName)]);
  forEachElement(
    schema,
    ({ type, interfaces = [], unionMembers = [], directives = [], deprecation }: Partial<Definition & Member>) => {
      if (type !== undefined) names.add(namedType(type));
      if (deprecation !== undefined) names.add('@deprecated');
      for (const name of [...interfaces, ...unionMembers, ...directives.map(directiveName)]) names.add(name);
    },
  );
  return names;
}
