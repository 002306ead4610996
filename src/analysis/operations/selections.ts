import type {
  FieldNode,
  FragmentDefinitionNode,
  FragmentSpreadNode,
  InlineFragmentNode,
  SelectionSetNode,
} from 'graphql';
import type { Lookup } from '../../schema/listedType';
import { findMember, hasFields, type Member, type TypeRef } from '../../schema/model';
import { namedType } from '../../schema/typeRef';

/** A step down the tree: into a field, by its response key, or into a type condition. */
export type SelectionStep = { readonly key: string; readonly field: string } | { readonly on: string };

/** A selection set, and the type that it selects on. */
export interface Scope {
  readonly set: SelectionSetNode;
  readonly type: string;
}

export interface Found<Node> extends Scope {
  readonly node: Node;
}

export interface Level {
  readonly fields: readonly Found<FieldNode>[];
  /** The fragments on other types, each with the set that it opens. */
  readonly conditions: readonly (Found<InlineFragmentNode | FragmentSpreadNode> & { readonly inner: Scope })[];
}

export interface Context {
  readonly lookup: Lookup;
  readonly fragments: ReadonlyMap<string, FragmentDefinitionNode>;
}

export function keyOf({ alias, name }: FieldNode): string {
  return (alias ?? name).value;
}

/** What some sets select, looking through the fragments that always apply. With `entersAll`, through every fragment. */
export function levelOf(scopes: readonly Scope[], { lookup, fragments }: Context, entersAll: boolean = false): Level {
  const fields: Found<FieldNode>[] = [];
  const conditions: Level['conditions'][number][] = [];
  const seen = new Set<SelectionSetNode>();
  const visit = ({ set, type }: Scope, outer: string): void => {
    if (seen.size === seen.add(set).size) return;
    for (const node of set.selections) {
      if (node.kind === 'Field') {
        fields.push({ node, set, type });
        continue;
      }
      const fragment = node.kind === 'InlineFragment' ? node : fragments.get(node.name.value);
      if (fragment === undefined) continue;
      const inner = { set: fragment.selectionSet, type: fragment.typeCondition?.name.value ?? type };
      if (entersAll || inner.type === outer || lookup(outer)?.interfaces.includes(inner.type)) visit(inner, outer);
      else conditions.push({ node, set, type, inner });
    }
  };
  for (const scope of scopes) visit(scope, scope.type);
  return { fields, conditions };
}

/** The sets that a step leads into. None when it is not selected. */
export function enter({ fields, conditions }: Level, step: SelectionStep, { lookup }: Context): Scope[] {
  if ('on' in step) return conditions.filter(({ inner }) => inner.type === step.on).map(({ inner }) => inner);
  return fields.flatMap(({ node, type }) =>
    keyOf(node) === step.key && node.selectionSet
      ? { set: node.selectionSet, type: namedType(fieldOf(lookup, type, node.name.value)?.type ?? '') }
      : [],
  );
}

export function fieldOf(lookup: Lookup, type: string, name: string): Member | undefined {
  const owner = lookup(type);
  return owner && findMember(owner, name);
}

export function isCompositeType(lookup: Lookup, type: TypeRef = ''): boolean {
  const definition = lookup(namedType(type));
  return definition !== undefined && (hasFields(definition) || definition.kind === 'union');
}
