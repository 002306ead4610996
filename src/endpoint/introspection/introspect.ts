import { openFile, type OpenedFile } from '../../read/files/openFile';
import { readOpenedFiles } from '../../read/readFiles';
import { serverErrors } from '../../read/files/serverErrors';
import { unwrapJson } from '../../read/files/unwrapJson';
import { isBuiltIn } from '../../schema/builtIns';
import type { Fact } from '../../schema/model';
import type { Reading } from '../../schema/note';
import { ProblemError, type Problem } from '../../common/problem';
import type { SourceFile } from '../../common/source';
import { diagnoseNetwork, type Environment } from '../http/diagnoseNetwork';
import { exchange, type HttpResponse, type NoResponse, type Transport } from '../http/exchange';
import { unaskedFacts } from './features';
import { negotiate, type Attempt } from './negotiate';
import { firstPlan, introspectionRequest, type Plan } from './plan';
import { isSuccess, refusalOf, type Failure, type SchemaReply } from '../http/reply';

export interface Introspection {
  readonly reading: Reading;
  readonly file: SourceFile;
  readonly unasked: readonly Fact[];
  /** What worked. Given back next time, it saves the negotiation. */
  readonly plan: Plan;
}

/** The request that a negotiation starts with. */
export interface FirstRequest {
  readonly plan: Plan;
  /** Present when the caller has already sent the plan's request. */
  readonly response?: HttpResponse | NoResponse;
}

const STARTS_AS_SDL =
  /^\s*(?:#|"|(?:schema|extend)\s*[@{\w]|(?:scalar|type|interface|union|enum|input)\s+\w+\s*(?:[{@=\r\n]|implements|$)|directive\s+@)/;

/** Gets the schema of an endpoint, or fails with a `ProblemError` that says why not. */
export async function introspect(
  endpoint: string,
  transport: Transport,
  environment: Environment,
  firstRequest: FirstRequest = { plan: firstPlan(endpoint) },
): Promise<Introspection> {
  let attempt: Attempt = { plan: firstRequest.plan, number: 1 };
  let best: Introspection | undefined;
  for (let given = firstRequest.response; ; given = undefined) {
    const response = given ?? (await exchange(introspectionRequest(endpoint, attempt.plan), transport));
    const outcome = response.kind === 'response' ? await readResponse(endpoint, response, attempt.plan) : response;
    if ('reading' in outcome) best = outcome;
    const decision = negotiate(endpoint, attempt, 'reading' in outcome ? schemaReply(outcome.reading) : outcome);
    if (decision.kind === 'ask') attempt = decision.attempt;
    else if (decision.kind === 'fail')
      throw new ProblemError(await diagnose(decision.failure, endpoint, transport, environment));
    else if (best !== undefined)
      return { ...best, plan: { ...best.plan, isAtDepthLimit: schemaReply(best.reading).isCutOff } };
  }
}

async function readResponse(endpoint: string, response: HttpResponse, plan: Plan): Promise<Introspection | Failure> {
  const { pathname } = new URL(endpoint);
  const name = plan.method === 'FILE' ? pathname.slice(pathname.lastIndexOf('/') + 1) : '';
  const file = { name: name || 'The response', bytes: response.bytes };
  const opened = openFile(file);
  if (!holdsSchema(opened, response, plan)) return refusalOf(response, opened);
  // A published file does not depend on the query.
  const unasked = plan.method === 'FILE' ? [] : unaskedFacts(plan.query.features);
  try {
    return { reading: await readOpenedFiles([opened], unasked), file, unasked, plan };
  } catch (error) {
    // A field that fails at execution can leave a list of nulls, and its errors tell what to leave out.
    if (serverErrors(opened.json).length > 0) return refusalOf(response, opened);
    throw error;
  }
}

/** A usable schema counts under any status, and beside any errors. */
function holdsSchema({ json, text }: OpenedFile, response: HttpResponse, plan: Plan): boolean {
  if (json !== undefined) return unwrapJson(json) !== undefined;
  // A broken file is the reader's to explain.
  return isSuccess(response) && (STARTS_AS_SDL.test(text) || (plan.method === 'FILE' && /^\s*\{/.test(text)));
}

function schemaReply({ schema, notes }: Reading): SchemaReply {
  return {
    kind: 'schema',
    isCutOff: notes.some(({ kind }) => kind === 'cutOff'),
    hasCustomScalars: [...schema.definitions.values()].some((one) => one.kind === 'scalar' && !isBuiltIn(one)),
  };
}

async function diagnose(
  failure: Failure,
  endpoint: string,
  transport: Transport,
  environment: Environment,
): Promise<Problem> {
  // With the network down, no more code can be fetched, so only a refusal's diagnosis waits until it is needed.
  if (failure.kind !== 'refusal') return diagnoseNetwork(failure, endpoint, transport, environment);
  return (await import('./diagnoseIntrospection')).diagnoseIntrospection(failure, transport.credentials);
}
