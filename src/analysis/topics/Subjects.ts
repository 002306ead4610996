import { addTo } from '../../common/data/addTo';
import { wordsOf } from '../../common/text/words';
import { MAX_TOPICS } from './cluster';

const NOT_A_SUBJECT: ReadonlySet<string> = new Set(
  wordsOf(`create update delete add remove insert upsert set get list all my find search fetch change request mark enable disable
    bulk by pk one many id aggregate stream connection node v to from for of on with in and as is new`),
);

export function canBeSubject(word: string): boolean {
  return !NOT_A_SUBJECT.has(word) && !/^\d+$/.test(word);
}

/** A subject with more of the operations than this, in share and in number, is too large for one topic. */
const LARGEST = { share: 1 / 6, count: 24 };
const SMALLEST_PART = 8;

/** Finds what a name is about: the first type that it names, so `addPullRequestReview` is about "pull request". */
export class Subjects {
  /** The words of each type's name, with a space between them. */
  readonly #types: ReadonlySet<string>;
  /** A prefix that most types share says nothing. */
  readonly #prefix: string | undefined;
  /** Subjects that were split off a large one, as "user order" is from "user". */
  readonly #parts: ReadonlySet<string>;

  constructor(typeNames: readonly string[], operationNames: readonly string[]) {
    const firstWords = new Map<string, string[]>();
    for (const name of typeNames) addTo(firstWords, wordsOf(name)[0] ?? '', name);
    this.#prefix = [...firstWords].find(([, names]) => names.length > Math.max(8, typeNames.length * 0.6))?.[0];
    this.#types = new Set(typeNames.map((name) => this.#words(name).join(' ')));
    this.#parts = partsOfLargeSubjects(operationNames.map((name) => this.#typesIn(name)));
  }

  /** Nothing where the name holds no type's. */
  namedIn(name: string): string | undefined {
    const [shortest, longer] = this.#typesIn(name);
    return longer !== undefined && this.#parts.has(longer) ? longer : shortest;
  }

  nounsOf(name: string): string[] {
    return this.#words(name).filter(canBeSubject);
  }

  /** The types whose names start at the first word where any does, the shortest first. */
  #typesIn(name: string): string[] {
    const words = this.#words(name);
    const types: string[] = [];
    for (let start = 0; start < words.length && types.length === 0; start += 1) {
      for (let end = start + 1; end <= Math.min(words.length, start + 6); end += 1) {
        const found = words.slice(start, end).join(' ');
        if (this.#types.has(found) && !(end === start + 1 && NOT_A_SUBJECT.has(found))) types.push(found);
      }
    }
    return types;
  }

  #words(name: string): string[] {
    return wordsOf(name).filter((word) => word !== this.#prefix);
  }
}

/** From the types that each operation names, the shortest first. */
function partsOfLargeSubjects(named: readonly (readonly string[])[]): Set<string> {
  const counts = new Map<string | undefined, number>();
  for (const type of named.flat()) counts.set(type, (counts.get(type) ?? 0) + 1);
  const largest = Math.max(LARGEST.count, named.length * LARGEST.share);
  const parts = new Set(
    named.flatMap(([subject, part = '']) =>
      (counts.get(subject) ?? 0) > largest && (counts.get(part) ?? 0) >= SMALLEST_PART ? part : [],
    ),
  );
  // Without room, the parts would push out subjects that differ more.
  return new Set(named.map(([subject]) => subject)).size + parts.size <= MAX_TOPICS ? parts : new Set();
}
