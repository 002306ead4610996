import { print, type OperationDefinitionNode } from 'graphql';
import { isObject, listOf } from '../../common/data/json';
import type { Lookup } from '../../schema/listedType';
import type { TypeRef } from '../../schema/model';
import { itemType, namedType } from '../../schema/typeRef';

const UPLOAD_SCALAR = /^(?:File|\w*Upload)$/;

/** Inputs can lead to every other input. */
const MOST_STEPS = 3000;

/** The paths in an operation's variables that take a file. A list of files offers one place more than is `attached`. */
export function uploadSlots(
  operation: OperationDefinitionNode,
  variables: unknown,
  lookup: Lookup,
  attached: ReadonlySet<string>,
): string[] {
  const slots: string[] = [];
  let steps = 0;
  function visit(type: TypeRef, value: unknown, path: string, within: readonly string[]): void {
    const name = namedType(type);
    const definition = lookup(name);
    const isUpload = UPLOAD_SCALAR.test(name) && (definition?.kind ?? 'scalar') === 'scalar';
    const item = itemType(type);
    if ((steps += 1) > MOST_STEPS || !(isUpload || definition?.kind === 'input')) return;
    if (item !== undefined) {
      const given = listOf(value);
      let count = Math.max(1, given.length);
      if (isUpload) while (attached.has(`${path}.${count - 1}`)) count += 1;
      for (let index = 0; index < count; index += 1) visit(item, given[index], `${path}.${index}`, within);
    } else if (isUpload) slots.push(path);
    else if (isObject(value) || (!within.includes(name) && within.length < 3)) {
      for (const field of definition?.members ?? [])
        visit(field.type ?? '', isObject(value) ? value[field.name] : undefined, `${path}.${field.name}`, [
          ...within,
          name,
        ]);
    }
  }
  for (const { variable, type } of operation.variableDefinitions ?? [])
    visit(print(type), isObject(variables) ? variables[variable.name.value] : undefined, variable.name.value, []);
  return slots;
}
