import { visit, visitWithTypeInfo, type ASTNode, type ASTVisitor, type TypeInfo } from 'graphql';
import { QueryDocumentKeys } from 'graphql/language/ast.js';

const LEAVES = new Set(['name', 'alias', 'description']);
const KEYS = Object.fromEntries(
  Object.entries(QueryDocumentKeys).map(([kind, keys]) => [kind, keys.filter((key) => !LEAVES.has(key))]),
);

/** Visits with `types` in step. Names, which are half of all nodes, are left to the nodes that bear them. */
export function visitTyped(root: ASTNode, types: TypeInfo, visitor: ASTVisitor): void {
  visit(root, visitWithTypeInfo(types, visitor), KEYS);
}
