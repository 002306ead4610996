import { addTo } from '../../common/data/addTo';
import { firstSentence } from '../../common/text/plainText';
import { wordsOf } from '../../common/text/words';
import { memberCoordinate } from '../../schema/coordinate';
import { OPERATIONS, type Operation } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { TypeGraph } from './TypeGraph';

export interface RootField {
  readonly operation: Operation;
  readonly coordinate: string;
  readonly name: string;
  readonly summary: string;
  readonly isDeprecated: boolean;
}

export interface RootFieldOfType extends RootField {
  /** Its name says that it acts on the type. Any other is only known to return it. */
  readonly namesType: boolean;
}

/** For each type, the root fields that return or change it, looking through lists and payloads. The most direct come first. */
export function indexRootFields(graph: TypeGraph): Map<string, RootFieldOfType[]> {
  const { definitions, roots } = graph.schema;
  const index = new Map<string, (RootFieldOfType & { distance: number })[]>();
  for (const operation of OPERATIONS) {
    const root = definitions.get(roots[operation] ?? '');
    for (const { name, type = '', description = '', deprecation } of root?.members ?? []) {
      const carried = graph.carriedBy(namedType(type));
      const words = wordsOf(name);
      const allNamed = graph.typesNamedIn(name);
      const [named] = allNamed;
      // A deletion returns little, and only its name says what it changes.
      const isSilent =
        operation === 'mutation' &&
        named !== undefined &&
        (carried.length === 0 || /^(?:delete|destroy)$/.test(words[0] ?? ''));
      const field = {
        operation,
        name,
        coordinate: memberCoordinate(root?.name ?? '', name),
        summary: firstSentence(description),
        isDeprecated: deprecation !== undefined,
      };
      for (const target of new Set(isSilent ? [...carried, named] : carried)) {
        const isBasic = words.some((word) => /^(?:create|insert|update)$/.test(word));
        const distance =
          (field.isDeprecated ? 200 : 0) + (target === named ? 0 : 100) + words.length - (isBasic ? 0.5 : 0);
        addTo(index, target, { ...field, distance, namesType: allNamed.includes(target) });
      }
    }
  }
  return new Map(Array.from(index, ([name, fields]) => [name, fields.toSorted((a, b) => a.distance - b.distance)]));
}
