import { ProblemError } from '../../common/problem';
import { diagnoseNetwork, type Environment } from '../http/diagnoseNetwork';
import { exchange, type Transport } from '../http/exchange';
import type { Failure } from '../http/reply';
import { diagnoseIntrospection } from './diagnoseIntrospection';
import { negotiate, type Attempt } from './negotiate';
import { introspectionRequest, type Plan } from './plan';
import { readResponse, schemaReply, type Introspection } from './readResponse';

/** Sends the requests that `negotiate` picks. `first` is the outcome of the plan's request, if it was sent. */
export async function askUntilAnswered(
  endpoint: string,
  transport: Transport,
  environment: Environment,
  { plan, first }: { readonly plan: Plan; readonly first?: Introspection | Failure },
): Promise<Introspection> {
  const ask = async (next: Plan): Promise<Introspection | Failure> =>
    readResponse(endpoint, await exchange(introspectionRequest(endpoint, next), transport), next);
  let attempt: Attempt = { plan, number: 1 };
  let best: Introspection | undefined;
  for (let outcome = first ?? (await ask(plan)); ; outcome = await ask(attempt.plan)) {
    if ('reading' in outcome) best = outcome;
    const decision = negotiate(endpoint, attempt, 'reading' in outcome ? schemaReply(outcome.reading) : outcome);
    if (decision.kind === 'ask') attempt = decision.attempt;
    else if (decision.kind === 'fail') {
      const { failure } = decision;
      throw new ProblemError(
        failure.kind === 'refusal'
          ? diagnoseIntrospection(failure, transport.credentials)
          : await diagnoseNetwork(failure, endpoint, transport, environment),
      );
    } else if (best !== undefined)
      return { ...best, plan: { ...best.plan, isAtDepthLimit: schemaReply(best.reading).isCutOff } };
  }
}
