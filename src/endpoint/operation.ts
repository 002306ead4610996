import { ProblemError, type Problem } from '../schema/problem';
import { diagnoseNetwork, type Surroundings } from './diagnoseNetwork';
import { exchange, type HttpRequest, type HttpResponse, type Transport } from './exchange';
import { graphqlRequest, type Manner, type Parameters } from './plan';

export interface OperationCall {
  readonly endpoint: string;
  readonly manner: Manner;
  readonly parameters: Parameters;
  /** False for a mutation, and for a document that cannot be parsed and so may be one. */
  readonly isSafe: boolean;
}

export function operationRequest({ endpoint, manner, parameters, isSafe }: OperationCall): HttpRequest {
  const method = isSafe && manner.method === 'GET' ? 'GET' : 'POST';
  return { ...graphqlRequest(endpoint, { ...manner, method }, parameters), isUnrepeatable: !isSafe };
}

/** Sends a query or a mutation, once. Fails with a `ProblemError` when no response can be read. */
export async function sendOperation(
  call: OperationCall,
  transport: Transport,
  surroundings: Surroundings,
): Promise<HttpResponse> {
  const response = await exchange(operationRequest(call), transport);
  if (response.kind === 'response') return response;
  const problem: Problem = await diagnoseNetwork(response, call.endpoint, transport, surroundings);
  const caution = call.isSafe ? '' : ' The mutation may have run even so: check before you send it again.';
  throw new ProblemError({ ...problem, advice: problem.advice + caution });
}
