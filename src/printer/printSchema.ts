import { isBuiltIn } from '../schema/builtIns';
import type { Definition, Schema } from '../schema/model';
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
  for (const [name, part] of printParts(schema)) {
    parts.push(part);
    names.push(name);
    starts.push(offset);
    offset += part.length + 1;
  }
  return { text: parts.join('\n'), names, starts };
}

/** The text of each definition in turn, after `prepare` has had it. A blank line goes between them. */
export function* printParts(
  schema: Schema,
  prepare: (definition: Definition) => Definition = (same) => same,
): Generator<readonly [name: string, text: string]> {
  const block = printSchemaBlock(schema);
  if (block !== '') yield [SCHEMA_BLOCK, block];
  const own = [...schema.definitions.values()].filter((definition) => !isBuiltIn(definition));
  for (const one of own) if (one.kind === 'directive') yield [one.name, printDefinition(prepare(one))];
  for (const one of own) if (one.kind !== 'directive') yield [one.name, printDefinition(prepare(one))];
}
