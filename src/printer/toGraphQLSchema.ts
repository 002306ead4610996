import { toEnd } from '../common/async/inShortTasks';
import {
  GraphQLDirective,
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  GraphQLUnionType,
  introspectionTypes,
  parseConstValue,
  specifiedDirectives,
  specifiedScalarTypes,
  type DirectiveLocation,
  type GraphQLArgumentConfig,
  type GraphQLFieldConfig,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLNullableType,
  type GraphQLOutputType,
  type GraphQLType,
} from 'graphql';
import { DIRECTIVE_LOCATIONS, isBuiltInName } from '../schema/builtIns';
import { byName, type Definition, type Element, type Member, type Schema, type TypeRef } from '../schema/model';
import { hasLegalName, isLegalName, isSpellable } from '../schema/names';
import { isNonNull, itemType, nullable } from '../schema/typeRef';

type Resolve = (type: TypeRef) => GraphQLType;

export function toGraphQLSchema(schema: Schema, options: { readonly assumeValid: boolean }): GraphQLSchema {
  return toEnd(buildInSteps(schema, options));
}

/**
 * Yields after each type, so that a caller can pause. Builds as much as graphql-js can hold: undeclared names become scalars, and illegal ones are left
 * out. The casts let a type stand where its kind may not, which is for validation to report.
 */
export function* buildInSteps(
  schema: Schema,
  options: { readonly assumeValid: boolean },
): Generator<void, GraphQLSchema> {
  const types = byName<GraphQLNamedType>([...specifiedScalarTypes, ...introspectionTypes]);
  const resolve: Resolve = (type) => {
    if (isNonNull(type)) return new GraphQLNonNull(resolve(nullable(type)) as GraphQLNullableType);
    const item = itemType(type);
    if (item !== undefined) return new GraphQLList(resolve(item));
    const named = types.get(type) ?? new GraphQLScalarType({ name: type });
    types.set(type, named);
    return named;
  };
  const root = (name: string | undefined): GraphQLObjectType | undefined =>
    name === undefined ? undefined : (types.get(name) as GraphQLObjectType | undefined);

  const own = [...schema.definitions.values()].filter(
    (one) => hasLegalName(one) && (!isBuiltInName(one.name) || (one.kind === 'directive' && one.isRedefined)),
  );
  const ownTypes: GraphQLNamedType[] = [];
  for (const definition of own.filter(({ kind }) => kind !== 'directive')) {
    const type = buildType(definition, resolve, schema);
    ownTypes.push(type);
    types.set(type.name, type);
    yield;
  }
  // Left to the constructor, every type's fields would be built in one step.
  for (const type of ownTypes) {
    if ('getFields' in type) type.getFields();
    yield;
  }
  const directives = own.filter(({ kind }) => kind === 'directive').map((one) => buildDirective(one, resolve));

  return new GraphQLSchema({
    description: schema.description,
    query: root(schema.roots.query),
    mutation: root(schema.roots.mutation),
    subscription: root(schema.roots.subscription),
    types: [...ownTypes, ...specifiedScalarTypes.filter(({ name }) => schema.definitions.has(name))],
    directives: [...byName([...specifiedDirectives, ...directives]).values()],
    assumeValid: options.assumeValid,
  });
}

function buildType(definition: Definition, resolve: Resolve, schema: Schema): GraphQLNamedType {
  const { name, description, members } = definition;
  const declared = <T>(names: readonly string[]): T[] =>
    names.filter((one) => isLegalName(one) && schema.definitions.has(one)).map((one) => resolve(one) as T);
  const interfaces = (): GraphQLInterfaceType[] => declared(definition.interfaces);
  const fields = (): Record<string, GraphQLFieldConfig<unknown, unknown>> =>
    buildEach(members, (field) => ({
      ...documentation(field),
      type: resolve(field.type ?? '') as GraphQLOutputType,
      args: buildInputs(field.args, resolve),
    }));

  switch (definition.kind) {
    case 'object':
      return new GraphQLObjectType({ name, description, interfaces, fields });
    case 'interface':
      return new GraphQLInterfaceType({ name, description, interfaces, fields });
    case 'union':
      return new GraphQLUnionType({ name, description, types: () => declared(definition.unionMembers) });
    case 'enum':
      return new GraphQLEnumType({ name, description, values: buildEach(members, documentation) });
    case 'input': {
      const { isOneOf } = definition;
      return new GraphQLInputObjectType({ name, description, isOneOf, fields: () => buildInputs(members, resolve) });
    }
    default:
      return new GraphQLScalarType({ name, description, specifiedByURL: definition.specifiedBy });
  }
}

function buildDirective(directive: Definition, resolve: Resolve): GraphQLDirective {
  return new GraphQLDirective({
    ...documentation(directive),
    name: directive.name.slice(1),
    isRepeatable: directive.isRepeatable,
    locations: directive.locations.filter((name): name is DirectiveLocation => DIRECTIVE_LOCATIONS.has(name)),
    args: buildInputs(directive.members, resolve),
  });
}

function buildInputs(inputs: readonly Member[], resolve: Resolve): Record<string, GraphQLArgumentConfig> {
  return buildEach(inputs, (input) => ({
    ...documentation(input),
    type: resolve(input.type ?? '') as GraphQLInputType,
    default:
      input.defaultValue === undefined
        ? undefined
        : { literal: parseConstValue(input.defaultValue, { noLocation: true }) },
  }));
}

function buildEach<T>(members: readonly Member[], build: (member: Member) => T): Record<string, T> {
  return Object.fromEntries(members.filter(isSpellable).map((member) => [member.name, build(member)]));
}

function documentation(element: Element): { description?: string; deprecationReason?: string } {
  return { description: element.description, deprecationReason: element.deprecation };
}
