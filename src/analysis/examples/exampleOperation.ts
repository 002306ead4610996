import { capitalize } from '../../common/text/wording';
import { findMember, isRequired, type Member, type Schema } from '../../schema/model';
import { isConnection } from '../../schema/relay';
import { namedType } from '../../schema/typeRef';
import type { PossibleTypes } from '../graph/possibleTypes';
import type { Route } from '../graph/routes';
import { exampleSelection } from './exampleSelection';
import { exampleValue } from './exampleValue';

export interface ExampleOperation {
  readonly query: string;
  /** JSON, or empty when the operation takes none. */
  readonly variables: string;
}

/** Beyond this, indenting a very long route would take quadratic space. */
const MAX_INDENT = 30;

/** A valid operation that follows a route, with a variable for each argument that it needs. */
export function exampleOperation(
  schema: Schema,
  possibleTypes: PossibleTypes,
  { operation, steps }: Route,
): ExampleOperation {
  const variables = new Map<string, { type: string; value: unknown }>();
  const through = steps.filter(({ kind }) => kind === 'inputField').map(({ name }) => name);
  const heads: string[] = [];
  let type = schema.roots[operation] ?? '';
  let lastField = operation as string;

  const pass = (argument: Member, isTarget: boolean): string => {
    const name = variables.has(argument.name) ? unusedName(argument.name, variables) : argument.name;
    variables.set(name, { type: argument.type ?? '', value: exampleValue(schema, argument, isTarget ? through : []) });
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
    const needed = field.args.filter((argument) => isRequired(argument) || argument.name === target);
    const args = [
      ...needed.map((argument) => pass(argument, argument.name === target)),
      ...pageSize(schema, field, needed),
    ];
    heads.push(args.length === 0 ? field.name : `${field.name}(${args.join(', ')})`);
  });

  const declarations = Array.from(variables, ([name, variable]) => `$${name}: ${variable.type}`).join(', ');
  const head = `${operation} ${capitalize(lastField)}${declarations && `(${declarations})`}`;
  const values = Object.fromEntries(Array.from(variables, ([name, { value }]) => [name, value]));
  return {
    query: nest([head, ...heads], exampleSelection(schema, possibleTypes, type)),
    variables: variables.size === 0 ? '' : JSON.stringify(values, null, 2),
  };
}

/** Many servers refuse a connection without a page size, though their schema calls it optional. */
function pageSize(schema: Schema, field: Member, passed: readonly Member[]): string[] {
  const type = schema.definitions.get(namedType(field.type ?? ''));
  const takesFirst = field.args.some((argument) => argument.name === 'first' && argument.type === 'Int');
  const isSized = passed.some(({ name }) => name === 'first' || name === 'last');
  return type !== undefined && isConnection(type) && takesFirst && !isSized ? ['first: 10'] : [];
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
