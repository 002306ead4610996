import type { Lookup } from '../../schema/listedType';
import { capitalize } from '../../common/text/wording';
import { findMember, isRequired, type Member, type Schema, type Operation, type Kind } from '../../schema/model';
import { isNamespaceIn, operationOwnersOf } from '../../schema/namespaces';
import { isConnection } from '../../schema/relay';
import { namedType, itemType } from '../../schema/typeRef';
import type { PossibleTypes } from '../graph/possibleTypes';
import type { Route } from '../graph/routes';
import { exampleSelection, payloadSelection } from './exampleSelection';
import { exampleValue, isId, isUsable } from './exampleValue';

export interface ExampleOperation {
  readonly query: string;
  /** JSON, or empty when the operation takes none. */
  readonly variables: string;
}

export const PAGE_SIZE = 10;

/** Beyond this, indenting a very long route would take quadratic space. */
const MAX_INDENT = 30;

/** A valid operation that follows a route, with a variable for each argument that it needs. */
export function exampleOperation(schema: Schema, possibleTypes: PossibleTypes, route: Route): ExampleOperation {
  const { operation } = route;
  const owners = operationOwnersOf(schema);
  const steps = throughNamespaces(schema, route.steps);
  const variables = new Map<string, { type: string; value: unknown }>();
  const through = steps.filter(({ kind }) => kind === 'inputField').map(({ name }) => name);
  const heads: string[] = [];
  let type = schema.roots[operation] ?? '';
  let lastField = operation as string;

  const pass = (argument: Member, isTarget: boolean): string => {
    const name = variables.has(argument.name) ? unusedName(argument.name, variables) : argument.name;
    variables.set(name, {
      type: argument.type ?? '',
      value:
        argument.name === 'first' && namedType(argument.type ?? '') === 'Int'
          ? PAGE_SIZE
          : exampleValue(schema, argument, isTarget ? through : []),
    });
    return `${argument.name}: $${name}`;
  };

  steps.forEach((step, index) => {
    if (step.kind === 'fragment') {
      type = step.name;
      heads.push(`... on ${type}`);
    }
    const owner = step.kind === 'field' ? schema.definitions.get(step.owner) : undefined;
    const field = owner && findMember(owner, step.name);
    if (field === undefined) return;
    type = namedType(field.type ?? '');
    lastField = field.name;
    const target = steps[index + 1]?.kind === 'argument' ? steps[index + 1]?.name : undefined;
    const subjects = owners.has(step.owner) ? subjectArguments(schema, field, operation) : [];
    const needed = field.args.filter(
      (argument) => isRequired(argument) || argument.name === target || subjects.includes(argument),
    );
    const size = pageSizeOf((name) => schema.definitions.get(name), field, needed);
    const args = needed.map((argument) => pass(argument, argument.name === target));
    if (size) args.push(pass(size, false));
    const cursor = size && field.args.find((one) => one.name === 'after' && !needed.includes(one));
    // Only the last connection of a route is paged.
    if (cursor && index === steps.length - 1) args.push(pass(cursor, false));
    heads.push(args.length === 0 ? field.name : `${field.name}(${args.join(', ')})`);
  });

  const declarations = Array.from(variables, ([name, variable]) => `$${name}: ${variable.type}`).join(', ');
  const head = `${operation} ${capitalize(lastField)}${declarations && `(${declarations})`}`;
  const values = Object.fromEntries(Array.from(variables, ([name, { value }]) => [name, value]));
  const endsInPayload =
    operation === 'mutation' &&
    steps.every(({ kind, owner }) => (kind === 'field' ? owners.has(owner) : kind !== 'fragment'));
  const select = endsInPayload ? payloadSelection : exampleSelection;
  return {
    query: nest([head, ...heads], select(schema, possibleTypes, type)),
    variables: variables.size === 0 ? '' : JSON.stringify(values, null, 2),
  };
}

/** A namespace does nothing by itself, so a route that ends in one goes on to its first operation. */
function throughNamespaces(schema: Schema, route: Route['steps']): Route['steps'] {
  const last = route.at(-1);
  const holder = last?.kind === 'field' ? schema.definitions.get(last.owner) : undefined;
  const owner = namedType((holder && findMember(holder, last?.name)?.type) ?? '');
  const isNew = !route.some((step) => step.owner === owner);
  const first = isNew && isNamespaceIn(schema, owner) && schema.definitions.get(owner)?.members.find(isUsable);
  return first ? throughNamespaces(schema, [...route, { kind: 'field', owner, name: first.name }]) : route;
}

/** The optional arguments without which a root field has nothing to act on: an id, and a mutation's input. */
function subjectArguments({ definitions }: Schema, field: Member, operation: Operation): Member[] {
  const kindOf = ({ type = '' }: Member): Kind | undefined => definitions.get(namedType(type))?.kind;
  const result = definitions.get(namedType(field.type ?? ''));
  const optional = field.args.filter(
    (argument) => isUsable(argument) && !isRequired(argument) && argument.defaultValue === undefined,
  );
  const required = field.args.filter(isRequired);
  if (
    operation !== 'mutation' &&
    (required.length > 0 || itemType(field.type ?? '') || (result && isConnection(result)))
  )
    return [];

  const ids = optional.filter(isId).toSorted((a, b) => Number(b.name === 'id') - Number(a.name === 'id'));
  const id = required.some(isId) || /create|insert/i.test(field.name) ? undefined : ids[0];
  const input = optional.find(
    (argument) =>
      kindOf(argument) === 'input' && (required.length === 0 || /^(?:input|data|_set|patch)$/.test(argument.name)),
  );
  return [id, operation === 'mutation' ? input : undefined].filter((argument) => argument !== undefined);
}

/** Many servers refuse a connection without a page size, though their schema calls it optional. */
export function pageSizeOf(lookup: Lookup, field: Member, passed: readonly Member[]): Member | undefined {
  const type = lookup(namedType(field.type ?? ''));
  if (type === undefined || !isConnection(type) || passed.some(({ name }) => name === 'first' || name === 'last'))
    return undefined;
  return field.args.find((argument) => argument.name === 'first' && argument.type === 'Int');
}

function unusedName(name: string, taken: ReadonlyMap<string, unknown>): string {
  let number = taken.size + 1;
  while (taken.has(`${name}${number}`)) number += 1;
  return `${name}${number}`;
}

function nest(heads: readonly string[], selection: readonly string[]): string {
  const indent = (depth: number): string => '  '.repeat(Math.min(depth, MAX_INDENT));
  const blocks = selection.length === 0 ? heads.slice(0, -1) : heads;
  const innermost = selection.length === 0 ? heads.slice(-1) : selection;
  const lines = [
    ...blocks.map((head, depth) => `${indent(depth)}${head} {`),
    ...innermost.map((line) => indent(blocks.length) + line),
    ...blocks.map((_, depth) => `${indent(depth)}}`).toReversed(),
  ];
  return `${lines.join('\n')}\n`;
}
