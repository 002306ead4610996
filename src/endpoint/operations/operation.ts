import { ProblemError, type Problem } from '../../common/problem';
import { diagnoseNetwork, type Environment } from '../http/diagnoseNetwork';
import { exchange, type HttpRequest, type HttpResponse, type Transport } from '../http/exchange';
import { graphqlRequest, type OperationParameters, type RequestOptions } from '../http/graphqlRequest';

export interface OperationCall {
  readonly endpoint: string;
  readonly options: RequestOptions;
  readonly parameters: OperationParameters;
  /** False for a mutation, and for a document that cannot be parsed and so may be one. */
  readonly isSafe: boolean;
}

export function operationRequest({ endpoint, options, parameters, isSafe }: OperationCall): HttpRequest {
  const method = isSafe && options.method === 'GET' ? 'GET' : 'POST';
  return { ...graphqlRequest(endpoint, { ...options, method }, parameters), isUnrepeatable: !isSafe };
}

/** Sends a query or a mutation, once. Fails with a `ProblemError` when no response can be read. */
export async function sendOperation(
  call: OperationCall,
  transport: Transport,
  environment: Environment,
): Promise<HttpResponse> {
  const response = await exchange(operationRequest(call), transport);
  if (response.kind === 'response') return response;
  const problem: Problem = await diagnoseNetwork(response, call.endpoint, transport, environment);
  const caution = call.isSafe ? '' : ' The mutation may have run even so: check before you send it again.';
  throw new ProblemError({
    ...problem,
    advice:
      problem.advice +
      (problem.remedy === 'curl' && call.isSafe
        ? ' “Copy as curl” gives a command that does not need the browser.'
        : problem.isCors
          ? ' Use “Copy as curl”.'
          : '') +
      caution,
  });
}
