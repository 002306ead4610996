import { isBuiltIn } from '../../schema/builtIns';
import { forEachMember } from '../../schema/coordinate';
import { hasFields, rootOperation, type Definition, type Member, type Schema } from '../../schema/model';

/** An element of a schema, with what a rule needs to know of its place. */
export interface Subject {
  readonly coordinate: string;
  /** In the plural, as the evidence names it. */
  readonly kind: 'types' | 'fields' | 'arguments' | 'input fields' | 'enum values' | 'directives';
  readonly element: Member | Definition;
  /** The type itself, or the one that holds the member. */
  readonly owner: Definition;
  /** The member, unless it is a type. */
  readonly member?: Member;
  readonly isMutation: boolean;
  readonly isRootField: boolean;
  readonly schema: Schema;
}

export function subjectsOf(schema: Schema): Map<string, Subject> {
  const subjects = new Map<string, Subject>();
  for (const owner of schema.definitions.values()) {
    if (isBuiltIn(owner)) continue;
    const { name, kind: ownKind } = owner;
    const root = rootOperation(schema.roots, name);
    const shared = { owner, schema, isMutation: false, isRootField: false };
    subjects.set(name, {
      ...shared,
      coordinate: name,
      element: owner,
      kind: ownKind === 'directive' ? 'directives' : 'types',
    });
    forEachMember(owner, (member, coordinate, field) => {
      const plain = ownKind === 'enum' ? 'enum values' : hasFields(owner) ? 'fields' : 'input fields';
      const kind = field || ownKind === 'directive' ? 'arguments' : plain;
      const isRootField = root !== undefined && kind === 'fields';
      const isMutation = isRootField && root === 'mutation';
      subjects.set(coordinate, { owner, schema, coordinate, kind, element: member, member, isRootField, isMutation });
    });
  }
  return subjects;
}
