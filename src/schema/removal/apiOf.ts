import { directiveName, isBuiltInName } from '../builtIns';
import { forEachElement } from '../coordinate';
import { GATEWAY_TYPES, linkedName } from '../federation';
import { byName, type Element, type Schema } from '../model';
import { Removal } from './Removal';

/** `plumbing` is what federation adds for its own work. */
export type FederationCause = 'inaccessible' | 'plumbing';

/** A schema as a gateway serves it: without what is inaccessible, and without every linked specification. */
export function apiOf(schema: Schema): Schema {
  const removal = new Removal<FederationCause>(schema);
  removeFederation(schema, removal);
  return asPlainSchema(removal.result((applied) => standardName(schema, directiveName(applied)) === undefined));
}

/** `spared` are directives and types of a linked specification that stay. */
export function removeFederation(
  schema: Schema,
  removal: Pick<Removal<FederationCause>, 'add'>,
  spared?: ReadonlySet<string>,
): void {
  const [inaccessible, fromContext] = [new Set<Element>(), new Set<Element>()];
  forEachElement(schema, (element) => {
    for (const applied of element.directives ?? []) {
      const name = standardName(schema, directiveName(applied));
      if (name === '@inaccessible') inaccessible.add(element);
      else if (name === '@fromContext') fromContext.add(element);
    }
  });
  const isSubgraph = schema.federation?.role === 'subgraph';
  const own = [...schema.definitions.values()].filter(
    ({ name }) => standardName(schema, name) !== undefined || (isSubgraph && GATEWAY_TYPES.has(name)),
  );
  const query = schema.definitions.get(schema.roots.query ?? '');
  const entryPoints = query?.members.filter(({ name }) => isSubgraph && /^_(?:service|entities)$/.test(name)) ?? [];
  removal.add(
    [...own.filter(({ name }) => !spared?.has(name)), ...entryPoints, ...fromContext],
    'plumbing',
    fromContext,
  );
  removal.add(inaccessible, 'inaccessible');
}

/** The name that federation has for a type or a directive. A subgraph may use `@inaccessible` without importing it. */
export function standardName({ federation }: Schema, name: string): string | undefined {
  const isUnimported =
    (name === '@inaccessible' && federation?.role !== 'supergraph') || (name === '@fromContext' && federation);
  return linkedName(federation, name) ?? (isUnimported ? name : undefined);
}

/** To a client, an `extend type` without a base is a type like any other, and the schema is no part of a graph. */
export function asPlainSchema({ description, directives, unknownFacts, roots, definitions }: Schema): Schema {
  const plain = [...definitions.values()]
    .filter(({ name, isExtension }) => !(isExtension && name.startsWith('@') && !isBuiltInName(name)))
    .map((one) => (one.isExtension ? { ...one, isExtension: undefined } : one));
  return { description, directives, unknownFacts, roots, definitions: byName(plain) };
}
