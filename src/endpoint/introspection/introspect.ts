import type { Environment } from '../http/diagnoseNetwork';
import type { HttpResponse, NoResponse, Transport } from '../http/exchange';
import type { Plan } from './plan';
import { readResponse, schemaReply, type Introspection } from './readResponse';

/** The request that a negotiation starts with. */
export interface FirstRequest {
  readonly plan: Plan;
  /** Present when the caller has already sent the plan's request. */
  readonly response?: HttpResponse | NoResponse;
}

/** Gets the schema of an endpoint, or fails with a `ProblemError` that says why not. */
export async function introspect(
  endpoint: string,
  transport: Transport,
  environment: Environment,
  { plan, response }: FirstRequest,
): Promise<Introspection> {
  const first = response && (await readResponse(endpoint, response, plan));
  if (first !== undefined && 'reading' in first && !schemaReply(first.reading).isCutOff) return first;
  // Most servers answer the first request, so the negotiation stays off the way to the first paint.
  const { askUntilAnswered } = await import('./askUntilAnswered');
  return askUntilAnswered(endpoint, transport, environment, { plan, first });
}
