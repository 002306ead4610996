import { GATEWAY_TYPES } from '../../schema/federation';
import { isPageInfo } from '../../schema/helperTypes';
import { listedType } from '../../schema/listedType';
import {
  findMember,
  hasFields,
  isRequired,
  rootOperation,
  type Definition,
  type Member,
  type Schema,
} from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { ExampleOperation } from '../examples/exampleOperation';
import { routeMapOf } from '../graph/routes';
import { addOperation } from './addOperation';
import { findCoordinate } from './findCoordinate';
import { Selection } from './Selection';
import { withStandIns } from './withStandIns';

export interface SliceRequest {
  /** Types and fields. */
  readonly coordinates: readonly string[];
  /** Types to take as if a named field gave them. */
  readonly results?: readonly string[];
  /** How many steps to follow. A named field's result is one step away. */
  readonly depth?: number;
  /** An operation that must be valid against the slice. */
  readonly example?: ExampleOperation;
  /** A deprecated member is taken only where the slice needs it. */
  readonly omitsDeprecated?: boolean;
}

/** Past this many members, a union is a catalogue, such as every event of a timeline. */
const BROAD_UNION = 10;
/** Past this many, a query's union is a search over the schema, and following each member would bring most of it. */
const SEARCH_UNION = 4;

/** The part of a schema that a task needs. It is valid and sound, as docs/canonical-sdl.md lays down. */
export function sliceSchema(schema: Schema, request: SliceRequest): Schema {
  const { coordinates, results = [], depth = Infinity, example, omitsDeprecated = false } = request;
  const { definitions, roots } = schema;
  const selection = new Selection(schema, omitsDeprecated);
  /** How many steps away each type is whose members are followed, and those types by that number. */
  const distances = new Map<Definition, number>();
  const waiting: Definition[][] = [];

  const payloads = new Set(definitions.get(roots.mutation ?? '')?.members.map((field) => selection.typeOf(field)));
  const named = coordinates.map((coordinate) => findCoordinate(schema, coordinate));
  const itemOf = (name: string): string | undefined => listedType(name, (one) => definitions.get(one));
  // A union that a named field gives is that field's result. Any other costs a step.
  const given = new Set(named.map(({ member }) => namedType(member?.type ?? '')).map((name) => itemOf(name) ?? name));
  const isPlumbing = (type: Definition): boolean =>
    (type.kind === 'union' && given.has(type.name)) ||
    isPageInfo(type) ||
    (type.kind === 'object' && payloads.has(type) && !findMember(type, 'id')) ||
    itemOf(type.name) !== undefined;

  function reach(type: Definition | undefined, distance: number): void {
    if (type === undefined || distance >= (distances.get(type) ?? Infinity)) return;
    distances.set(type, distance);
    selection.addType(type);
    (waiting[distance] ??= []).push(type);
  }

  /** Goes from a member to its type. A root is never entered, or each slice would be the whole. */
  function step(member: Member, distance: number): void {
    const type = selection.typeOf(member);
    if (type === undefined || selection.isLeaf(member) || rootOperation(roots, type.name)) return;
    if (distance < depth) reach(type, isPlumbing(type) ? distance : distance + 1);
  }

  function follow(type: Definition, member: Member, distance: number): void {
    selection.addMember(type, member);
    step(member, distance);
    for (const argument of member.args.filter((one) => isRequired(one) || distance < depth || selection.isLeaf(one))) {
      if (!selection.wants(argument)) continue;
      selection.addArgument(argument);
      step(argument, distance);
    }
  }

  for (const { type, member } of named) {
    if (member && hasFields(type)) follow(type, member, 0);
    else reach(type, 0);
  }
  for (const name of results) reach(definitions.get(name), 1);
  for (const [distance, types = []] of waiting.entries()) {
    for (const type of types) {
      if (distances.get(type) !== distance) continue;
      for (const member of type.members)
        if (selection.wants(member) && (distance < depth || selection.isLeaf(member))) follow(type, member, distance);
      const isBroad = GATEWAY_TYPES.has(type.name) || (type.unionMembers.length > BROAD_UNION && !given.has(type.name));
      const related =
        depth === Infinity ? [...type.unionMembers, ...type.interfaces] : isBroad ? [] : type.unionMembers;
      const isSearch =
        depth < Infinity && type.unionMembers.length > SEARCH_UNION && !payloads.has(type) && given.has(type.name);
      if (distance < depth) for (const name of related) reach(definitions.get(name), isSearch ? depth : distance + 1);
    }
  }
  // A type at the edge keeps its plain fields whose types are here anyway, as a filter's comparators are.
  for (const [type, distance] of distances)
    if (distance === depth)
      for (const field of type.members)
        if (field.args.length === 0 && selection.wants(field) && distances.has(selection.typeOf(field) as Definition))
          selection.addMember(type, field);

  const query = definitions.get(roots.query ?? '');
  for (const { type, member } of named) {
    if (!hasFields(type) || (member === undefined && query && selection.hasMembers(query))) continue;
    if (rootOperation(roots, type.name)) continue;
    for (const { kind, owner, name } of routeMapOf(schema).routesTo(type.name)[0]?.steps ?? []) {
      const holder = definitions.get(kind === 'field' ? owner : name);
      const field = kind === 'field' && holder && findMember(holder, name);
      if (field) selection.addMember(holder, field);
      else if (holder) selection.addType(holder);
    }
  }
  if (example) addOperation(selection, schema, example);
  // Every schema needs a query root, which gets its lightest field if it has no other.
  if (query) selection.addType(query);
  selection.complete();
  return withStandIns(selection.toSchema(), schema.federation);
}
