import { parseConstValue, type ConstValueNode } from 'graphql';
import { MAX_NESTING, tooDeep } from '../../common/errors/limits';
import { BUILT_IN_SCALARS } from '../../schema/builtIns';
import { writeLiteral } from '../../schema/literal';
import { findMember, type Definition, type TypeRef } from '../../schema/model';
import { isLegalEnumValue, isLegalName } from '../../schema/names';
import { itemType, namedType, nullable } from '../../schema/typeRef';

type Definitions = ReadonlyMap<string, Definition>;

export interface DefaultReading {
  /** Absent when the text has no sensible reading. */
  readonly literal?: string;
  readonly isRepaired: boolean;
}

/** Reads a default value as a literal, and converts by `type` what the source wrote another way. */
export function readDefault(text: string, type: TypeRef, definitions: Definitions, coordinate: string): DefaultReading {
  const isText = isTextType(nullable(type));
  const isScalar = itemType(type) === undefined && isOpenScalar(namedType(type), definitions);
  const written = parseLiteral(text, coordinate);
  const parsed = written ?? (isText ? undefined : parseLiteral(withBareKeys(text), coordinate));

  if (parsed === undefined) {
    const canQuote = isTextType(namedType(type)) ? isText || !text.startsWith('[') : isScalar;
    return { literal: canQuote ? writeLiteral(stringNode(text)) : undefined, isRepaired: true };
  }
  // Quote the text as it came: parsing drops commas, and anything after a `#`.
  if (isText && !fitsText(parsed, nullable(type))) return { literal: writeLiteral(stringNode(text)), isRepaired: true };

  const literal = writeLiteral(fit(parsed, type, { definitions, coordinate, depth: 0 }));
  return { literal, isRepaired: written === undefined || literal !== writeLiteral(written) };
}

interface Context {
  readonly definitions: Definitions;
  readonly coordinate: string;
  readonly depth: number;
}

function fit(node: ConstValueNode, type: TypeRef, outer: Context): ConstValueNode {
  if (outer.depth > MAX_NESTING) throw tooDeep(`The default value of ${outer.coordinate}`);
  const context = { ...outer, depth: outer.depth + 1 };
  const name = namedType(type);
  const definition = context.definitions.get(name);
  if (node.kind === 'ListValue') {
    const item = itemType(type);
    return item === undefined ? node : { ...node, values: node.values.map((value) => fit(value, item, context)) };
  }
  if (node.kind === 'ObjectValue') {
    if (definition?.kind !== 'input') return node;
    const fields = node.fields.map((field) => {
      const fieldType = findMember(definition, field.name.value)?.type;
      return fieldType === undefined ? field : { ...field, value: fit(field.value, fieldType, context) };
    });
    return { ...node, fields };
  }
  if (node.kind === 'NullValue' || isOpenScalar(name, context.definitions)) return node;
  if (isTextType(name)) return fitsText(node, name) ? node : stringNode(String(node.value));
  if (node.kind === 'StringValue') return unquote(node.value, type, context) ?? node;
  return fitLeaf(node, name);
}

/** A value that was encoded once too often, such as `"OWNER"` for an enum or `"10"` for an `Int`. */
function unquote(text: string, type: TypeRef, context: Context): ConstValueNode | undefined {
  const inner = parseLiteral(text, context.coordinate) ?? parseLiteral(withBareKeys(text), context.coordinate);
  if (inner === undefined || inner.kind === 'StringValue') return undefined;
  const value = fit(inner, type, context);
  const name = namedType(type);
  switch (value.kind) {
    case 'ListValue':
      return itemType(type) === undefined ? undefined : value;
    case 'ObjectValue':
      return context.definitions.get(name)?.kind === 'input' ? value : undefined;
    case 'EnumValue':
      return context.definitions.get(name)?.kind === 'enum' && isLegalEnumValue(text) ? value : undefined;
    case 'BooleanValue':
      return name === 'Boolean' ? value : undefined;
    case 'NullValue':
      return undefined;
    default:
      return name === 'Int' || name === 'Float' ? value : undefined;
  }
}

/** Python and .NET write `True`, and Java's JSON writers give the integer 10 as `10.0`. */
function fitLeaf(node: ConstValueNode, type: string): ConstValueNode {
  if (type === 'Boolean' && node.kind === 'EnumValue' && /^(?:true|false)$/i.test(node.value)) {
    return { kind: 'BooleanValue', value: node.value.toLowerCase() === 'true' };
  }
  if (type === 'Int' && node.kind === 'FloatValue' && /^-?\d+\.0+$/.test(node.value)) {
    return { kind: 'IntValue', value: node.value.replace(/\.0+$/, '') };
  }
  return node;
}

function parseLiteral(text: string, coordinate: string): ConstValueNode | undefined {
  if (text.length > MAX_NESTING && nestingOf(text) > MAX_NESTING) throw tooDeep(`The default value of ${coordinate}`);
  try {
    return parseConstValue(text, { noLocation: true });
  } catch {
    return undefined;
  }
}

function nestingOf(text: string): number {
  let depth = 0;
  let deepest = 0;
  let isInString = false;
  for (let index = 0; index < text.length; index += 1) {
    const character = text[index];
    if (character === '\\') index += 1;
    else if (character === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (character === '[' || character === '{') deepest = Math.max(deepest, (depth += 1));
    else if (character === ']' || character === '}') depth -= 1;
  }
  return deepest;
}

/** JSON differs from a literal only by the quotes on its keys, so rewriting those keeps every digit. */
function withBareKeys(json: string): string {
  return json.replace(/"((?:[^"\\]|\\.)*)(?:"(\s*:)?|$)/gs, (whole, key: string, colon?: string) =>
    colon !== undefined && isLegalName(key) ? `${key}:` : whole,
  );
}

function isTextType(name: string): boolean {
  return name === 'String' || name === 'ID';
}

function fitsText(node: ConstValueNode, type: string): boolean {
  return node.kind === 'StringValue' || node.kind === 'NullValue' || (type === 'ID' && node.kind === 'IntValue');
}

/** A custom or undeclared scalar, for which any literal may be right. */
function isOpenScalar(name: string, definitions: Definitions): boolean {
  return !BUILT_IN_SCALARS.has(name) && (definitions.get(name)?.kind ?? 'scalar') === 'scalar';
}

function stringNode(value: string): ConstValueNode {
  return { kind: 'StringValue', value };
}
