import { wordsOf } from '../../common/text/words';
import type { RootField } from '../graph/rootFields';
import type { Topic } from './findTopics';

export interface OperationContext {
  readonly topic?: string;
  readonly nearest: readonly RootField[];
}

const NEAREST = 6;
const VERBS = new Set(wordsOf('create update delete add remove insert set get'));

/** An operation's topic, and the operations that share the most nouns with it, there or on the types that it gives. */
export function operationContext(
  coordinate: string,
  topics: readonly Topic[],
  onSameTypes: readonly RootField[],
): OperationContext {
  const topic = topics.find(({ operations }) => operations.some((one) => one.coordinate === coordinate));
  const nounsOf = (name: string): string[] => wordsOf(name).filter((word) => !VERBS.has(word));
  const own = nounsOf(coordinate.slice(coordinate.indexOf('.') + 1));
  const direct = new Set(onSameTypes.map((one) => one.coordinate));
  function closeness(other: RootField): number {
    const nouns = nounsOf(other.name);
    const shared = nouns.filter((noun) => own.includes(noun)).length;
    return 2 * shared - (nouns.length - shared) + Number(direct.has(other.coordinate)) - 9 * Number(other.isDeprecated);
  }
  const others = new Map([...onSameTypes, ...(topic?.operations ?? [])].map((one) => [one.coordinate, one]));
  others.delete(coordinate);
  return {
    topic: topic?.name,
    nearest: [...others.values()].toSorted((a, b) => closeness(b) - closeness(a)).slice(0, NEAREST),
  };
}
