import { exceedsLimit } from '../../http/classifyRefusal';
import type { Refusal } from '../../http/reply';
import { refusedByName, statedDepthLimit } from '../classifyIntrospection';
import { FEATURES, newestEdition, upTo, type Feature } from './features';
import { DEPTH_ABOVE_TYPES, FULL_QUERY, type Query } from './introspectionQuery';

/** Four levels give depth 10, the lowest limit in common use. Below one, no list can be read. */
const SHALLOW_LEVELS = 4;
const FEWEST_LEVELS = 1;

/** What the full query's two fragments add to its depth, on servers that count them. */
const FRAGMENT_DEPTH = 4;

/** With this few requests left, there is one for each edition and none for each field. */
const SHORT_OF_REQUESTS = 3;

/** Gives up what a refusal names, and no more while requests last. Gives nothing if it names nothing. */
export function dropRefusedFeatures(query: Query, refusal: Refusal, requestsLeft: number): Query | undefined {
  const named = refusedByName(refusal, query.features);
  const isTooBig = exceedsLimit(refusal);
  const levels = isTooBig ? fewerLevels(query, refusal) : query.levels;
  if (named.length === 0) return levels < query.levels ? { ...query, levels } : undefined;

  const isMisspelled =
    query.spelling === 'specifiedByURL' && refusal.errors.some(({ message }) => message.includes('specifiedByUrl'));
  const given = isMisspelled ? named.filter((feature) => feature !== 'specifiedBy') : named;
  let features = query.features.filter((feature) => !given.includes(feature));
  if (requestsLeft <= SHORT_OF_REQUESTS) features = upTo(editionBelow(named, requestsLeft), features);
  return { features, levels, spelling: isMisspelled ? 'specifiedByUrl' : query.spelling };
}

/** For a refusal that names nothing: an edition at a time down to 2018, then depth, then the oldest fields. */
export function dropByGuess(query: Query, refusal: Refusal, requestsLeft: number): Query | undefined {
  const edition = newestEdition(query.features);
  const isLastChance = requestsLeft <= 1 || refusal.status >= 500;
  if (edition > 2018) return { ...query, features: upTo(isLastChance ? 2018 : edition - 1, query.features) };
  // A server that fails on the query that all can answer is broken, not old.
  if (refusal.status >= 500 || exceedsLimit(refusal)) return undefined;
  if (query.levels > SHALLOW_LEVELS) return { ...query, levels: SHALLOW_LEVELS };
  if (edition > 2015) return { ...query, features: upTo(2015, query.features) };
  return edition === 2015 ? { ...query, features: [] } : undefined;
}

function editionBelow(named: readonly Feature[], requestsLeft: number): number {
  const oldest = Math.min(...named.map((feature) => FEATURES[feature].edition));
  return Math.max(2015, Math.min(oldest - 1, requestsLeft <= 1 ? 2018 : Infinity));
}

function fewerLevels({ levels }: Query, refusal: Refusal): number {
  const limit = statedDepthLimit(
    refusal,
    levels + DEPTH_ABOVE_TYPES + (levels < FULL_QUERY.levels ? 0 : FRAGMENT_DEPTH),
  );
  const guess = levels > SHALLOW_LEVELS ? SHALLOW_LEVELS : levels - 1;
  return Math.max(FEWEST_LEVELS, limit === undefined ? guess : Math.min(levels - 1, limit - DEPTH_ABOVE_TYPES));
}
