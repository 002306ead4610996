import type { SelectionSetNode } from 'graphql';
import { isObject } from '../../common/data/json';
import { findMember, type Definition, type Member, type Schema } from '../../schema/model';
import type { ExampleOperation } from '../examples/exampleOperation';
import { operationNamed, tryParseDocument } from '../operations/documents';
import type { Selection } from './Selection';

/** Adds all that an example selects and passes. An example has no named fragments, and each argument is a variable. */
export function addOperation(selection: Selection, { definitions, roots }: Schema, example: ExampleOperation): void {
  const variables = JSON.parse(example.variables || '{}') as Record<string, unknown>;

  function addValue(input: Member, value: unknown): void {
    const type = selection.typeOf(input);
    if (Array.isArray(value)) for (const item of value) addValue(input, item);
    else if (type?.kind === 'input' && isObject(value))
      for (const field of type.members.filter(({ name }) => Object.hasOwn(value, name))) {
        selection.addMember(type, field);
        addValue(field, value[field.name]);
      }
  }

  function addSelections(type: Definition | undefined, set: SelectionSetNode | undefined): void {
    if (type === undefined) return;
    selection.addType(type);
    for (const node of set?.selections ?? []) {
      if (node.kind === 'InlineFragment')
        addSelections(definitions.get(node.typeCondition?.name.value ?? type.name), node.selectionSet);
      const field = node.kind === 'Field' && findMember(type, node.name.value);
      if (!field) continue;
      selection.addMember(type, field);
      for (const { name, value } of node.arguments ?? []) {
        const argument = field.args.find((one) => one.name === name.value);
        if (argument === undefined) continue;
        selection.addArgument(argument);
        if (value.kind === 'Variable') addValue(argument, variables[value.name.value]);
      }
      addSelections(selection.typeOf(field), node.selectionSet);
    }
  }

  const document = tryParseDocument(example.query);
  const operation = document && operationNamed(document, undefined);
  if (operation) addSelections(definitions.get(roots[operation.operation] ?? ''), operation.selectionSet);
}
