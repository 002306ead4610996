import { stemmer } from 'stemmer';
import { capitalize } from '../../common/text/wording';
import { pluralOf, singular, splitWords, WORD, wordsOf } from '../../common/text/words';
import type { TypeGraph } from '../graph/TypeGraph';
import type { Cluster } from './cluster';
import { isSingleton } from './nestedQueries';
import { canBeSubject } from './Subjects';

const LONGEST_PAIR = 20;
/** Those that names often write as a word, as in `ApiKey`. */
const ACRONYMS = ['API', 'IP', 'URL', 'SEO', 'SMS', 'SSO', 'SSH', 'CMS'];

export interface Vocabulary {
  /** The words that name things: those of the types, of their fields and of the queries, as they are spelled. */
  readonly nouns: ReadonlySet<string>;
  /** The words that the types write in capitals. */
  readonly acronyms: ReadonlySet<string>;
}

export function vocabularyOf(graph: TypeGraph): Vocabulary {
  const { definitions, roots } = graph.schema;
  const types = [...definitions.values()].filter(({ name }) => graph.isDrawable(name) && name !== roots.mutation);
  const names = new Set(types.flatMap((type) => [type, ...type.members].map(({ name }) => name)));
  const written = types.flatMap(({ name }) => (name.includes('_') ? [] : (name.match(WORD) ?? [])));
  return {
    nouns: new Set([...names].flatMap(splitWords)),
    acronyms: new Set([...ACRONYMS, ...written.filter((word) => /^[A-Z]{2,}$/.test(word))]),
  };
}

/** After its largest subject, and after the second too where that is nearly as large. Nothing where no noun fits. */
export function nameTopic(
  { subjects, operations, isGiven }: Cluster,
  { nouns, acronyms }: Vocabulary,
): string | undefined {
  const isNoun = (subject: string): boolean =>
    isGiven ||
    subject.split(' ').every((word) => nouns.has(word) || nouns.has(pluralOf(word)) || nouns.has(`${word}s`));
  const [[first = '', most = 0] = [], second] = [...subjects].toSorted((a, b) => b[1] - a[1]);
  if (!isNoun(first)) {
    const noun = sharedNoun(operations, nouns);
    return noun && capitalize(withCapitals(noun, acronyms));
  }
  const isPair =
    second !== undefined &&
    isNoun(second[0]) &&
    second[1] >= Math.max(3, most * 0.6) &&
    (first + second[0]).length <= LONGEST_PAIR &&
    !second[0].replaceAll(' ', '').startsWith(first.replaceAll(' ', ''));
  const names = isPair ? [first, second[0]] : [first];
  if (isGiven) return names.join(' and ');
  // Of a type such as `ObjectWithMetadata`, only the words that the operations use.
  const used = new Set(operations.flatMap(({ name }) => wordsOf(name)));
  const titles = names.map((name) => {
    const title =
      name
        .split(' ')
        .filter((word) => used.has(word))
        .join(' ') || name;
    const queries = operations.filter((one) => one.operation === 'query' && wordsOf(one.name).join(' ') === title);
    return queries.length > 0 && queries.every((one) => isSingleton(one) && splitWords(one.name).join(' ') === title)
      ? title
      : title.replace(/\w+(?= of |$)/, (word) =>
          acronyms.has(word.toUpperCase()) && !nouns.has(`${word}s`) ? word : pluralOf(word),
        );
  });
  return capitalize(withCapitals(titles.join(' and '), acronyms));
}

/** The noun that at least half of the operations have in some form: `configuration`, for `configureUI`. */
function sharedNoun(operations: Cluster['operations'], nouns: ReadonlySet<string>): string | undefined {
  const stems = operations.map(({ name }) => wordsOf(name).map((word) => stemmer(word)));
  const countOf = (noun: string): number => stems.filter((own) => own.includes(stemmer(singular(noun)))).length;
  const spelled = new Set(operations.flatMap(({ name }) => splitWords(name)).filter((word) => nouns.has(word)));
  const [best] = [...spelled].filter(canBeSubject).toSorted((a, b) => countOf(b) - countOf(a));
  return best !== undefined && 2 * countOf(best) >= operations.length ? best : undefined;
}

function withCapitals(title: string, acronyms: ReadonlySet<string>): string {
  return title.replace(/\bgraph ?ql/, 'GraphQL').replace(/\b[a-z]+/g, (word) => {
    const acronym = [word, word.replace(/s$/, '')].find((one) => acronyms.has(one.toUpperCase()));
    return acronym === undefined ? word : acronym.toUpperCase() + word.slice(acronym.length);
  });
}
