import type { SearchResult } from '../../analysis/search/describeResult';
import type { SearchRequest, SearchResults } from '../../analysis/search/SearchIndex';
import type { Guide } from '../../common/config/docs';
import { CHANGELOG, HOME } from '../../state/navigation/pages';

/** A guide that only mentions the words follows this many of the schema's results. */
const BEFORE_MENTIONS = 5;
const SUMMARY_LEAD = 30;
const SUMMARY_LENGTH = 130;

/** The schema's results, with a site's guides among them. Only a result that has the very name comes before a guide's title or heading. */
export async function searchWithGuides(
  guides: readonly Guide[],
  request: SearchRequest,
  searchSchema: (request: SearchRequest) => Promise<SearchResults>,
): Promise<SearchResults> {
  const { text, offset, limit, kinds, deprecated } = request;
  const words = kinds === undefined && deprecated !== 'only' ? (text.match(/[\p{L}\d]+/gu) ?? []) : [];
  const found = words.length === 0 ? [] : guides.flatMap((guide) => matchGuide(guide, words) ?? []);
  if (found.length === 0) return searchSchema(request);

  const { total, results } = await searchSchema({
    ...request,
    offset: 0,
    limit: Math.max(offset + limit, BEFORE_MENTIONS),
  });
  const first = results.slice(0, BEFORE_MENTIONS);
  const isExact = ({ coordinate }: SearchResult): boolean =>
    `.${coordinate.text}`.toLowerCase().endsWith(`.${text.trim().toLowerCase()}`);
  const guidesFoundIn = (part: Match['part']): SearchResult[] =>
    found.flatMap((one) => (one.part === part ? one.result : []));
  const all = [
    ...first.filter(isExact),
    ...guidesFoundIn('title'),
    ...guidesFoundIn('heading'),
    ...first.filter((one) => !isExact(one)),
    ...guidesFoundIn('text'),
    ...results.slice(BEFORE_MENTIONS),
  ];
  return { total: total + found.length, offset, results: all.slice(offset, offset + limit) };
}

interface Match {
  readonly part: 'title' | 'heading' | 'text';
  readonly result: SearchResult;
}

function matchGuide({ title, file, sections }: Guide, words: readonly string[]): Match | undefined {
  // A word may be half typed, or a plural.
  const patterns = words.map((word) => new RegExp(`(?<![\\p{L}\\d])${word.replace(/(?<=...)s$/, '')}`, 'iu'));
  const holdsAll = (within: string): boolean => patterns.every((pattern) => pattern.test(within));
  const match = (part: Match['part'], summary: string, heading?: string): Match => ({
    part,
    result: {
      kind: 'guide',
      coordinate: { text: title, ranges: [] },
      summary: { text: summary.slice(0, SUMMARY_LENGTH), ranges: [] },
      isDeprecated: false,
      place: { guide: file === HOME ? undefined : file, heading },
    },
  });
  if (holdsAll(title)) return match('title', sections.find(({ text }) => text !== '')?.text ?? '');
  // The changelog's headings only repeat the topics.
  const headed = file !== CHANGELOG && sections.find(({ heading }) => holdsAll(`${title} ${heading}`));
  if (headed) return match('heading', headed.heading, headed.id);
  const { id, text } = sections.find((one) => holdsAll(`${title} ${one.heading} ${one.text}`)) ?? {};
  if (text === undefined) return undefined;
  const at = Math.max(...patterns.map((pattern) => text.search(pattern)));
  return match('text', at > SUMMARY_LEAD ? `…${text.slice(text.indexOf(' ', at - SUMMARY_LEAD) + 1)}` : text, id);
}
