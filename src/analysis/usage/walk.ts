import type { ASTNode, TypeInfo } from 'graphql';
import { QueryDocumentKeys } from 'graphql/language/ast.js';

const LEAVES = new Set(['name', 'alias', 'description']);

/** By kind, the children to visit. Names, which are half of all nodes, are left to the nodes that bear them. */
export const CHILD_KEYS = Object.fromEntries(
  Object.entries(QueryDocumentKeys).map(([kind, keys]) => [kind, keys.filter((key) => !LEAVES.has(key))]),
);

/**
 * Calls `enter` for each node, with `types` in step. `false` skips a node's children. graphql-js's `visit`
 * prepares for every kind of node at each call, and for edits at each node, which takes longer than the walk.
 */
export function walk(node: ASTNode, types: TypeInfo, enter: (node: ASTNode) => false | void): void {
  types.enter(node);
  if (enter(node) !== false) {
    for (const key of CHILD_KEYS[node.kind] ?? []) {
      const child = node[key as keyof ASTNode] as ASTNode | ASTNode[] | undefined;
      if (Array.isArray(child)) for (const item of child) walk(item, types, enter);
      else if (child !== undefined) walk(child, types, enter);
    }
  }
  types.leave(node);
}
