import { ProblemError } from '../../common/problem';
import type { SourceFile } from '../../common/source';
import { withSubgraphSdl } from '../../read/federation/withSubgraphSdl';
import { openFile } from '../../read/files/openFile';
import { quoteErrors, serverErrors } from '../../read/files/serverErrors';
import { serviceSdlIn } from '../../read/files/unwrapJson';
import { findJson } from '../../read/readFiles';
import { withMissingExtras, type Reading } from '../../schema/note';
import { exchange, type Transport } from '../http/exchange';
import type { Extras } from './extras';
import { introspectionRequest, type Plan } from './plan';
import { readResponse, type Introspection } from './readResponse';

/** The schema is in hand, so this request gets less patience than the first. */
const TIMEOUT_MILLISECONDS = 15_000;

export interface Enriched {
  readonly reading: Reading;
  readonly files: readonly SourceFile[];
  readonly plan: Plan;
}

/** The second request, for applied directives. If it fails or gives nonsense, the schema stays, with a note. */
export async function askForExtras(
  endpoint: string,
  transport: Transport,
  first: Introspection,
  { asksService, appliedOn }: Extras,
): Promise<Enriched> {
  const { reading, file, plan } = first;
  const fallBack = (reason: string): Enriched => ({
    reading: withMissingExtras(reading, asksService ? 'its subgraph SDL (_service)' : 'appliedDirectives', reason),
    files: [file],
    plan,
  });
  const next = asksService ? { ...plan, isSubgraphOnly: true } : { ...plan, query: { ...plan.query, appliedOn } };
  try {
    const response = await exchange(introspectionRequest(endpoint, next), {
      ...transport,
      signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
    });
    if (response.kind !== 'response') return fallBack('No response came.');
    const reply = { name: '_service.json', bytes: response.bytes };
    const opened = await findJson(openFile(reply));
    const refusal = (): Enriched =>
      fallBack(quoteErrors(serverErrors(opened.json)) ?? `The reply did not hold it (HTTP ${response.status}).`);
    if (asksService) {
      const sdl = serviceSdlIn(opened.json);
      if (sdl === undefined) return refusal();
      const enriched = withSubgraphSdl(reading, sdl);
      return { reading: enriched, files: enriched.alternate ? [file, reply] : [file], plan };
    }
    const second = await readResponse(endpoint, response, next);
    if (!('reading' in second)) return refusal();
    const { unknownFacts, definitions } = second.reading.schema;
    const isWhole = !unknownFacts.includes('appliedDirectives') && definitions.size >= reading.schema.definitions.size;
    return isWhole ? { reading: second.reading, files: [second.file], plan: next } : refusal();
  } catch (error) {
    return fallBack(error instanceof ProblemError ? error.message : 'No response came in time.');
  }
}
