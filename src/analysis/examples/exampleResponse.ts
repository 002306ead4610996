import { exampleScalar } from './exampleScalar';
import { isUsable } from './exampleValue';
import { isErrorField } from '../../schema/payloadErrors';
import { itemType, isNonNull, namedType } from '../../schema/typeRef';
import { keyOf } from '../operations/selections';
import { addTo } from '../../common/data/addTo';
import type { SelectionSetNode, FieldNode, SelectionNode } from 'graphql';
import { tryParseDocument, operationNamed, fragmentsOf } from '../operations/documents';
import type { PossibleTypes } from '../graph/possibleTypes';
import { type Schema, type Definition, findMember, type Member, type TypeRef } from '../../schema/model';

/** Fragments that double at each level would otherwise never end. */
const MAX_VALUES = 3000;
const MAX_DEPTH = 60;

/** The JSON of a successful response, with one item in each list. */
export function exampleResponse(
  schema: Schema,
  possibleTypes: PossibleTypes,
  query: string,
  operationName?: string,
): string | undefined {
  const document = tryParseDocument(query);
  const operation = document && operationNamed(document, operationName);
  const root = operation && schema.definitions.get(schema.roots[operation.operation] ?? '');
  if (document === undefined || operation === undefined || root === undefined) return undefined;
  const fragments = fragmentsOf(document);
  let budget = MAX_VALUES;

  const appliesTo = (type: string, condition: string = type): boolean =>
    condition === type || (possibleTypes.get(condition)?.includes(type) ?? false);
  function fieldsOf(type: string, sets: readonly SelectionSetNode[]): Map<string, FieldNode[]> {
    const fields = new Map<string, FieldNode[]>();
    const seen = new Set<SelectionSetNode>();
    const collect = (set: SelectionSetNode): void => {
      if (seen.size === seen.add(set).size) return;
      for (const node of set.selections.filter(isIncluded)) {
        const fragment = node.kind === 'FragmentSpread' ? fragments.get(node.name.value) : node;
        if (fragment?.kind === 'Field') addTo(fields, keyOf(fragment), fragment);
        else if (fragment && appliesTo(type, fragment.typeCondition?.name.value)) collect(fragment.selectionSet);
      }
    };
    for (const set of sets) collect(set);
    return fields;
  }

  /** Of an abstract type's members, one that is no error and that the operation asks most about. */
  function concreteType(type: Definition, sets: readonly SelectionSetNode[]): Definition {
    const objects = (possibleTypes.get(type.name) ?? [])
      .flatMap((name) => schema.definitions.get(name) ?? [])
      .filter(({ kind }) => kind === 'object');
    const worth = new Map(
      objects.map((one) => [one, fieldsOf(one.name, sets).size - (/Error|Failure/.test(one.name) ? 1000 : 0)]),
    );
    return objects.toSorted((a, b) => (worth.get(b) ?? 0) - (worth.get(a) ?? 0))[0] ?? type;
  }

  function objectOf(type: Definition, sets: readonly SelectionSetNode[], depth: number): object {
    const entries = [...fieldsOf(type.name, sets)].flatMap(([key, nodes]) => {
      const name = nodes[0]?.name.value ?? '';
      const field = findMember(type, name);
      if (name === '__typename') return [[key, type.name]];
      return field
        ? [
            [
              key,
              valueOf(
                field,
                field.type ?? '',
                nodes.flatMap((node) => node.selectionSet ?? []),
                depth + 1,
              ),
            ],
          ]
        : [];
    });
    return Object.fromEntries(entries) as object;
  }

  function valueOf(field: Member, type: TypeRef, sets: readonly SelectionSetNode[], depth: number): unknown {
    const item = itemType(type);
    if (isErrorField(field) && (item !== undefined || !isNonNull(type))) return item === undefined ? null : [];
    if (item !== undefined) return [valueOf(field, item, sets, depth)];
    const definition = schema.definitions.get(namedType(type));
    if (definition?.kind === 'enum') return (definition.members.find(isUsable) ?? definition.members[0])?.name ?? null;
    if (definition === undefined || definition.kind === 'scalar') return exampleScalar(field.name, namedType(type));
    if (depth > MAX_DEPTH || (budget -= 1) < 0) return '…';
    return objectOf(definition.kind === 'object' ? definition : concreteType(definition, sets), sets, depth);
  }

  const data = objectOf(root, [operation.selectionSet], 0);
  return Object.keys(data).length === 0 ? undefined : JSON.stringify({ data }, null, 2);
}

function isIncluded({ directives = [] }: SelectionNode): boolean {
  return !directives.some(
    ({ name, arguments: [condition] = [] }) =>
      condition?.value.kind === 'BooleanValue' && name.value === (condition.value.value ? 'skip' : 'include'),
  );
}
