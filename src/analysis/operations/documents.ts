import {
  parse,
  print,
  visit,
  type DocumentNode,
  type ExecutableDefinitionNode,
  type FragmentDefinitionNode,
  type OperationDefinitionNode,
} from 'graphql';

import type { Member } from '../../schema/model';

/** Text with only comments counts as an empty document. */
export function tryParseDocument(text: string): DocumentNode | undefined {
  try {
    return /^[ \t]*[^#\s]/m.test(text) ? parse(text) : { kind: 'Document', definitions: [] };
  } catch {
    return undefined;
  }
}

export function operationsOf({ definitions }: DocumentNode): OperationDefinitionNode[] {
  return definitions.filter((node) => node.kind === 'OperationDefinition');
}

/** Without a match, the first. */
export function operationNamed(document: DocumentNode, name: string | undefined): OperationDefinitionNode | undefined {
  const operations = operationsOf(document);
  return operations.find((node) => node.name?.value === name) ?? operations[0];
}

/** An operation's variables, in the shape of a field's arguments. */
export function variablesOf(operation: OperationDefinitionNode | undefined): Member[] {
  return (operation?.variableDefinitions ?? []).map(({ variable, type, defaultValue }) => ({
    name: variable.name.value,
    type: print(type),
    defaultValue: defaultValue && print(defaultValue),
    args: [],
  }));
}

export function fragmentsOf({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  return new Map(
    definitions.flatMap((node) => (node.kind === 'FragmentDefinition' ? [[node.name.value, node] as const] : [])),
  );
}

/** The names that a definition uses, also through its fragments. */
export function usedBy(
  document: DocumentNode,
  start: ExecutableDefinitionNode,
): Record<'variables' | 'fragments' | 'directives', Set<string>> {
  const used = { variables: new Set<string>(), fragments: new Set<string>(), directives: new Set<string>() };
  const definitions = fragmentsOf(document);
  const queue = new Set<ExecutableDefinitionNode>([start]);
  for (const node of queue) {
    visit(node, {
      VariableDefinition: () => false,
      Variable: ({ name }) => void used.variables.add(name.value),
      Directive: ({ name }) => void used.directives.add(name.value),
      FragmentSpread({ name }) {
        used.fragments.add(name.value);
        queue.add(definitions.get(name.value) ?? start);
      },
    });
  }
  return used;
}
