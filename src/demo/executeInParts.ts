import {
  experimentalExecuteIncrementally,
  parse,
  validate,
  type DocumentNode,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';

export interface RequestBody {
  readonly query: string;
  readonly operationName?: string;
  readonly variables?: Record<string, unknown>;
}

/** Answers with JSON, or with a multipart reply where the operation defers something. */
export async function executeInParts(
  schema: GraphQLSchema,
  rootValue: unknown,
  { query, operationName, variables }: RequestBody,
): Promise<Response> {
  const answer = (result: object): Response =>
    Response.json(result, {
      status: 'data' in result ? 200 : 400,
      headers: { 'content-type': 'application/graphql-response+json' },
    });
  let document: DocumentNode;
  try {
    document = parse(query);
  } catch (error) {
    return answer({ errors: [error as GraphQLError] });
  }
  const errors = validate(schema, document);
  if (errors.length > 0) return answer({ errors });
  const result = await experimentalExecuteIncrementally({
    schema,
    rootValue,
    document,
    operationName,
    variableValues: variables,
  });
  if (!('initialResult' in result)) return answer(result);

  const frame = (part: object): string => `\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(part)}\r\n---`;
  const text = new ReadableStream<string>({
    start: (stream) => stream.enqueue(`\r\n---${frame(result.initialResult)}`),
    async pull(stream) {
      const next = await result.subsequentResults.next();
      stream.enqueue(next.done ? '--\r\n' : frame(next.value));
      if (next.done) stream.close();
    },
  });
  return new Response(text.pipeThrough(new TextEncoderStream()), {
    headers: { 'content-type': 'multipart/mixed; boundary="-"' },
  });
}
