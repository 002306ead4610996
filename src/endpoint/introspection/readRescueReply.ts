import type { Problem } from '../../common/problem';
import { shorten } from '../../common/wording';
import { decodeText } from '../../read/files/decodeText';
import type { HttpResponse } from '../http/exchange';
import type { Credentials } from '../http/headers';
import { refusedByName } from './classifyIntrospection';
import { diagnoseIntrospection } from './diagnoseIntrospection';
import { offeredExtras } from './extras';
import { ALL_FEATURES, type Feature } from './features';
import { SPELLINGS } from './introspectionQuery';
import { negotiate, type Attempt } from './negotiate';
import type { Plan, Rescue } from './plan';
import { readResponse, schemaReply, type Introspection } from './readResponse';

export type RescueOutcome =
  | { readonly introspection: Introspection; readonly richer?: Rescue }
  /** `next` is what to run after correcting the problem, or to get round it. */
  | { readonly problem: Problem; readonly next: Rescue };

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
export async function readRescueReply(
  rescue: Rescue,
  output: Uint8Array<ArrayBuffer>,
  credentials: Credentials,
): Promise<RescueOutcome> {
  const { endpoint, attempt } = rescue;
  const { response, location } = readCurlOutput(output);
  const plan = { ...attempt.plan, needsCurl: true };
  const outcome = await readResponse(endpoint, response, plan);
  const ask = (next: Attempt): Rescue => ({ ...rescue, attempt: next });

  if ('reading' in outcome) {
    const decision = negotiate(endpoint, attempt, schemaReply(outcome.reading));
    const extras = offeredExtras(outcome);
    const editions = offeredPlan(plan, outcome, rescue.refused ?? []);
    const offered =
      extras && !plan.query.asksService ? { ...plan, query: { ...(editions ?? plan).query, ...extras } } : editions;
    const richer = offered
      ? ask({ plan: offered, number: 1 })
      : decision.kind === 'ask'
        ? ask(decision.attempt)
        : undefined;
    return { introspection: outcome, richer };
  }
  if (outcome.kind !== 'refusal' || response.status === 0) {
    const quote = decodeText(output).text.trim();
    return {
      problem: {
        title: 'curl got no answer from the server.',
        quote: shorten(quote),
        advice: 'Check the address and that the server is running.',
      },
      next: rescue,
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
      next: rescue,
    };
  }
  const decision = negotiate(endpoint, attempt, outcome);
  const problem = diagnoseIntrospection(outcome, credentials);
  if (decision.kind !== 'ask') return { problem, next: rescue };
  const refused = [...(rescue.refused ?? []), ...refusedByName(outcome, plan.query.features)];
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
  const { text } = decodeText(output);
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
function offeredPlan(plan: Plan, { metaFields }: Introspection, refused: readonly Feature[]): Plan | undefined {
  const listed = (feature: Feature): string | undefined => {
    const [type = '', pattern] = EVIDENCE[feature] ?? [];
    return metaFields.get(type)?.find((field) => pattern?.test(field));
  };
  const spelling = SPELLINGS.find((one) => one === listed('specifiedBy')) ?? plan.query.spelling;
  const isWanted = (feature: Feature): boolean =>
    listed(feature) !== undefined &&
    (!refused.includes(feature) || (feature === 'specifiedBy' && spelling !== plan.query.spelling));
  const features = ALL_FEATURES.filter((feature) => plan.query.features.includes(feature) || isWanted(feature));
  return plan.method !== 'FILE' && features.length > plan.query.features.length
    ? { ...plan, query: { ...plan.query, features, spelling } }
    : undefined;
}
