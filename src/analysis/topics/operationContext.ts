import { wordsOf } from '../../common/text/words';
import type { RootField } from '../graph/rootFields';
import type { Topic } from './findTopics';

export interface OperationContext {
  readonly topic?: string;
  readonly nearest: readonly RootField[];
}

const NEAREST = 6;
/** Of a longer list, only this many on each side of an operation are compared with it, or a site would cost the square of that list. */
const REACH = 100;
const VERBS = new Set(wordsOf('create update delete add remove insert set get'));

const positions = new WeakMap<readonly RootField[], Map<string, number>>();
const nouns = new WeakMap<RootField, string[]>();

/** An operation's topic, and the operations that share the most nouns with it, there or on the types that it gives. */
export function operationContext(
  coordinate: string,
  topics: readonly Topic[],
  byResult: readonly (readonly RootField[])[],
): OperationContext {
  const topic = topics.find(({ operations }) => positionIn(operations, coordinate) !== undefined);
  const around = (list: readonly RootField[]): RootField[] => {
    const position = positionIn(list, coordinate) ?? 0;
    return list.slice(Math.max(0, position - REACH), position + REACH);
  };
  const own = nounsIn(coordinate.slice(coordinate.indexOf('.') + 1));
  const onSameTypes = byResult.flatMap(around);
  const direct = new Set(onSameTypes.map((one) => one.coordinate));
  function closeness(other: RootField): number {
    const theirs = nouns.get(other) ?? nounsIn(other.name);
    nouns.set(other, theirs);
    const shared = theirs.filter((noun) => own.includes(noun)).length;
    return (
      2 * shared - (theirs.length - shared) + Number(direct.has(other.coordinate)) - 9 * Number(other.isDeprecated)
    );
  }
  const others = new Map([...onSameTypes, ...around(topic?.operations ?? [])].map((one) => [one.coordinate, one]));
  others.delete(coordinate);
  return {
    topic: topic?.name,
    nearest: Array.from(others.values(), (other) => ({ other, score: closeness(other) }))
      .toSorted((a, b) => b.score - a.score)
      .slice(0, NEAREST)
      .map(({ other }) => other),
  };
}

function nounsIn(name: string): string[] {
  return wordsOf(name).filter((word) => !VERBS.has(word));
}

function positionIn(list: readonly RootField[], coordinate: string): number | undefined {
  if (!positions.has(list)) positions.set(list, new Map(list.map((one, index) => [one.coordinate, index])));
  return positions.get(list)?.get(coordinate);
}
