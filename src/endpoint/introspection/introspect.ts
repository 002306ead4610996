import { ProblemError } from '../../common/errors/problem';
import { diagnoseNetwork, type Environment } from '../http/diagnoseNetwork';
import { exchange, type HttpResponse, type NoResponse, type Transport } from '../http/exchange';
import type { Failure } from '../http/reply';
import { rejectsQuery } from './classifyIntrospection';

import { introspectionRequest, type IntrospectionOptions } from './introspectionOptions';
import { negotiate, type Attempt } from './negotiate';
import { readResponse, schemaReply, type Introspection } from './readResponse';

/** The request that a negotiation starts with. */
export interface FirstRequest {
  readonly options: IntrospectionOptions;
  /** This server has answered this very query before. */
  readonly isProven?: boolean;
  /** Present when the caller has already sent the request. */
  readonly response?: HttpResponse | NoResponse;
}

/** Sends the requests that `negotiate` picks. Gives the schema, or fails with a `ProblemError` that says why not. */
export async function introspect(
  endpoint: string,
  transport: Transport,
  environment: Environment | undefined,
  { options, isProven, response }: FirstRequest,
): Promise<Introspection> {
  const ask = async (next: IntrospectionOptions, sent?: HttpResponse | NoResponse): Promise<Introspection | Failure> =>
    readResponse(endpoint, sent ?? (await exchange(introspectionRequest(endpoint, next), transport)), next);
  let attempt: Attempt = { options, number: 1, isProven };
  let best: Introspection | undefined;
  for (let outcome = await ask(options, response); ; outcome = await ask(attempt.options)) {
    if ('reading' in outcome) best = outcome;
    const decision = negotiate(endpoint, attempt, 'reading' in outcome ? schemaReply(outcome.reading) : outcome);
    if (decision.kind === 'ask') attempt = decision.attempt;
    else if (decision.kind === 'fail') {
      const { failure } = decision;
      throw new ProblemError(
        failure.kind === 'refusal'
          ? (await import('./diagnoseIntrospection')).diagnoseIntrospection(failure, transport.credentials)
          : await diagnoseNetwork(failure, endpoint, transport, environment),
      );
    } else if (best !== undefined) {
      // A deeper request that was lost, or that met a passing fault, shows no limit.
      const isFinal = 'reading' in outcome || (outcome.kind === 'refusal' && rejectsQuery(outcome));
      return { ...best, options: { ...best.options, isAtDepthLimit: isFinal && schemaReply(best.reading).isCutOff } };
    }
  }
}
