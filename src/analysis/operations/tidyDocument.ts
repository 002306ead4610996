import type { DocumentNode, OperationDefinitionNode } from 'graphql';
import type { Member } from '../../schema/model';
import { fragmentsOf, operationsOf, tryParseDocument, usedBy } from './documents';
import { addItem, applyEdits, locationOf, removeItem, replaceTokens, type TextEdit } from './textEdits';

/**
 * After an edit, declares the variables in `added` where they are used, and removes the variables and
 * fragments that only the edited part used.
 */
export function tidyDocument(text: string, before: DocumentNode, added: ReadonlyMap<string, Member>): string {
  const usedBefore = operationsOf(before).map((operation) => usedBy(before, operation));
  const wasUsed = (kind: 'variables' | 'fragments', name: string): boolean =>
    usedBefore.some((used) => used[kind].has(name));

  // One edit at a time, since two in one list would overlap.
  function nextEdit(current: string): TextEdit | undefined {
    const document = tryParseDocument(current);
    if (document === undefined) return undefined;
    const uses = operationsOf(document).map((operation) => ({ operation, ...usedBy(document, operation) }));
    for (const { operation, variables } of uses) {
      const declared = operation.variableDefinitions ?? [];
      const unused = declared.find(
        ({ variable: { name } }) => !variables.has(name.value) && wasUsed('variables', name.value),
      );
      if (unused !== undefined) return removeItem(current, unused, declared.length);
      const missing = [...added].filter(
        ([name]) => variables.has(name) && !declared.some(({ variable }) => variable.name.value === name),
      );
      if (missing.length > 0)
        return declare(operation, missing.map(([name, { type }]) => `$${name}: ${type}`).join(', '));
    }
    const orphan = [...fragmentsOf(document)].find(
      ([name]) => wasUsed('fragments', name) && !uses.some(({ fragments }) => fragments.has(name)),
    );
    return orphan && replaceTokens(current, locationOf(orphan[1]));
  }

  let current = text;
  for (let edit = nextEdit(current); edit !== undefined; edit = nextEdit(current))
    current = applyEdits(current, [edit]);
  return current;
}

function declare(operation: OperationDefinitionNode, declarations: string): TextEdit {
  const { start, startToken } = locationOf(operation);
  if (startToken.kind === '{') return { from: start, to: start, insert: `query (${declarations}) ` };
  return addItem(operation.variableDefinitions, operation.name?.loc?.end ?? keywordEnd(operation), declarations);
}

export function keywordEnd(operation: OperationDefinitionNode): number {
  let token = locationOf(operation).startToken;
  while (token.kind !== 'Name' && token.next !== null) token = token.next;
  return token.end;
}
