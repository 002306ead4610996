import { ProblemError } from '../../common/errors/problem';
import { diagnoseNetwork, type Environment } from '../http/diagnoseNetwork';
import type { HttpRequest } from '../http/describeRequest';
import { ACCEPT_GRAPHQL, exchange, type HttpResponse, type Transport } from '../http/exchange';
import { graphqlRequest, type OperationParameters, type RequestOptions } from '../http/graphqlRequest';
import { mergeHeaders } from '../http/headers';
import { uploadForm } from './uploadForm';
import { MAY_HAVE_RUN, withoutRetryAdvice } from './verdict';

/** Apollo Server answers 406 to a bare `multipart/mixed`. */
const ACCEPT_PARTS = `multipart/mixed;incrementalSpec=v0.2, multipart/mixed;deferSpec=20220824, ${ACCEPT_GRAPHQL}`;

export interface OperationCall {
  readonly endpoint: string;
  readonly options: RequestOptions;
  readonly parameters: OperationParameters;
  /** False for a mutation, and for a document that cannot be parsed and so may be one. */
  readonly isSafe: boolean;
  /** The operation uses `@defer` or `@stream`. */
  readonly wantsParts?: boolean;
  /** Files by their paths in the variables, such as `input.photos.0`. */
  readonly files?: ReadonlyMap<string, File>;
}

export function operationRequest({
  endpoint,
  options,
  parameters,
  isSafe,
  wantsParts,
  files,
}: OperationCall): HttpRequest {
  const method = isSafe && options.method === 'GET' && !files?.size ? 'GET' : 'POST';
  const plain = graphqlRequest(endpoint, { ...options, method }, parameters);
  const request = {
    ...plain,
    headers: mergeHeaders(plain.headers, wantsParts ? [['Accept', ACCEPT_PARTS]] : []),
    isUnrepeatable: !isSafe,
  };
  if (!files?.size) return request;
  return {
    ...request,
    body: undefined,
    form: uploadForm(parameters, files),
  };
}

/** Sends a query or a mutation. Fails with a `ProblemError` when no response can be read. */
export async function sendOperation(
  call: OperationCall,
  transport: Transport,
  environment: Environment,
): Promise<HttpResponse> {
  const request = operationRequest(call);
  const response = await exchange(request, transport);
  if (response.kind === 'response') {
    // Apollo's CSRF guard turns a form away before anything runs, and names the header that it wants.
    const isGuarded =
      request.form &&
      response.status === 400 &&
      !call.options.forcesPreflight &&
      new TextDecoder().decode(response.bytes).includes('apollo-require-preflight');
    return isGuarded
      ? sendOperation({ ...call, options: { ...call.options, forcesPreflight: true } }, transport, environment)
      : response;
  }
  const problem = await diagnoseNetwork(response, call.options.url ?? call.endpoint, transport, environment);
  const advice = [
    call.isSafe ? problem.advice : withoutRetryAdvice(problem.advice ?? ''),
    problem.isCors && '“Copy code” gives a command that does not need the browser.',
    !call.isSafe && MAY_HAVE_RUN,
    !call.isSafe &&
      response.kind === 'blocked' &&
      !problem.isCors &&
      'When a connection drops, the browser itself may send a request twice.',
  ];
  throw new ProblemError({ ...problem, advice: advice.filter(Boolean).join(' ') });
}
