import type { Problem } from '../../common/errors/problem';
import { shorten } from '../../common/text/wording';
import { ensureString } from 'ensure-string';
import type { HttpResponse } from '../http/exchange';
import type { Credentials } from '../http/headers';
import { refusedByName } from './classifyIntrospection';
import { diagnoseIntrospection } from './diagnoseIntrospection';
import type { CurlFallback, IntrospectionOptions } from './introspectionOptions';
import { negotiate, type Attempt } from './negotiate';
import { offeredDirectives } from './offeredDirectives';
import { ALL_FEATURES, type Feature } from './query/features';
import { SPELLINGS } from './query/introspectionQuery';
import { readResponse, schemaReply, type Introspection } from './readResponse';

export type CurlOutcome =
  | { readonly introspection: Introspection; readonly wider?: CurlFallback }
  /** `next` is what to run after correcting the problem, or to get round it. */
  | { readonly problem: Problem; readonly next: CurlFallback };

/** How a result's own introspection types show that the server has a feature. */
const EVIDENCE: Readonly<Partial<Record<Feature, readonly [type: string, field: RegExp]>>> = {
  deprecatedDirectives: ['__Directive', /^isDeprecated$/],
  oneOf: ['__Type', /^isOneOf$/],
  specifiedBy: ['__Type', /^specifiedBy/],
  repeatable: ['__Directive', /^isRepeatable$/],
  schemaDescription: ['__Schema', /^description$/],
  inputDeprecation: ['__InputValue', /^isDeprecated$/],
  deprecatedArguments: ['__InputValue', /^isDeprecated$/],
  deprecatedInputFields: ['__InputValue', /^isDeprecated$/],
};

/** Takes curl's output as the next reply of the negotiation. */
export async function readCurlReply(
  curlFallback: CurlFallback,
  output: Uint8Array<ArrayBuffer>,
  credentials: Credentials,
): Promise<CurlOutcome> {
  const { endpoint, attempt } = curlFallback;
  const { response, location } = readCurlOutput(output);
  const options = { ...attempt.options, needsCurl: true };
  const outcome = await readResponse(endpoint, response, options);
  const ask = (next: Attempt): CurlFallback => ({ ...curlFallback, attempt: next });

  if ('reading' in outcome) {
    const decision = negotiate(endpoint, attempt, schemaReply(outcome.reading));
    const directives = offeredDirectives(outcome);
    const editions = offeredOptions(options, outcome, curlFallback.refused ?? []);
    const offered =
      directives && !options.query.asksService
        ? { ...options, query: { ...(editions ?? options).query, ...directives } }
        : editions;
    const wider = offered
      ? ask({ options: offered, number: 1 })
      : decision.kind === 'ask'
        ? ask(decision.attempt)
        : undefined;
    return { introspection: outcome, wider };
  }
  if (outcome.kind !== 'refusal' || response.status === 0) {
    const quote = ensureString(output).trim();
    return {
      problem: {
        title: 'curl got no answer from the server.',
        quote: shorten(quote),
        advice: 'Check the address and that the server is running.',
      },
      next: curlFallback,
    };
  }
  if (location !== undefined) {
    const title = `This address redirects (HTTP ${response.status}). The command did not follow, so that your headers reach no other server.`;
    return {
      problem: {
        title,
        advice: 'If you trust the final address, load that.',
        alternative: location.replace(/[?#].*/s, ''),
      },
      next: curlFallback,
    };
  }
  const decision = negotiate(endpoint, attempt, outcome);
  const problem = diagnoseIntrospection(outcome, credentials);
  if (decision.kind !== 'ask') return { problem, next: curlFallback };
  const refused = [...(curlFallback.refused ?? []), ...refusedByName(outcome, options.query.features)];
  return {
    problem: {
      title: 'The server refused that request, so run this one.',
      quote: problem.quote,
      advice: 'It asks for less, or in another way.',
    },
    next: { ...ask(decision.attempt), refused },
  };
}

/** Splits off the status that the command prints. */
function readCurlOutput(output: Uint8Array<ArrayBuffer>): { response: HttpResponse; location?: string } {
  const text = ensureString(output);
  const tail = text.slice(-3000);
  const line = /(?:^|\n)HTTP (\d{3}) ?(https?:\S+)?(?:\s*$|\s*\n[^\n]{0,200}\s*$)/.exec(tail);
  const bytes =
    line === null ? output : new TextEncoder().encode(text.slice(0, text.length - tail.length + line.index));
  const stated = line?.[1] ?? [...text.slice(0, 20_000).matchAll(/^HTTP\/[\d.]+ (\d{3})/gm)].at(-1)?.[1];
  return {
    response: {
      kind: 'response',
      status: Number(stated ?? 200),
      statusText: '',
      bytes,
      isStatusUnknown: stated === undefined,
    },
    location: line?.[2],
  };
}

/** Some servers list a field and then refuse it, so what was refused by name is not offered again. */
function offeredOptions(
  options: IntrospectionOptions,
  { metaFields }: Introspection,
  refused: readonly Feature[],
): IntrospectionOptions | undefined {
  const listed = (feature: Feature): string | undefined => {
    const [type = '', pattern] = EVIDENCE[feature] ?? [];
    return metaFields.get(type)?.find((field) => pattern?.test(field));
  };
  const spelling = SPELLINGS.find((one) => one === listed('specifiedBy')) ?? options.query.spelling;
  const isWanted = (feature: Feature): boolean =>
    listed(feature) !== undefined &&
    (!refused.includes(feature) || (feature === 'specifiedBy' && spelling !== options.query.spelling));
  const features = ALL_FEATURES.filter((feature) => options.query.features.includes(feature) || isWanted(feature));
  return options.method !== 'FILE' && features.length > options.query.features.length
    ? { ...options, query: { ...options.query, features, spelling } }
    : undefined;
}
