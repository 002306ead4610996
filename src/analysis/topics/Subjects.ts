import { addTo } from '../../common/data/addTo';
import { wordsOf } from '../../common/text/words';

const NOT_A_SUBJECT: ReadonlySet<string> = new Set(
  wordsOf(`create update delete add remove insert upsert set get list all my find search fetch change request mark enable disable
    bulk by pk one many id aggregate stream connection node v to from for of on with in and as is new`),
);

/** Finds what a name is about: the first type that it names, so `addPullRequestReview` is about "pull request". */
export class Subjects {
  /** The words of each type's name, with a space between them. */
  readonly #types: ReadonlySet<string>;
  /** A prefix that most types share says nothing. */
  readonly #prefix: string | undefined;

  constructor(typeNames: readonly string[]) {
    const firstWords = new Map<string, string[]>();
    for (const name of typeNames) addTo(firstWords, wordsOf(name)[0] ?? '', name);
    this.#prefix = [...firstWords].find(([, names]) => names.length > Math.max(8, typeNames.length * 0.6))?.[0];
    this.#types = new Set(typeNames.map((name) => this.#words(name).join(' ')));
  }

  /** Nothing where the name holds no type's. */
  namedIn(name: string): string | undefined {
    const words = this.#words(name);
    for (let start = 0; start < words.length; start += 1) {
      for (let end = start + 1; end <= Math.min(words.length, start + 6); end += 1) {
        const found = words.slice(start, end).join(' ');
        if (this.#types.has(found) && !(end === start + 1 && NOT_A_SUBJECT.has(found))) return found;
      }
    }
    return undefined;
  }

  nounsOf(name: string): string[] {
    return this.#words(name).filter((word) => !NOT_A_SUBJECT.has(word) && !/^\d+$/.test(word));
  }

  #words(name: string): string[] {
    return wordsOf(name).filter((word) => word !== this.#prefix);
  }
}
