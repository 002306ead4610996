import { operationNamed, tryParseDocument, usedBy } from '../../analysis/operations/documents';
import { isObject, tryParseJson } from '../../common/data/json';
import { ProblemError } from '../../common/errors/problem';
import type { OperationParameters } from '../../endpoint/http/graphqlRequest';
import type { Operation } from '../../schema/model';
import type { Draft } from './drafts';

export type OperationText = Pick<Draft, 'query' | 'variables' | 'operationName'>;

export interface NamedOperation {
  readonly name?: string;
  readonly operation: Operation;
}

/** None when the document does not parse. */
export function operationsIn(query: string): NamedOperation[] {
  return (tryParseDocument(query)?.definitions ?? []).flatMap((node) =>
    node.kind === 'OperationDefinition' ? { name: node.name?.value, operation: node.operation } : [],
  );
}

export function chosenOperation(
  operations: readonly NamedOperation[],
  name: string | undefined,
): NamedOperation | undefined {
  return operations.find((one) => one.name === name) ?? operations[0];
}

/** A document that does not parse is sent all the same, and the server decides. */
export function parametersOf({ query, variables, operationName }: OperationText): {
  parameters: OperationParameters;
  operation?: Operation;
  wantsParts: boolean;
} {
  if (query.trim() === '') {
    throw new ProblemError({
      title: 'There is no operation to run.',
      advice: 'Write one, tick some fields, or choose “Try it” on any field.',
    });
  }
  const chosen = chosenOperation(operationsIn(query), operationName);
  const document = tryParseDocument(query);
  const node = document && operationNamed(document, chosen?.name);
  return {
    parameters: { query, operationName: chosen?.name, variables: jsonObjectText(variables, 'variables') },
    operation: chosen?.operation,
    wantsParts:
      document !== undefined &&
      node !== undefined &&
      ['defer', 'stream'].some((name) => usedBy(document, node).directives.has(name)),
  };
}

/** The text itself goes on, since parsing it would round large numbers. */
export function jsonObjectText(text: string, what: string): string | undefined {
  if (text.trim() === '') return undefined;
  if (isObject(tryParseJson(text))) return text.trim();
  throw new ProblemError({
    title: `Nothing was sent: the ${what} must be a valid JSON object.`,
    advice: 'Write an object such as {"id": "1"}, with names in double quotes.',
  });
}
