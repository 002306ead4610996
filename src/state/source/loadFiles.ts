import { ProblemError, problemOf, type Problem } from '../../common/errors/problem';
import { SUBGRAPH_OPTIONS, type CurlFallback } from '../../endpoint/introspection/introspectionOptions';
import { fileSource } from '../../storage/fileSource';
import { NO_CREDENTIALS, toCredentials } from '../credentials/settings';
import type { SourceName } from './OpenSchema';
import { watchFile } from './outline';
import { runLoad, type LoadContext } from './runLoad';

const RUN_FOR_SUBGRAPH: Problem = {
  title: 'To open it as a subgraph, run this one.',
  advice: 'It asks only for _service { sdl }.',
};

/** Without `name`, the file joins the stored source of its name. */
export function loadFile(
  context: LoadContext,
  file: File,
  name?: SourceName,
  skipsBroken: boolean = false,
): Promise<void> {
  const { library, slots } = context;
  const names = [file.name.toWellFormed()];
  return runLoad(context, {
    mode: 'requested',
    name: name ?? fileSource(names, []),
    settings: NO_CREDENTIALS,
    async read(schema, { outline }) {
      const worker = schema.worker();
      if (name === undefined) schema.update({ name: fileSource(names, await library.listSources().catch(() => [])) });
      if (outline && !skipsBroken) await watchFile(file, outline);
      return worker.readFiles([file], skipsBroken);
    },
    onError(error) {
      const problem = problemOf(error);
      const openRest = (): void => void loadFile(context, file, name, true);
      slots.setFailure({ problem, openRest: problem.remedy === 'openRest' ? openRest : undefined });
    },
  });
}

/** What curl fetched for an endpoint is that endpoint's schema, and joins its history. */
export function loadCurlOutput(context: LoadContext, fallback: CurlFallback, output: File): Promise<void> {
  const { host, slots, pendingEdits } = context;
  const { endpoint: source } = fallback;
  const settings = pendingEdits.settingsFor(source);
  let next = fallback;
  const forSubgraph = { ...fallback, attempt: { options: SUBGRAPH_OPTIONS, number: 1 } };
  const openAsSubgraph = (): void => slots.setFailure({ problem: RUN_FOR_SUBGRAPH, source, curlFallback: forSubgraph });
  return runLoad(context, {
    mode: 'requested',
    name: { id: source, label: host.labelOf(source) },
    settings,
    async read(schema) {
      const outcome = await schema.worker().readCurlOutput(fallback, output, toCredentials(settings));
      if (!('problem' in outcome)) return outcome;
      ({ next } = outcome);
      throw new ProblemError(outcome.problem);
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
