import type { Fact } from '../../../schema/model';

interface FeatureInfo {
  readonly edition: number;
  /** What is lost with it. */
  readonly fact: Fact;
  /** The bare name that a refusal holds. Servers agree on no other wording. */
  readonly word: RegExp;
  /** What a refusal holds when it is about this feature, and not another with the same word. */
  readonly context?: RegExp;
}

const INCLUDE_DEPRECATED = /\bincludeDeprecated\b/;
const DEPRECATION = /\b(?:isDeprecated|deprecationReason)\b/;

/** The parts of the introspection query that a server may refuse. */
export const FEATURES = {
  deprecatedInputFields: {
    edition: 2025,
    fact: 'inputDeprecation',
    word: INCLUDE_DEPRECATED,
    context: /inputFields|__Type\b/,
  },
  deprecatedDirectiveArguments: {
    edition: 2025,
    fact: 'inputDeprecation',
    word: INCLUDE_DEPRECATED,
    context: /^(?=.*\bargs\b)(?!.*(?:__Field\b|\bfields\b))/,
  },
  deprecatedArguments: {
    edition: 2025,
    fact: 'inputDeprecation',
    word: INCLUDE_DEPRECATED,
    context: /^(?=.*\bargs\b)(?!.*(?:__Directive\b|\bdirectives\b))/,
  },
  deprecatedDirectives: {
    edition: 2026,
    fact: 'directiveDeprecation',
    word: /\b(?:includeDeprecated|isDeprecated|deprecationReason)\b/,
    context: /^(?!.*\bargs\b).*(?:\bdirectives\b|__Directive\b)/,
  },
  inputDeprecation: { edition: 2025, fact: 'inputDeprecation', word: DEPRECATION, context: /InputValue/ },
  oneOf: { edition: 2025, fact: 'oneOf', word: /\bisOneOf\b/ },
  specifiedBy: { edition: 2021, fact: 'specifiedBy', word: /\bspecifiedBy(?:URL|Url)?\b/ },
  repeatable: { edition: 2021, fact: 'repeatable', word: /\bisRepeatable\b/ },
  schemaDescription: { edition: 2021, fact: 'schemaDescription', word: /\bdescription\b/ },
  locations: { edition: 2016, fact: 'directiveLocations', word: /\blocations\b/ },
  subscription: { edition: 2016, fact: 'subscription', word: /\bsubscriptionType\b/ },
  directiveFlags: { edition: 2015, fact: 'directiveLocations', word: /\bon(?:Operation|Fragment|Field)\b/ },
  directiveArguments: {
    edition: 2015,
    fact: 'directiveArguments',
    word: /^(?!.*(?:includeDeprecated|isDeprecated|deprecationReason)).*\bargs\b/,
  },
} as const satisfies Record<string, FeatureInfo>;

export type Feature = keyof typeof FEATURES;

export const ALL_FEATURES = Object.keys(FEATURES) as Feature[];

export function upTo(edition: number, features: readonly Feature[] = ALL_FEATURES): Feature[] {
  return features.filter((feature) => FEATURES[feature].edition <= edition);
}

export function newestEdition(features: readonly Feature[]): number {
  return Math.max(0, ...features.map((feature) => FEATURES[feature].edition));
}

export function unaskedFacts(features: readonly Feature[]): Fact[] {
  const unasked = ALL_FEATURES.filter((feature) => feature !== 'directiveFlags' && !features.includes(feature));
  return [...new Set(unasked.map((feature) => FEATURES[feature].fact))];
}

/** Those of the `asked` features that one error message refuses. */
export function refusedFeatures(message: string, asked: readonly Feature[]): Feature[] {
  const named = asked.filter((feature) => FEATURES[feature].word.test(message));
  const placed = named.filter((feature) => (FEATURES[feature] as FeatureInfo).context?.test(message));
  if (placed.length > 0) return placed;
  const newest = newestEdition(named);
  return named.filter((feature) => FEATURES[feature].edition === newest);
}
