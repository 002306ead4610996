import { ProblemError, type Problem } from '../../common/errors/problem';
import type { SourceId } from '../../common/sources/source';
import { SUBGRAPH_OPTIONS, type CurlFallback } from '../../endpoint/introspection/introspectionOptions';
import { fileSource } from '../../storage/fileSource';
import { NO_CREDENTIALS, toCredentials } from '../credentials/settings';
import { chooseHistory, continuesHistory, storedSources } from './fileHistory';
import { load, type LoadContext } from './load';
import type { SourceName } from './OpenSchema';
import { watchFile } from './outline';

const RUN_FOR_SUBGRAPH: Problem = {
  title: 'To open it as a subgraph, run this one.',
  advice: 'It asks only for _service { sdl }.',
};

export interface FileIdentity {
  /** Pasted text brings its own name, and joins no history. */
  readonly name?: SourceName;
  readonly versionOf?: SourceId;
}

export async function loadFile(
  context: LoadContext,
  file: File,
  identity: FileIdentity,
  skipsBroken: boolean = false,
): Promise<void> {
  const nameAmong = (sources: Parameters<typeof fileSource>[1]): SourceName =>
    identity.name ?? fileSource([file.name.toWellFormed()], sources);
  const problem = await load(context, {
    mode: 'requested',
    name: nameAmong([]),
    settings: NO_CREDENTIALS,
    async read(schema, outlineAs) {
      const worker = schema.worker();
      const stored = identity.name ? [] : await storedSources(context);
      const proposed = nameAmong(stored);
      // An outline writes the address, which is not known yet if the file may join a history.
      const watcher = skipsBroken || stored.some(({ id }) => id === proposed.id) ? undefined : outlineAs(proposed);
      if (watcher) await watchFile(file, watcher);
      const result = await worker.readFiles([file], skipsBroken);
      const name = stored.some(({ id }) => id === proposed.id)
        ? await chooseHistory(schema, stored, nameAmong, identity.versionOf)
        : proposed;
      return { ...result, name };
    },
  });
  const openRest = (): void => void loadFile(context, file, identity, true);
  if (problem) context.slots.setFailure({ problem, openRest: problem.remedy === 'openRest' ? openRest : undefined });
}

/** What curl fetched for an endpoint is that endpoint's schema, and joins its history, unless that is of another API. */
export async function loadCurlOutput(context: LoadContext, fallback: CurlFallback, output: File): Promise<void> {
  const { site, slots, endpointForm } = context;
  const { endpoint: source } = fallback;
  const settings = endpointForm.take(source);
  let next = fallback;
  const problem = await load(context, {
    mode: 'requested',
    name: { id: source, label: site.labelOf(source) },
    settings,
    async read(schema) {
      const outcome = await schema.worker().readCurlOutput(fallback, output, toCredentials(settings));
      if ('problem' in outcome) {
        ({ next } = outcome);
        throw new ProblemError(outcome.problem);
      }
      const stored = await storedSources(context);
      const history = stored.find(({ id }) => id === source);
      if (history === undefined || !site.can.openOthers || (await continuesHistory(schema, history))) return outcome;
      const name = await chooseHistory(schema, stored, (among) => fileSource([output.name.toWellFormed()], among));
      return { serialized: outcome.serialized, name, credentials: [] };
    },
  });
  if (problem === undefined) return;
  const forSubgraph = { ...fallback, attempt: { options: SUBGRAPH_OPTIONS, number: 1 } };
  const openAsSubgraph = (): void => slots.setFailure({ problem: RUN_FOR_SUBGRAPH, source, curlFallback: forSubgraph });
  slots.setFailure({
    problem,
    source,
    curlFallback: next,
    openAsSubgraph: problem.isIntrospectionOff ? openAsSubgraph : undefined,
  });
}
