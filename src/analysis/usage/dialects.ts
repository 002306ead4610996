/** What client libraries and their compilers add to GraphQL. Each changes the rules only for the documents that use it. */
import {
  parseType,
  visit,
  type ASTNode,
  type DirectiveNode,
  type ValueNode,
  type VariableDefinitionNode,
} from 'graphql';
import { directiveName } from '../../schema/builtIns';
import type { Schema } from '../../schema/model';
import { nullable } from '../../schema/typeRef';
import type { Unit } from './documents';

/** Directives that are taken out before anything is sent. */
const CLIENT_DIRECTIVES: ReadonlySet<string> = new Set(
  [
    // Relay
    'alias appendEdge appendNode argumentDefinitions arguments assignable catch connection dangerously_unaliased_fixme deleteEdge deleteRecord',
    'inline live match module no_inline preloadable prependEdge prependNode raw_response_type refetchable relay relay_test_operation required',
    'stream_connection throwOnFieldError uncheckedArguments_DEPRECATED updatable waterfall defer stream',
    'DEPRECATED__relay_ignore_unused_variables_error',
    // Apollo's clients, urql and Houdini
    'client export nonreactive unmask rest type persist nonnull optional populate componentField plural refetch endpoint session',
    'list paginate prepend append allLists parentID when when_not with cache load loading blocking mask_enable mask_disable optimisticKey dedupe',
  ].flatMap((line) => line.split(' ')),
);

/** The client answers a selection with one of these itself. */
export const LOCAL_DIRECTIVES: ReadonlySet<string> = new Set(['client', 'rest']);

/** urql and gql.tada leave every directive with an underscore to the app. Houdini has `@Type_delete` for each type. */
export function isClientDirective(name: string): boolean {
  return CLIENT_DIRECTIVES.has(name) || /^_|^[A-Z]\w*_delete$/.test(name);
}

/** The fragments that Houdini defines for each `@list(name: "X")` or `@paginate(name: "X")`. */
export function listFragmentsOf({ name, arguments: args }: DirectiveNode): string[] {
  const list = /^(?:list|paginate)$/.test(name.value)
    ? args?.find((one) => one.name.value === 'name')?.value
    : undefined;
  return list?.kind === 'StringValue'
    ? ['insert', 'remove', 'toggle', 'update', 'upsert'].map((action) => `${list.value}_${action}`)
    : [];
}

/** Whether a unit has fragment arguments, or tells Relay's compiler to let unused variables be. */
export function isCompiled({ node, spreads }: Unit): boolean {
  return [node, ...spreads.keys()].some((one) =>
    directiveOn(
      one,
      /^(?:argumentDefinitions|arguments|with|refetchable|uncheckedArguments_DEPRECATED|DEPRECATED__relay_ignore_unused_variables_error)$/,
    ),
  );
}

/** Rewrites the fragment arguments of Relay and Houdini, in place, as GraphQL's own, which graphql-js then checks. */
export function standardizeFragmentArguments({ node, spreads }: Unit): void {
  const declared = node.kind === 'FragmentDefinition' && directiveOn(node, /^(?:argumentDefinitions|arguments)$/);
  if (declared) Object.assign(node, { variableDefinitions: declared.arguments?.flatMap(toVariable) });
  for (const spread of spreads.keys()) {
    const passed = directiveOn(spread, /^(?:arguments|with)$/);
    // The directive's own nodes count as the client's, whose errors are dropped, so the spread gets copies.
    if (passed)
      Object.assign(spread, {
        arguments: passed.arguments?.map((one) => ({ ...copy(one), kind: 'FragmentArgument' })),
      });
  }
}

function toVariable({
  name,
  value,
  loc,
}: NonNullable<DirectiveNode['arguments']>[number]): VariableDefinitionNode | [] {
  const option = (key: RegExp): ValueNode | undefined =>
    value.kind === 'ObjectValue' ? value.fields.find((field) => key.test(field.name.value))?.value : undefined;
  const [type, defaultValue] = [option(/^type$/), option(/^default(?:Value)?$/)];
  if (type?.kind !== 'StringValue' || !/^[\w[\]! ]+$/.test(type.value)) return [];
  // A provider gives the value, so no spread has to.
  const provided = option(/^provider$/) && { kind: 'Variable', name };
  try {
    return {
      kind: 'VariableDefinition',
      loc,
      variable: { kind: 'Variable', name, loc },
      // With a default, a spread may pass a nullable variable.
      type: visit(parseType(defaultValue ? nullable(type.value) : type.value), {
        leave: (inner) => ({ ...inner, loc: type.loc }),
      }),
      defaultValue: provided ?? (defaultValue && copy(defaultValue)),
    } as VariableDefinitionNode;
  } catch {
    return [];
  }
}

function copy<T extends ASTNode>(node: T): T {
  return visit(node, { leave: (inner) => ({ ...inner }) });
}

function directiveOn(
  { directives }: { readonly directives?: readonly DirectiveNode[] },
  name: RegExp,
): DirectiveNode | undefined {
  return directives?.find((one) => name.test(one.name.value));
}

export const LIGHTHOUSE_TEMPLATE =
  'This schema is a Lighthouse template, whose directives add types and arguments. Operations can be checked only against the printed schema, which "php artisan lighthouse:print-schema" gives.';

/** Lighthouse's `@paginate` turns a list into a paginator, and `_` stands for a type that a directive makes. */
export function isLighthouseTemplate({ definitions }: Schema): boolean {
  const isRewritten = (applied: string): boolean =>
    directiveName(applied) === '@paginate' ||
    /^@(?:has|belongsTo|morph\w*)Many\(.*type: "?(?:paginator|connection|simple)/i.test(applied);
  return [...definitions.values()].some(({ members }) =>
    members.some(
      ({ type = '', directives, args }) =>
        (type.startsWith('[') && directives?.some(isRewritten)) ||
        args.some((one) => one.type === '_' && one.directives),
    ),
  );
}
