import { parseCoordinate } from './coordinate';
import { byName, type Definition, type Member } from './model';

export function formatPlaceInFile(file: string, line: number | undefined): string {
  return line === undefined ? file : `${file}, line ${line}`;
}

/** Gives the function that tells where SDL declares a coordinate. */
export function placeFinder(
  definitions: ReadonlyMap<string, Definition>,
): (coordinate: string | undefined) => string | undefined {
  const membersOf = new Map<Definition, Map<string, Member>>();
  return (coordinate = '') => {
    const parts = parseCoordinate(coordinate, (name) => definitions.has(name));
    const definition = definitions.get(parts.definition);
    if (definition?.file === undefined) return undefined;
    if (!membersOf.has(definition)) membersOf.set(definition, byName(definition.members));
    const member = membersOf.get(definition)?.get(parts.member ?? '');
    const argument = member?.args.find(({ name }) => name === parts.argument);
    return formatPlaceInFile(
      argument?.file ?? member?.file ?? definition.file,
      (argument ?? member ?? definition).line,
    );
  };
}
