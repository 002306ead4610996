import { capitalize } from '../../common/text/wording';
import { pluralOf, splitWords, WORD, wordsOf } from '../../common/text/words';
import type { Cluster } from './cluster';
import { isSingleton } from './nestedQueries';

const LONGEST_PAIR = 20;
/** Those that names often write as a word, as in `ApiKey`. */
const ACRONYMS = ['API', 'IP', 'URL', 'SEO', 'SMS', 'SSO', 'SSH', 'CMS'];

/** After its largest subject, and after the second too where that is nearly as large. */
export function nameTopic({ subjects, operations, isGiven }: Cluster): string {
  const [[first = '', most = 0] = [], second] = [...subjects].toSorted((a, b) => b[1] - a[1]);
  const isPair =
    second !== undefined &&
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
      : title.replace(/\w+(?= of |$)/, pluralOf);
  });
  const typeNames = operations.flatMap(({ types }) => types);
  return capitalize(withCapitals(titles.join(' and '), typeNames));
}

/** A word that the types write in capitals keeps them. */
function withCapitals(title: string, typeNames: readonly string[]): string {
  const written = typeNames.flatMap((name) => (name.includes('_') ? [] : (name.match(WORD) ?? [])));
  const acronyms = new Set([...ACRONYMS, ...written.filter((word) => /^[A-Z]{2,5}$/.test(word))]);
  return title.replace(/\bgraph ?ql/, 'GraphQL').replace(/\b[a-z]+/g, (word) => {
    const acronym = [word, word.replace(/s$/, '')].find((one) => acronyms.has(one.toUpperCase()));
    return acronym === undefined ? word : acronym.toUpperCase() + word.slice(acronym.length);
  });
}
