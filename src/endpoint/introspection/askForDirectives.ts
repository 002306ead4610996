import { ProblemError } from '../../common/errors/problem';
import type { SourceFile } from '../../common/sources/source';
import { withSubgraphSdl } from '../../read/federation/withSubgraphSdl';
import { openFile } from '../../read/files/openFile';
import { quoteErrors, serverErrors } from '../../read/files/serverErrors';
import { serviceSdlIn } from '../../read/files/unwrapJson';
import { findJson } from '../../read/readFiles';
import { withoutAppliedDirectives, type Reading } from '../../schema/note';
import { exchange, type Transport } from '../http/exchange';
import { introspectionRequest, type IntrospectionOptions } from './introspectionOptions';
import type { OfferedDirectives } from './offeredDirectives';
import { readResponse, type Introspection } from './readResponse';

/** The schema is in hand, so this request gets less patience than the first. */
const TIMEOUT_MILLISECONDS = 15_000;

export interface WithDirectives {
  readonly reading: Reading;
  readonly files: readonly SourceFile[];
  readonly options: IntrospectionOptions;
}

/** The second request, for applied directives. If it fails or gives nonsense, the schema stays, with a note. */
export async function askForDirectives(
  endpoint: string,
  transport: Transport,
  first: Introspection,
  { asksService, appliedOn }: OfferedDirectives,
): Promise<WithDirectives> {
  const { reading, file, options } = first;
  const fallBack = (reason: string): WithDirectives => ({
    reading: withoutAppliedDirectives(
      reading,
      asksService ? 'its subgraph SDL (_service)' : 'appliedDirectives',
      reason,
    ),
    files: [file],
    options,
  });
  const next = asksService
    ? { ...options, isSubgraphOnly: true }
    : { ...options, query: { ...options.query, appliedOn } };
  try {
    const response = await exchange(introspectionRequest(endpoint, next), {
      ...transport,
      signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
    });
    if (response.kind !== 'response') return fallBack('No response came.');
    const reply = { name: '_service.json', bytes: response.bytes };
    const opened = await findJson(openFile(reply));
    const refusal = (): WithDirectives =>
      fallBack(quoteErrors(serverErrors(opened.json)) ?? `The reply did not hold it (HTTP ${response.status}).`);
    if (asksService) {
      const sdl = serviceSdlIn(opened.json);
      if (sdl === undefined) return refusal();
      const enriched = withSubgraphSdl(reading, sdl);
      return { reading: enriched, files: enriched.alternate ? [file, reply] : [file], options };
    }
    const second = await readResponse(endpoint, response, next);
    if (!('reading' in second)) return refusal();
    const { unknownFacts, definitions } = second.reading.schema;
    const isWhole = !unknownFacts.includes('appliedDirectives') && definitions.size >= reading.schema.definitions.size;
    return isWhole ? { reading: second.reading, files: [second.file], options: second.options } : refusal();
  } catch (error) {
    return fallBack(error instanceof ProblemError ? error.message : 'No response came in time.');
  }
}
