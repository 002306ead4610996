import { ProblemError, problemOf, type Problem } from '../../common/errors/problem';
import { SUBGRAPH_OPTIONS, type CurlFallback } from '../../endpoint/introspection/introspectionOptions';
import type { SourceId } from '../../common/sources/source';
import { chooseHistory, continuesHistory, storedSources } from './fileHistory';
import { fileSource } from '../../storage/fileSource';
import { NO_CREDENTIALS, toCredentials } from '../credentials/settings';
import type { SourceName } from './OpenSchema';
import { watchFile } from './outline';
import { runLoad, type LoadContext } from './runLoad';

const RUN_FOR_SUBGRAPH: Problem = {
  title: 'To open it as a subgraph, run this one.',
  advice: 'It asks only for _service { sdl }.',
};

export interface FileIdentity {
  /** For pasted text, which joins no history. */
  readonly name?: SourceName;
  readonly versionOf?: SourceId;
}

export function loadFile(
  context: LoadContext,
  file: File,
  identity: FileIdentity,
  skipsBroken: boolean = false,
): Promise<void> {
  const { slots } = context;
  const { name, versionOf } = identity;
  const names = [file.name.toWellFormed()];
  return runLoad(context, {
    mode: 'requested',
    name: name ?? fileSource(names, []),
    settings: NO_CREDENTIALS,
    async read(schema, { outline }) {
      const worker = schema.worker();
      const stored = name === undefined ? await storedSources(context) : [];
      const proposed = name ?? fileSource(names, stored);
      schema.update({ name: proposed });
      // An outline writes the address, which is not known yet if the file may join a history.
      const hasNamesake = stored.some(({ id }) => id === proposed.id);
      if (outline && !skipsBroken && !hasNamesake) await watchFile(file, outline);
      const result = await worker.readFiles([file], skipsBroken);
      if (hasNamesake)
        schema.update({ name: await chooseHistory(schema, stored, (among) => fileSource(names, among), versionOf) });
      return result;
    },
    onError(error) {
      const problem = problemOf(error);
      const openRest = (): void => void loadFile(context, file, identity, true);
      slots.setFailure({ problem, openRest: problem.remedy === 'openRest' ? openRest : undefined });
    },
  });
}

/** What curl fetched for an endpoint is that endpoint's schema, and joins its history, unless that is of another API. */
export function loadCurlOutput(context: LoadContext, fallback: CurlFallback, output: File): Promise<void> {
  const { host, slots, endpointForm } = context;
  const { endpoint: source } = fallback;
  const settings = endpointForm.take(source);
  let next = fallback;
  const forSubgraph = { ...fallback, attempt: { options: SUBGRAPH_OPTIONS, number: 1 } };
  const openAsSubgraph = (): void => slots.setFailure({ problem: RUN_FOR_SUBGRAPH, source, curlFallback: forSubgraph });
  return runLoad(context, {
    mode: 'requested',
    name: { id: source, label: host.labelOf(source) },
    settings,
    async read(schema) {
      const outcome = await schema.worker().readCurlOutput(fallback, output, toCredentials(settings));
      if ('problem' in outcome) {
        ({ next } = outcome);
        throw new ProblemError(outcome.problem);
      }
      const stored = await storedSources(context);
      const history = stored.find(({ id }) => id === source);
      if (history === undefined || host.isFixed || (await continuesHistory(schema, history))) return outcome;
      const name = await chooseHistory(schema, stored, (among) => fileSource([output.name.toWellFormed()], among));
      schema.update({ name, credentials: [] });
      return { serialized: outcome.serialized };
    },
    onError(error) {
      const problem = problemOf(error);
      slots.setFailure({
        problem,
        source,
        curlFallback: next,
        openAsSubgraph: problem.isIntrospectionOff ? openAsSubgraph : undefined,
      });
    },
  });
}
