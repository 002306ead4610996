/** Where variables or a response, as JSON, do not fit their operation. */
import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isInputType,
  isLeafType,
  isListType,
  isNonNullType,
  isSpecifiedScalarType,
  typeFromAST,
  validateInputValue,
  type DocumentNode,
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
  type SelectionSetNode,
} from 'graphql';
import { addTo } from '../../common/data/addTo';
import { isObject, type JsonObject } from '../../common/data/json';
import { fragmentsOf, operationNamed } from './documents';

type Path = readonly (string | number)[];

export interface Misfit {
  readonly path: Path;
  readonly message: string;
  /** It fits, but names something that is deprecated. */
  readonly isWarning?: boolean;
}

export function variableMisfits(schema: GraphQLSchema, document: DocumentNode, variables: JsonObject): Misfit[] {
  const declared = operationNamed(document, undefined)?.variableDefinitions ?? [];
  const misfits: Misfit[] = Object.keys(variables)
    .filter((name) => !declared.some(({ variable }) => variable.name.value === name))
    .map((name) => ({ path: [name], message: 'The operation has no such variable.' }));
  for (const { variable, type: written, defaultValue } of declared) {
    const [name, type] = [variable.name.value, typeFromAST(schema, written)];
    if (!isInputType(type) || (defaultValue && !Object.hasOwn(variables, name))) continue;
    const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
    validateInputValue(value, type, ({ message }, path) => misfits.push({ path: [name, ...path], message }));
    misfits.push(...deprecatedIn(value, type, [name]));
  }
  return misfits;
}

function deprecatedIn(value: unknown, wrapped: GraphQLType, path: Path): Misfit[] {
  const type = getNamedType(wrapped);
  const warning = (name: unknown, reason: string | null | undefined, at: Path): Misfit[] =>
    typeof reason === 'string'
      ? [{ path: at, message: `${type.name}.${name} is deprecated: ${reason}`, isWarning: true }]
      : [];
  if (Array.isArray(value)) return value.flatMap((item, index) => deprecatedIn(item, type, [...path, index]));
  if (isEnumType(type)) return warning(value, type.getValue(String(value))?.deprecationReason, path);
  if (!isInputObjectType(type) || !isObject(value)) return [];
  return Object.values(type.getFields())
    .filter(({ name }) => Object.hasOwn(value, name))
    .flatMap(({ name, type: inner, deprecationReason }) => [
      ...warning(name, deprecationReason, [...path, name]),
      ...deprecatedIn(value[name], inner, [...path, name]),
    ]);
}

/** A field as it is selected. With a directive such as `@include`, a response may lack it. */
interface Selected {
  readonly node: FieldNode;
  readonly isOptional: boolean;
}
type Sets = readonly { readonly set: SelectionSetNode | undefined; readonly isOptional: boolean }[];

/** The operation must be valid. */
export function responseMisfits(schema: GraphQLSchema, document: DocumentNode, response: JsonObject): Misfit[] {
  const fragments = fragmentsOf(document);

  function collect(
    type: GraphQLObjectType,
    sets: Sets,
    found = new Map<string, Selected[]>(),
  ): Map<string, Selected[]> {
    for (const { set, isOptional: outer } of sets) {
      for (const node of set?.selections ?? []) {
        const isOptional =
          outer || Boolean(node.directives?.some(({ name }) => /^(?:include|skip|defer)$/.test(name.value)));
        if (node.kind === 'Field') {
          addTo(found, (node.alias ?? node.name).value, { node, isOptional });
          continue;
        }
        const fragment = node.kind === 'FragmentSpread' ? fragments.get(node.name.value) : node;
        const on = schema.getType(fragment?.typeCondition?.name.value ?? type.name);
        if (on === type || (isAbstractType(on) && schema.isSubType(on, type)))
          collect(type, [{ set: fragment?.selectionSet, isOptional }], found);
      }
    }
    return found;
  }

  function inObject(value: JsonObject, type: GraphQLObjectType, fields: Map<string, Selected[]>, path: Path): Misfit[] {
    const unasked = Object.keys(value).filter((key) => !fields.has(key));
    return [
      ...unasked.map((key) => ({ path: [...path, key], message: 'The operation does not select it.' })),
      ...[...fields].flatMap(([key, selected]): Misfit[] => {
        const [at, name] = [[...path, key], selected[0]?.node.name.value ?? ''];
        const isOptional = selected.every((one) => one.isOptional);
        if (!Object.hasOwn(value, key))
          return isOptional ? [] : [{ path: at, message: 'It is selected, but missing.' }];
        if (name === '__typename')
          return value[key] === type.name ? [] : [{ path: at, message: `It must be "${type.name}".` }];
        const sets = selected.map((one) => ({
          set: one.node.selectionSet,
          isOptional: one.isOptional && selected.length > 1,
        }));
        const field = schema.getField(type, name);
        return field ? inValue(value[key], field.type, sets, at) : [];
      }),
    ];
  }

  function inValue(value: unknown, wrapped: GraphQLType, sets: Sets, path: Path): Misfit[] {
    const wrong = [
      { path, message: `It must be ${isListType(getNullableType(wrapped)) ? 'a list, ' : ''}of the type ${wrapped}.` },
    ];
    if (value === null)
      return isNonNullType(wrapped) ? [{ path, message: `Its type, ${wrapped}, cannot be null.` }] : [];
    const type = getNullableType(wrapped);
    if (isListType(type))
      return Array.isArray(value)
        ? value.flatMap((item, index) => inValue(item, type.ofType, sets, [...path, index]))
        : wrong;
    if (isLeafType(type)) {
      let fits = true;
      if (isEnumType(type) || isSpecifiedScalarType(type)) validateInputValue(value, type, () => (fits = false));
      return fits ? [] : wrong;
    }
    if (!isObject(value)) return wrong;

    // Of an interface's or a union's types, the one that fits best is meant. Those with the same selection fit alike.
    const possible = isAbstractType(type) ? schema.getPossibleTypes(type) : [type as GraphQLObjectType];
    const candidates = new Map<string, [GraphQLObjectType, Map<string, Selected[]>]>();
    for (const one of possible.toSorted((a, b) => Number(namesType(value, b)) - Number(namesType(value, a)))) {
      const fields = collect(one, sets);
      const selection = [...fields.values()]
        .flat()
        .map(({ node }) => `${node.loc?.start}`)
        .join();
      if (!candidates.has(selection)) candidates.set(selection, [one, fields]);
    }
    const outcomes = Array.from(candidates.values(), ([one, fields]) => inObject(value, one, fields, path));
    return outcomes.toSorted((a, b) => a.length - b.length)[0] ?? wrong;
  }

  const operation = operationNamed(document, undefined);
  const root = operation && schema.getRootType(operation.operation);
  const { data, errors } = response;
  const hasErrors =
    Array.isArray(errors) &&
    errors.length > 0 &&
    errors.every((one) => isObject(one) && typeof one.message === 'string');
  const unknown = Object.keys(response).filter((key) => !['data', 'errors', 'extensions'].includes(key));
  const misfits: Misfit[] = unknown.map((key) => ({
    path: [key],
    message: 'A response holds only data, errors and extensions.',
  }));
  const hasData = data !== undefined && data !== null;
  if (errors !== undefined && !hasErrors)
    misfits.push({ path: ['errors'], message: 'It must list errors, each with a message.' });
  if (errors === undefined && !hasData)
    misfits.push({ path: ['data'], message: 'A response without errors must have it.' });
  if (!hasData || !root) return misfits;
  return [...misfits, ...inValue(data, root, [{ set: operation.selectionSet, isOptional: false }], ['data'])];
}

function namesType(value: JsonObject, { name }: GraphQLObjectType): boolean {
  return Object.values(value).includes(name);
}
