import { INTROSPECTION_TYPES } from '../../schema/builtIns';
import { findMember, hasFields, isRequired, type Definition, type Member, type Schema } from '../../schema/model';
import { isLegalName, isSpellable } from '../../schema/names';
import { isConnection, isEdge } from '../../schema/relay';
import { namedType } from '../../schema/typeRef';
import type { PossibleTypes } from '../graph/possibleTypes';

const LEAVES = 5;
const FRAGMENTS = 4;
const LEAVES_IN_FRAGMENT = 3;
const MAX_DEPTH = 3;
const PREFERRED_NAMES = ['id', 'name', 'title', 'login', 'totalCount', 'url'];

/** The lines of a small selection on a type, or none for a leaf. */
export function exampleSelection(
  schema: Schema,
  possibleTypes: PossibleTypes,
  typeName: string,
  depth: number = 0,
): string[] {
  if (isIntrospectionObject(typeName)) return typeName === '__Schema' ? block('queryType', ['name']) : ['name'];
  const type = schema.definitions.get(typeName);
  if (type === undefined || !isComposite(type)) return [];
  const leaves = leavesOf(schema, type).slice(0, LEAVES);
  const lines = leaves.map(({ name }) => name);
  if (type.kind !== 'object')
    return ['__typename', ...lines, ...fragments(schema, possibleTypes.get(typeName) ?? [], leaves)];

  const inner = depth < MAX_DEPTH ? innerField(schema, type, leaves.length, depth) : undefined;
  if (inner !== undefined) {
    lines.push(...block(inner.name, exampleSelection(schema, possibleTypes, namedType(inner.type ?? ''), depth + 1)));
  }
  return lines.length === 0 ? ['__typename'] : lines;
}

/** Fields of one name must have one type across fragments, or the operation is invalid. */
function fragments(schema: Schema, names: readonly string[], shared: readonly Member[]): string[] {
  const types = new Map<string, string | undefined>();
  return names
    .filter(isLegalName)
    .slice(0, FRAGMENTS)
    .flatMap((name) => {
      const definition = schema.definitions.get(name);
      const leaves = (definition ? leavesOf(schema, definition) : [])
        .filter(
          (leaf) => !shared.some((one) => one.name === leaf.name) && (types.get(leaf.name) ?? leaf.type) === leaf.type,
        )
        .slice(0, LEAVES_IN_FRAGMENT);
      for (const leaf of leaves) types.set(leaf.name, leaf.type);
      return leaves.length === 0
        ? []
        : block(
            `... on ${name}`,
            leaves.map((leaf) => leaf.name),
          );
    });
}

/** Connections, edges and payloads only wrap what was asked for, so the selection goes on through them. */
function innerField(schema: Schema, type: Definition, leafCount: number, depth: number): Member | undefined {
  const candidates = type.members.filter(
    (field) => isSelectable(field) && !isLeaf(schema, field) && namedType(field.type ?? '') !== type.name,
  );
  const named = (name: string): Member | undefined => findMember({ ...type, members: candidates }, name);
  if (isConnection(type)) return named('nodes') ?? named('edges');
  if (isEdge(type)) return named('node');
  return leafCount <= 1 && depth === 0 ? candidates.find((field) => field.args.length === 0) : undefined;
}

function leavesOf(schema: Schema, type: Definition): Member[] {
  const leaves = type.members.filter((field) => isSelectable(field) && isLeaf(schema, field));
  const telling = PREFERRED_NAMES.flatMap((name) => leaves.filter((leaf) => leaf.name === name));
  return [...new Set([...telling, ...leaves])];
}

function isSelectable(field: Member): boolean {
  return field.deprecation === undefined && isSpellable(field) && !field.args.some(isRequired);
}

function isLeaf(schema: Schema, field: Member): boolean {
  const name = namedType(field.type ?? '');
  const type = schema.definitions.get(name);
  return type === undefined ? !isIntrospectionObject(name) : !isComposite(type);
}

/** The model does not hold the introspection types. */
function isIntrospectionObject(name: string): boolean {
  return INTROSPECTION_TYPES.has(name) && name !== '__TypeKind' && name !== '__DirectiveLocation';
}

function isComposite(type: Definition): boolean {
  return hasFields(type) || type.kind === 'union';
}

export function block(head: string, lines: readonly string[]): string[] {
  return [`${head} {`, ...lines.map((line) => `  ${line}`), '}'];
}
