import { parse, type DocumentNode, type GraphQLSchema } from 'graphql';
import { findNodeAtLocation, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import type { Analyser } from '../../analysis/Analyser';
import { responseMisfits, variableMisfits } from '../../analysis/operations/misfits';
import { Usage } from '../../analysis/usage/Usage';
import { once } from '../../common/async/once';
import type { OwnExample } from '../../common/config/docs';
import { addTo } from '../../common/data/addTo';
import { isObject } from '../../common/data/json';
import { splitWords } from '../../common/text/words';
import { toGraphQLSchema } from '../../printer/toGraphQLSchema';
import { memberCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';
import { isNamespaceIn, operationOwnersOf } from '../../schema/namespaces';
import { namedType } from '../../schema/typeRef';
import type { DocsFolder, Spot } from './DocsFolder';

export const OPERATION_FILE = /\.(?:graphql|gql)$/i;

export interface Text extends Spot {
  readonly text: string;
}

/** GraphQL that the owner wrote, in a guide's block or in a file of examples, with the JSON that goes with it. */
export interface Call extends Text {
  variables?: Text;
  response?: Text;
}

/** Holds all that the owner wrote against the published schema, as `check` would. Gives the valid operations of each call. */
export function checkCalls(
  folder: DocsFolder,
  schema: Schema,
  analyser: Analyser,
  calls: readonly Call[],
): Map<Call, OwnExample[]> {
  const examples = new Map<Call, OwnExample[]>();
  if (calls.length === 0) return examples;
  // The fragments of a call's own file are the nearest.
  const texts = calls.map(({ file, line, text }) => ({
    file: folder.nameOf(file).replace(/^(?:\.\.\/)+/, '.'),
    line,
    column: 1,
    text,
    groups: [],
  }));
  const paths = new Map(texts.map(({ file }, index) => [file, calls[index]?.file ?? '']));
  const callAt = ({ file, line }: Spot): Call | undefined =>
    calls.findLast((one) => one.file === paths.get(file) && one.line <= line);
  const spotOf = ({ file, line }: Spot): Spot => ({ file: paths.get(file) ?? file, line });
  const usage = new Usage(schema, { id: '', folder: '', texts, unread: [], local: [] });
  const { operations, errors, syntaxErrors, deprecated, unread } = usage.report();

  for (const error of errors) {
    const isInGuide = syntaxErrors.includes(error) && !OPERATION_FILE.test(error.file);
    folder.fault(
      spotOf(error),
      `${error.message}${isInGuide ? ' If the block is not meant to be whole, open it with ```graphql partial.' : ''}`,
    );
  }
  for (const one of unread) folder.fault(spotOf(one), one.message);
  for (const use of deprecated) folder.warn(spotOf(use), use.message);

  const coordinates = new Map<number, string[]>();
  for (const coordinate of operationsIn(schema))
    for (const { index, isPossible } of usage.usersOf(coordinate))
      if (!isPossible) addTo(coordinates, index, coordinate);
  const broken = new Set(errors.map(callAt));
  const built = once(() => toGraphQLSchema(schema, { assumeValid: true }));
  for (const operation of operations) {
    const call = callAt(operation);
    if (call === undefined || broken.has(call)) continue;
    const query = usage.textOf(operation.index);
    const variables = call.variables?.text.trim() ?? analyser.exampleVariables(query);
    addTo(examples, call, {
      coordinates: coordinates.get(operation.index) ?? [],
      query,
      variables,
      response: call.response?.text.trim(),
    });
  }
  for (const call of calls.filter((one) => !broken.has(one))) {
    const [only, other] = examples.get(call) ?? [];
    for (const [json, misfitsOf] of [
      [call.variables, variableMisfits],
      [call.response, responseMisfits],
    ] as const) {
      if (json === undefined) continue;
      if (only === undefined || other !== undefined) folder.fault(json, 'It must stand beside exactly one operation.');
      else checkJson(folder, json, misfitsOf, built(), parse(only.query));
    }
  }
  return examples;
}

/** The fields of the roots and the namespaces, but for those that only lead to a namespace. */
function operationsIn(schema: Schema): string[] {
  return [...operationOwnersOf(schema).keys()].flatMap((owner) =>
    (schema.definitions.get(owner)?.members ?? [])
      .filter(({ type = '' }) => !isNamespaceIn(schema, namedType(type)))
      .map(({ name }) => memberCoordinate(owner, name)),
  );
}

function checkJson(
  folder: DocsFolder,
  { file, line, text }: Text,
  misfitsOf: typeof variableMisfits,
  schema: GraphQLSchema,
  document: DocumentNode,
): void {
  const at = (offset: number = 0): Spot => ({ file, line: line + text.slice(0, offset).split('\n').length - 1 });
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { disallowComments: true });
  const [error] = errors;
  if (error !== undefined)
    return folder.fault(
      at(error.offset),
      `This is not valid JSON: ${splitWords(printParseErrorCode(error.error)).join(' ')}.`,
    );
  const value: unknown = JSON.parse(text);
  if (tree === undefined || !isObject(value)) return folder.fault(at(), 'It must be a JSON object.');
  const nearest = (path: readonly (string | number)[]): Node =>
    findNodeAtLocation(tree, [...path]) ?? nearest(path.slice(0, -1));
  for (const { path, message, isWarning } of misfitsOf(schema, document, value))
    folder[isWarning ? 'warn' : 'fault'](at(nearest(path).offset), `${path.join('.')}: ${message}`);
}
