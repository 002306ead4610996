import { isObject, listOf, type JsonObject } from '../../common/data/json';
import { INTROSPECTION_KINDS, INTROSPECTION_TYPES } from '../../schema/builtIns';
import { looksLikeHelper } from '../../schema/helperTypes';
import { emptyDefinition, KINDS, OPERATIONS, type Definition } from '../../schema/model';
import { isLegalName } from '../../schema/names';
import { indexEntries } from '../../schema/serialize';
import { TypeIndex } from '../../schema/TypeIndex';
import { readIntrospection } from '../introspection/readIntrospection';
import type { Draft } from '../repairs/draft';
import type { Scan, ScannedType } from './TypeScanner';

const KIND_BY_NAME = new Map(
  KINDS.filter((kind) => kind !== 'directive').map((kind) => [INTROSPECTION_KINDS[kind], kind]),
);

/**
 * An early view of a reading: every name and kind, and each type as it is asked for. It has no notes,
 * repairs or applied directives, and tells helper types only by their names. Gives nothing for an unusual result.
 * It yields between its passes, so that a caller can pause.
 */
export function* readOutline({ types, frame, parseInner }: Scan): Generator<void, TypeIndex | undefined> {
  if (!isObject(frame) || 'errors' in frame) return undefined;
  const schema = (isObject(frame.data) ? frame.data : frame)['__schema'];
  if (!isObject(schema) || listOf(schema.types).length !== 3) return undefined;
  const [first, , last] = listOf(schema.types);
  const parse = (type: ScannedType): unknown =>
    type === types[0] ? first : type === types.at(-1) ? last : parseInner(type);

  const listed = types.filter(({ name }) => !INTROSPECTION_TYPES.has(name));
  const rootNames = OPERATIONS.map((operation) => schema[`${operation}Type`]).map(
    (root) => isObject(root) && root.name,
  );
  const draft = tryReading({ ...schema, types: listed.filter(({ name }) => rootNames.includes(name)) });
  if (draft?.head.roots.query === undefined) return undefined;

  const directives = [...draft.definitions.values()].filter(({ kind }) => kind === 'directive');
  const entries: Pick<Definition, 'name' | 'kind' | 'deprecation'>[] = [...directives];
  for (const { name, kind: stated } of listed) {
    const kind = KIND_BY_NAME.get(stated);
    if (kind === undefined || !isLegalName(name)) return undefined;
    entries.push({ name, kind });
  }
  yield;
  const index = indexEntries(entries, (entry) => !rootNames.includes(entry.name) && looksLikeHelper(entry));
  yield;

  const serialized = { ...index, head: draft.head, notes: [], ends: new Uint32Array(), lines: new Uint8Array() };
  const outline = new TypeIndex(serialized, (position) => {
    const type = listed[position - directives.length];
    if (type === undefined) return directives[position] as Definition;
    const read = tryReading({ types: [parse(type)] })?.definitions.get(type.name);
    return read ?? emptyDefinition(KIND_BY_NAME.get(type.kind) ?? 'scalar', type.name);
  });
  return outline.size === entries.length ? outline : undefined;
}

/** The full reader meets the same fault, and is the one to explain it. */
function tryReading(schema: JsonObject): Draft | undefined {
  try {
    return readIntrospection(schema, { unasked: [], writeRawDefault: (value) => JSON.stringify(value) });
  } catch {
    return undefined;
  }
}
