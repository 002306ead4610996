import { isObject, listOf, type JsonObject } from '../../common/data/json';
import { isBuiltInName } from '../../schema/builtIns';
import { FACTS, type Fact } from '../../schema/model';
import type { Note } from '../../schema/note';

const FACT_NAMES: Readonly<Partial<Record<Fact, string>>> = {
  descriptions: 'descriptions',
  directiveArguments: 'the arguments of directives',
  directiveDeprecation: 'deprecated directives',
  directiveLocations: 'the exact locations of directives',
  inputDeprecation: 'deprecated arguments and input fields',
  interfaceHierarchy: 'interfaces that implement interfaces',
  oneOf: '@oneOf (isOneOf)',
  repeatable: 'repeatable directives (isRepeatable)',
  schemaDescription: 'the description of the schema',
  specifiedBy: '@specifiedBy (specifiedByURL)',
  subscription: 'the subscription root',
};

/**
 * What an introspection result does not report. Missing keys tell it, and that also covers saved
 * files, canned replies and servers that ignore fields they do not know.
 */
export function unknownFacts(schema: JsonObject, unasked: readonly Fact[]): Fact[] {
  const objects = (list: unknown): JsonObject[] => listOf(list).filter(isObject);
  const types = objects(schema.types).filter(({ name }) => typeof name === 'string' && !isBuiltInName(name));
  const directives = objects(schema.directives);
  const ofKind = (kind: string): JsonObject[] => types.filter((type) => type.kind === kind);
  const lacks = (items: readonly JsonObject[], ...keys: string[]): boolean =>
    items.length > 0 && !items.some((item) => keys.some((key) => key in item));
  const interfaces = ofKind('INTERFACE');

  const isMissing: Record<Fact, boolean> = {
    appliedDirectives: true,
    descriptions: lacks(types, 'description'),
    directiveArguments: lacks(directives, 'args'),
    directiveDeprecation: lacks(directives, 'isDeprecated'),
    directiveLocations: lacks(directives, 'locations'),
    inputDeprecation: lacks(sampleInputs(types, directives), 'isDeprecated', 'deprecationReason'),
    interfaceHierarchy: interfaces.length > 0 && !interfaces.some((type) => Array.isArray(type.interfaces)),
    oneOf: lacks(ofKind('INPUT_OBJECT'), 'isOneOf'),
    repeatable: lacks(directives, 'isRepeatable'),
    schemaDescription: !('description' in schema),
    specifiedBy: lacks(ofKind('SCALAR'), 'specifiedByURL', 'specifiedByUrl', 'specifiedBy'),
    subscription: !('subscriptionType' in schema),
  };
  return FACTS.filter((fact) => isMissing[fact] || unasked.includes(fact));
}

export function unknownFactsNotes(facts: readonly Fact[]): Note[] {
  const names = facts.flatMap((fact) => FACT_NAMES[fact] ?? []);
  if (names.length === 0) return [];
  const message = `The source does not report: ${names.join('; ')}. The schema may have them although none are shown.`;
  return [{ kind: 'unknown', message }];
}

/** One input value from each type and directive that has any. */
function sampleInputs(types: readonly JsonObject[], directives: readonly JsonObject[]): JsonObject[] {
  const firstArgument = (owner: unknown): unknown => (isObject(owner) ? listOf(owner.args)[0] : undefined);
  const ofType = (type: JsonObject): unknown =>
    listOf(type.inputFields)[0] ?? firstArgument(listOf(type.fields).find(firstArgument));
  return [...types.map(ofType), ...directives.map(firstArgument)].filter(isObject);
}
