import { isBuiltIn } from '../schema/builtIns';
import type { Schema } from '../schema/model';
import { printDefinition } from './printDefinition';
import { printSchemaBlock } from './printSchemaBlock';

/** The name under which the `schema` block is reported. No type can bear it. */
const SCHEMA_BLOCK = '';

export interface PrintedSchema {
  readonly text: string;
  /** The printed definitions, in the order of the text. */
  readonly names: readonly string[];
  /** Where each of them starts. It ends at the blank line before the next. */
  readonly starts: readonly number[];
}

/** Canonical SDL, as docs/canonical-sdl.md lays it down. */
export function printSchema(schema: Schema): PrintedSchema {
  const parts: string[] = [];
  const names: string[] = [];
  const starts: number[] = [];
  let offset = 0;
  const add = (name: string, part: string): void => {
    parts.push(part);
    names.push(name);
    starts.push(offset);
    offset += part.length + 1;
  };

  const block = printSchemaBlock(schema);
  if (block !== '') add(SCHEMA_BLOCK, block);
  const own = [...schema.definitions.values()].filter((definition) => !isBuiltIn(definition));
  for (const definition of own) if (definition.kind === 'directive') add(definition.name, printDefinition(definition));
  for (const definition of own) if (definition.kind !== 'directive') add(definition.name, printDefinition(definition));
  return { text: parts.join('\n'), names, starts };
}
