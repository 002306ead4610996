import type { Lookup } from './listedType';
import {
  findMember,
  OPERATIONS,
  rootOperation,
  type Definition,
  type Operation,
  type Roots,
  type Schema,
} from './model';
import { itemType, namedType } from './typeRef';

const NAMESPACE = /^(.+?)_?(?:quer(?:y|ies)|mutations?|subscriptions|namespace|operations|ops)$/i;

/** The types whose fields are operations: the roots, and namespaces such as the type of `invoices` in `invoices { create }`. */
export function operationOwners(roots: Roots, lookup: Lookup): Map<string, Operation> {
  const owners = new Map<string, Operation>();
  for (const operation of OPERATIONS) {
    const root = roots[operation];
    if (root !== undefined && rootOperation(roots, root) === operation) owners.set(root, operation);
  }
  for (const [owner, operation] of owners) {
    for (const { type = '', args } of lookup(owner)?.members ?? []) {
      const result = args.length === 0 && itemType(type) === undefined ? lookup(namedType(type)) : undefined;
      if (result && !owners.has(result.name) && isNamespace(result, operation)) owners.set(result.name, operation);
    }
  }
  return owners;
}

/** What a namespace is about: `Invoice` for `InvoiceMutations`. */
export function namespaceSubject(name: string): string {
  return NAMESPACE.exec(name)?.[1] ?? name;
}

function isNamespace(type: Definition, operation: Operation): boolean {
  const calls = type.members.filter(({ args }) => args.length > 0).length;
  if (type.kind !== 'object' || calls === 0) return false;
  // A query's `viewer` is built like a namespace, but a mutation's result is not.
  return (
    NAMESPACE.test(type.name) ||
    (operation === 'mutation' && calls > type.members.length / 2 && !findMember(type, 'id'))
  );
}

const known = new WeakMap<Schema, ReadonlyMap<string, Operation>>();

export function operationOwnersOf(schema: Schema): ReadonlyMap<string, Operation> {
  const owners = known.get(schema) ?? operationOwners(schema.roots, (name) => schema.definitions.get(name));
  known.set(schema, owners);
  return owners;
}

export function isNamespaceIn(schema: Schema, type: string): boolean {
  return operationOwnersOf(schema).has(type) && !rootOperation(schema.roots, type);
}
