import { addTo } from '../../common/data/addTo';
import { wordsOf } from '../../common/text/words';
import type { Subjects } from './Subjects';
import { categoryOf } from './categories';
import type { TopicOperation } from './operations';
import type { TypeGraph } from '../graph/TypeGraph';

const LARGEST_FAMILY = 12;
const FEWEST_FOR_FAMILY = 3;

/**
 * The types of each topic, the most important first. A type goes with the operations that are about it,
 * or else that give it, or else with most of the types that lead to it.
 */
export function assignTypes(
  graph: TypeGraph,
  importance: ReadonlyMap<string, number>,
  topics: ReadonlyMap<string, readonly TopicOperation[]>,
  subjects: Subjects,
  subjectOf: (operation: TopicOperation) => string,
): Map<string, string[]> {
  const bySubject = new Map<string, string[]>();
  const byResult = new Map<string, string[]>();
  for (const [topic, operations] of topics) {
    for (const operation of operations) {
      addTo(bySubject, subjectOf(operation), topic);
      for (const type of operation.types) addTo(byResult, type, topic);
    }
  }

  // A large family such as `AiConversation…` is a subject of its own, unless a topic has several operations about it.
  const families = new Map<string, string[]>();
  const topicsAbout = (type: string): readonly string[] => bySubject.get(subjects.namedIn(type) ?? '') ?? [];
  for (const type of importance.keys())
    if (topicsAbout(type).length < FEWEST_FOR_FAMILY) addTo(families, wordsOf(type).slice(0, 2).join(' '), type);
  const apart = new Set([...families.values()].filter((family) => family.length > LARGEST_FAMILY).flat());

  const owners = new Map<string, string>();
  for (const type of importance.keys()) {
    const category = categoryOf(graph.schema, type, graph.schema.definitions.get(type) ?? {});
    const owner =
      category !== undefined && topics.has(category)
        ? category
        : (mostCommon(apart.has(type) ? [] : topicsAbout(type)) ?? mostCommon(byResult.get(type)));
    if (owner !== undefined) owners.set(type, owner);
  }
  for (let round = 0; round < 3; round += 1) {
    const found = [...importance.keys()]
      .filter((type) => !owners.has(type) && !apart.has(type))
      .map(
        (type) =>
          [type, mostCommon([...graph.links(type, 'in').keys()].flatMap((user) => owners.get(user) ?? []))] as const,
      );
    for (const [type, owner] of found) if (owner !== undefined) owners.set(type, owner);
  }

  const types = new Map<string, string[]>();
  const isMinor = (type: string): number => Number(/(?:Error|PageInfo)$/.test(type));
  for (const type of [...importance.keys()].toSorted((a, b) => isMinor(a) - isMinor(b)))
    if (owners.has(type)) addTo(types, owners.get(type) ?? '', type);
  return types;
}

function mostCommon(items: readonly string[] = []): string | undefined {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].toSorted((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))[0]?.[0];
}
