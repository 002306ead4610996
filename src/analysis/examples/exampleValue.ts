import { exampleScalar } from './exampleScalar';
import { isRequired, type Definition, type Member, type Schema, type TypeRef } from '../../schema/model';
import { isSpellable } from '../../schema/names';
import { itemType, namedType, nullable } from '../../schema/typeRef';

interface Definitions {
  readonly definitions: Pick<Schema['definitions'], 'get'>;
}

/** Only an invalid schema requires more: its input objects require each other. */
const MAX_DEPTH = 100;
const MAX_VALUES = 2000;

/** A JSON value for an input: what is required, and the input fields named in `through`, one a level. */
export function exampleValue(schema: Definitions, input: Member, through: readonly string[] = []): unknown {
  let budget = MAX_VALUES;

  const valueOf = (name: string, type: TypeRef, depth: number, step: number): unknown => {
    const item = itemType(type);
    const isOnRoute = step < through.length;
    const definition = schema.definitions.get(namedType(type));
    // An empty list ends the recursion of an input that requires a list of itself.
    if (item !== undefined)
      return depth > 1 && !isOnRoute && definition?.kind === 'input' ? [] : [valueOf(name, item, depth, step)];
    if (definition?.kind === 'enum') return preferred(definition.members)?.name ?? null;
    if (definition?.kind !== 'input') return exampleScalar(name, nullable(type));
    if (depth > MAX_DEPTH || (budget -= 1) < 0) return {};
    const required = chosenFields(schema, definition, through[step]);
    const fields = required.length > 0 || depth > 2 ? required : startingFields(schema, definition);
    return Object.fromEntries(
      fields.map((field) => [
        field.name,
        valueOf(field.name, field.type ?? '', depth + 1, field.name === through[step] ? step + 1 : Infinity),
      ]),
    );
  };
  return valueOf(input.name, input.type ?? '', 0, 0);
}

function chosenFields(schema: Definitions, input: Definition, wanted: string | undefined): Member[] {
  const chosen = input.members.filter((field) => field.name === wanted || (!input.isOneOf && isRequired(field)));
  if (!input.isOneOf || chosen.length > 0) return chosen;
  const plain = input.members.filter(({ type = '' }) => schema.definitions.get(namedType(type))?.kind !== 'input');
  const one = preferred(plain) ?? preferred(input.members.filter(({ type = '' }) => nullable(type) !== input.name));
  return one === undefined ? [] : [one];
}

function preferred(members: readonly Member[]): Member | undefined {
  return members.find((member) => member.deprecation === undefined && isSpellable(member)) ?? members.find(isSpellable);
}

/**
 * An empty input does nothing, and an empty filter means every row. So an input that requires nothing gets
 * its id, and a field that people would set.
 */
function startingFields(schema: Definitions, { name: type, members }: Definition): Member[] {
  const usable = members.filter(
    (field) => isUsable(field) && field.name !== 'clientMutationId' && !itemType(field.type ?? ''),
  );
  const plain = usable.filter((field) => schema.definitions.get(namedType(field.type ?? ''))?.kind !== 'input');
  const find = (names: readonly string[], among: readonly Member[]): Member[] =>
    names.flatMap((name) => among.find((field) => field.name === name) ?? []).slice(0, 1);
  const equals = find(['_eq', 'eq', 'equalTo', 'equals'], plain);
  if (equals.length > 0) return equals;
  const id = /(?:set|insert)_input$|Patch$/.test(type) ? [] : find(['id'], usable);
  if (plain.length === 0)
    return id.length > 0 ? id : usable.filter(({ name }) => !/^_?(?:and|or|not)$/i.test(name)).slice(0, 1);
  const others = plain.filter(({ name }) => name !== 'id');
  return [
    ...id,
    ...[...find(['name', 'title', 'email', 'userEmail', 'body', 'content'], others), ...others].slice(0, 1),
  ];
}

export function isUsable(member: Member): boolean {
  return member.deprecation === undefined && isSpellable(member);
}
