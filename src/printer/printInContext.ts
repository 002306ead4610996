import { parseCoordinate } from '../schema/coordinate';
import { isBuiltIn } from '../schema/builtIns';
import { listedType, type Lookup } from '../schema/listedType';
import { findMember, hasFields, type Member } from '../schema/model';
import { namedType } from '../schema/typeRef';
import { printDefinition } from './printDefinition';

/** Generated filters can lead to every other filter. */
const MOST_TYPES = 25;

/** The SDL of a definition, or of one field with the types that it takes and gives. */
export function printInContext(coordinate: string, lookup: Lookup): string {
  const { definition: name, member } = parseCoordinate(coordinate, (one) => lookup(one) !== undefined);
  const owner = lookup(name);
  if (owner === undefined) return '';
  const field = hasFields(owner) ? findMember(owner, member) : undefined;
  if (field === undefined) return printDefinition(owner);

  const typeOf = ({ type = '' }: Member): string => namedType(type);
  const inputs = new Set(field.args.map(typeOf));
  for (const input of inputs) {
    const definition = lookup(input);
    if (inputs.size < MOST_TYPES && definition?.kind === 'input')
      for (const inner of definition.members) inputs.add(typeOf(inner));
  }
  const used = [...new Set([...inputs, typeOf(field), listedType(typeOf(field), lookup) ?? ''])]
    .flatMap((one) => lookup(one) ?? [])
    .filter((definition) => definition !== owner && !isBuiltIn(definition));
  return [{ ...owner, description: undefined, interfaces: [], members: [field] }, ...used]
    .map(printDefinition)
    .join('\n');
}
