import { INTROSPECTION_TYPES } from '../../schema/builtIns';
import {
  findMember,
  hasFields,
  isRequired,
  type Definition,
  type Member,
  type Schema,
  rootOperation,
} from '../../schema/model';
import { isUsable } from './exampleValue';
import { isLegalName } from '../../schema/names';
import { isErrorField } from '../../schema/payloadErrors';
import { isConnection, isEdge } from '../../schema/relay';
import { namedType } from '../../schema/typeRef';
import type { PossibleTypes } from '../graph/possibleTypes';

const LEAVES = 5;
/** A type with at most this many fields is selected whole. */
const SMALL = 8;
const FRAGMENTS = 4;
const LEAVES_IN_FRAGMENT = 3;
const MAX_DEPTH = 3;
const PREFERRED_NAMES = [
  'id',
  'identifier',
  'name',
  'title',
  'login',
  'number',
  'token',
  'field',
  'message',
  'code',
  'status',
  'state',
  'totalCount',
  'body',
  'email',
  'slug',
  'url',
  'webUrl',
  'createdAt',
];
/** With this many of the preferred names, a selection takes no arbitrary others. */
const ENOUGH_PREFERRED = 3;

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
  // An error's message and code say enough.
  const isError = depth > 0 && findMember(type, 'message') && !findMember(type, 'id');
  const leaves = isError ? leavesOf(schema, type).slice(0, LEAVES_IN_FRAGMENT) : shownLeaves(schema, type);
  const lines = leaves.map(({ name }) => name);
  if (type.kind !== 'object')
    return [
      '__typename',
      ...lines,
      ...fragments(schema, possibleTypes.get(typeName) ?? [], leaves, depth > 0 && leaves.length > 0),
    ];

  const inner = depth < MAX_DEPTH ? innerField(schema, type, leaves.length, depth) : undefined;
  if (inner !== undefined) {
    lines.push(...block(inner.name, exampleSelection(schema, possibleTypes, namedType(inner.type ?? ''), depth + 1)));
  }
  if (!isError && isSmall(type) && !isConnection(type) && !isEdge(type))
    for (const field of type.members.filter((one) => one !== inner && isPlainRecord(schema, one)))
      lines.push(...fieldLines(schema, possibleTypes, field));
  if (isConnection(type)) lines.push(...pageInfoSelection(schema.definitions, type));
  // Where all of a type is deprecated, its id still works.
  return lines.length > 0 ? lines : [findMember(type, 'id')?.type === 'ID!' ? 'id' : '__typename'];
}

/** The lines for a mutation's result: what it made or changed, with its errors beside it. */
export function payloadSelection(schema: Schema, possibleTypes: PossibleTypes, typeName: string): string[] {
  const type = schema.definitions.get(typeName);
  if (type?.kind === 'union') return outcomes(schema, possibleTypes, type);
  if (type?.kind !== 'object' || findMember(type, 'id') !== undefined)
    return exampleSelection(schema, possibleTypes, typeName);
  const lines = payloadFields(schema, type).flatMap((field) => fieldLines(schema, possibleTypes, field));
  return lines.length > 0 ? lines : exampleSelection(schema, possibleTypes, typeName);
}

/** What "Next page" needs of a connection. */
function pageInfoSelection(definitions: Schema['definitions'], connection: Definition): string[] {
  const lines = pagingFields(definitions.get(namedType(findMember(connection, 'pageInfo')?.type ?? '')));
  return lines.length === 0 ? [] : block('pageInfo', lines);
}

export function pagingFields(pageInfo: Definition | undefined): string[] {
  return ['hasNextPage', 'endCursor'].filter((name) => pageInfo && findMember(pageInfo, name));
}

function payloadFields(schema: Schema, payload: Definition): Member[] {
  const fields = payload.members.filter(
    (field) =>
      isSelectable(field) &&
      !/^(?:clientMutationId|actor|viewer|lastSyncId)$/.test(field.name) &&
      !rootOperation(schema.roots, namedType(field.type ?? '')),
  );
  const errors = fields.filter(isErrorField);
  const others = fields.filter((field) => !errors.includes(field));
  const objects = others.filter((field) => !isLeaf(schema, field));
  // An edge repeats the object beside it.
  const nodeOf = ({ type = '' }: Member): string =>
    namedType(schema.definitions.get(namedType(type))?.members.find(({ name }) => name === 'node')?.type ?? '');
  const made = objects.filter((edge) => !objects.some(({ type = '' }) => namedType(type) === nodeOf(edge)));
  const leaves = others.filter((field) => isLeaf(schema, field));
  return isSmall(payload)
    ? [...made, ...leaves, ...errors]
    : [...made.slice(0, 2), ...leaves.slice(0, LEAVES), ...errors];
}

function fieldLines(schema: Schema, possibleTypes: PossibleTypes, { name, type = '' }: Member): string[] {
  const inner = exampleSelection(schema, possibleTypes, namedType(type), 1);
  return inner.length === 0 ? [name] : block(name, inner);
}

/** A result that is a union of a success and its failures. */
function outcomes(schema: Schema, possibleTypes: PossibleTypes, { unionMembers }: Definition): string[] {
  const types = new Map<string, string | undefined>();
  const blocks = unionMembers
    .filter(isLegalName)
    .slice(0, 2 * FRAGMENTS)
    .flatMap((name) => {
      const member = schema.definitions.get(name);
      if (member?.kind !== 'object') return [];
      const wanted = findMember(member, 'id') ? shownLeaves(schema, member) : payloadFields(schema, member);
      const fields = wanted.filter((field) => (types.get(field.name) ?? field.type) === field.type);
      for (const field of fields) types.set(field.name, field.type);
      return fields.length === 0
        ? []
        : block(
            `... on ${name}`,
            fields.flatMap((field) => fieldLines(schema, possibleTypes, field)),
          );
    });
  return ['__typename', ...blocks];
}

/** Fields of one name must have one type across fragments, or the operation is invalid. */
function fragments(schema: Schema, names: readonly string[], shared: readonly Member[], isOptional: boolean): string[] {
  // A few of very many types would be an arbitrary few.
  if (isOptional && names.length > 2 * FRAGMENTS) return [];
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

function isSmall({ members }: Definition): boolean {
  return members.filter(isSelectable).length <= SMALL;
}

/** A field whose type is a few values and no thing of its own, as an upload's headers are. */
function isPlainRecord(schema: Schema, field: Member): boolean {
  const type = schema.definitions.get(namedType(field.type ?? ''));
  return (
    isSelectable(field) &&
    type?.kind === 'object' &&
    isSmall(type) &&
    type.members.every((one) => one.name !== 'id' && isLeaf(schema, one))
  );
}

function shownLeaves(schema: Schema, type: Definition): Member[] {
  const telling = leavesOf(schema, type);
  if (!isSmall(type)) return telling.slice(0, LEAVES);
  return [...new Set([...telling, ...type.members.filter((field) => isSelectable(field) && isLeaf(schema, field))])];
}

function leavesOf(schema: Schema, type: Definition): Member[] {
  const leaves = type.members.filter((field) => isSelectable(field) && isLeaf(schema, field));
  const telling = PREFERRED_NAMES.flatMap((name) => leaves.filter((leaf) => leaf.name === name));
  return telling.length >= ENOUGH_PREFERRED ? telling : [...new Set([...telling, ...leaves])];
}

function isSelectable(field: Member): boolean {
  return isUsable(field) && !field.args.some(isRequired);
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
