/** The values behind the variables form. They are JSON, in which a number keeps its digits. */
import { isLosslessNumber, isNumber, LosslessNumber, stringify } from 'lossless-json';
import { parseKeepingDigits, writeJson } from '../../common/data/losslessJson';
import { isObject, type JsonObject } from '../../common/data/json';
import type { Lookup } from '../../schema/listedType';
import { findMember, isRequired, type Member, type TypeRef } from '../../schema/model';
import { isNonNull, itemType, namedType, nullable } from '../../schema/typeRef';
import { exampleScalar } from '../examples/exampleScalar';
import { exampleValue } from '../examples/exampleValue';

/** Only an invalid schema has inputs that require each other without end. */
const MAX_DEPTH = 8;
const INT_RANGE = 2 ** 31;

/** Nothing while the text is not a JSON object. */
export function readVariables(text: string): JsonObject | undefined {
  const value = parseJson(text.trim() || '{}');
  return isRecord(value) ? value : undefined;
}

export function writeVariables(values: JsonObject): string {
  return writeJson(values) ?? '';
}

export function isRecord(value: unknown): value is JsonObject {
  return isObject(value) && !isLosslessNumber(value);
}

/** `undefined` takes the entry out. The others keep their order. */
export function withEntry(values: JsonObject, key: string, value: unknown): JsonObject {
  return Object.fromEntries(Object.entries({ ...values, [key]: value }).filter(([, one]) => one !== undefined));
}

export function entryOf(values: JsonObject, key: string): unknown {
  return Object.hasOwn(values, key) ? values[key] : undefined;
}

/** The value that an input gets when it is ticked in: one row for a list, and only the required fields of an object. */
export function startingValue(
  lookup: Lookup,
  member: Member,
  type: TypeRef = member.type ?? '',
  depth: number = 0,
): unknown {
  const item = itemType(type);
  if (item !== undefined) return depth > MAX_DEPTH ? [] : [startingValue(lookup, member, item, depth + 1)];
  const definition = lookup(namedType(type));
  if (definition?.kind === 'input') {
    const fields = definition.isOneOf ? definition.members.slice(0, 1) : definition.members.filter(isRequired);
    return Object.fromEntries(
      (depth > MAX_DEPTH ? [] : fields).map((one) => [one.name, startingValue(lookup, one, one.type, depth + 1)]),
    );
  }
  const { defaultValue } = member;
  const stated =
    defaultValue === undefined || type !== member.type
      ? undefined
      : (parseJson(defaultValue) ?? (definition && findMember(definition, defaultValue)?.name));
  if (stated !== undefined) return stated;
  return /^(?:String|ID)$/.test(nullable(type))
    ? ''
    : exampleValue({ definitions: { get: lookup } }, { ...member, name: `_${member.name}`, type });
}

/** How typed text becomes a scalar's value. A custom scalar does not say, so its name is the hint. */
export function scalarStyle(scalar: string): 'text' | 'number' | 'json' | 'file' {
  const example = scalar === 'String' ? '' : exampleScalar('', scalar);
  return example === null
    ? 'file'
    : typeof example === 'object'
      ? 'json'
      : typeof example === 'number'
        ? 'number'
        : 'text';
}

export function scalarText(value: unknown): string {
  return typeof value === 'string' ? value : (stringify(value) ?? '');
}

/** A custom scalar's number that is given as a string, as a large integer or a decimal often must be. */
export function isQuotedNumber(value: unknown, scalar: string): boolean {
  return typeof value === 'string' && isNumber(value) && scalar !== 'Int' && scalar !== 'Float';
}

/** Text that is no number or no JSON stays a string, which the field then marks if that is wrong. */
export function scalarValue(text: string, scalar: string): unknown {
  const style = scalarStyle(scalar);
  if (style === 'number') return isNumber(text.trim()) ? new LosslessNumber(text.trim()) : text;
  return style === 'json' ? (parseJson(text) ?? text) : text;
}

/** What is wrong with a value itself, leaving aside its fields and items. */
export function problemWith(lookup: Lookup, type: TypeRef, value: unknown): string | undefined {
  const name = namedType(type);
  if (scalarStyle(name) === 'file' && lookup(name)?.kind === 'scalar') return undefined;
  if (value === undefined) return 'It is required.';
  if (value === null) return isNonNull(type) ? 'It cannot be null.' : undefined;
  if (itemType(type) !== undefined) return undefined;
  const definition = lookup(name);
  if (definition?.kind === 'input') {
    if (!isRecord(value)) return `${name} is an object.`;
    return definition.isOneOf && Object.keys(value).length !== 1 ? 'Give exactly one field.' : undefined;
  }
  if (definition?.kind === 'enum')
    return typeof value === 'string' && findMember(definition, value) ? undefined : `${name} has no such value.`;
  const number = isLosslessNumber(value) ? Number(value.value) : undefined;
  const rules: Readonly<Record<string, readonly [isRight: boolean, problem: string]>> = {
    Int: [
      Number.isInteger(number) && Number(number) >= -INT_RANGE && Number(number) < INT_RANGE,
      'An Int is a whole number of at most 32 bits.',
    ],
    Float: [number !== undefined, 'A Float is a number.'],
    Boolean: [typeof value === 'boolean', 'A Boolean is true or false.'],
    String: [typeof value === 'string', 'A String is text in quotes.'],
    ID: [typeof value === 'string' || Number.isInteger(number), 'An ID is text or a whole number.'],
  };
  const [isRight = true, problem] = Object.hasOwn(rules, name) ? (rules[name] ?? []) : [];
  return isRight ? undefined : problem;
}

function parseJson(text: string): unknown {
  try {
    return parseKeepingDigits(text);
  } catch {
    return undefined;
  }
}
