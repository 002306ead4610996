import { proxy, transfer } from 'comlink';
import { ProblemError, problemOf } from '../common/problem';
import { randomId } from '../common/randomId';
import { DEMO, isLive, type SourceId } from '../common/source';
import { exchange, type Transport } from '../endpoint/http/exchange';
import type { FirstRequest } from '../endpoint/introspection/introspect';
import { firstPlan, introspectionRequest, type Plan } from '../endpoint/introspection/plan';
import type { Pack } from '../schema/pack';
import { WorkerThread } from '../worker/WorkerThread';
import { credentialsOf, environment, planOf, setPlan } from './access';
import { keep } from './keep';
import type { Address } from './navigation/address';
import { session, writeAddress, type Session } from './session';
import { show } from './show';

type Mode = NonNullable<Session['load']>['mode'];

interface Load {
  readonly source: SourceId;
  readonly label: string;
  readonly mode: Mode;
  /** For a link, the place to open. */
  readonly address?: Address;
  /** Reports a failure, in place of `failLoad`. */
  readonly fail?: (error: unknown) => void;
}

/** One load runs at a time, so a slow answer never replaces a later one. */
let current = new AbortController();

export function beginLoad(mode: Mode, label: string): AbortSignal {
  current.abort();
  current = new AbortController();
  session.setState({ load: { mode, label, bytes: 0 }, ...(mode !== 'quiet' && { failure: undefined }) });
  return current.signal;
}

export function cancelLoad(): void {
  current.abort();
  const { load, address } = session.getState();
  session.setState({ load: undefined });
  if (load?.mode === 'link') writeAddress(address, 'replace');
}

/** The open schema stays. With none open, so does the link, and a reload tries it again. */
export function failLoad(error: unknown, source?: SourceId): void {
  current.abort();
  const { open, address } = session.getState();
  session.setState({ load: undefined, failure: { problem: problemOf(error), source } });
  if (open !== undefined) writeAddress(address, 'replace');
}

export function liveLabel(source: SourceId): string {
  return source === DEMO ? 'Star Wars demo' : source.replace(/^https?:\/\/|\?.*/gs, '');
}

/** Negotiates afresh, so that a server that was upgraded is asked for everything again. */
export function loadEndpoint(source: SourceId, address?: Address): Promise<void> {
  return loadLive(
    { source, label: liveLabel(source), mode: address ? 'link' : 'asked', address },
    { reusesPlan: false },
  );
}

/** Asks the open source again, in the way that worked last time. */
export async function refresh(mode: 'asked' | 'quiet'): Promise<void> {
  const { open, load } = session.getState();
  if (open === undefined || !isLive(open.source)) return;
  if (mode === 'quiet' && (load !== undefined || open.snapshot !== undefined)) return;
  await loadLive({ source: open.source, label: open.label, mode }, { reusesPlan: true });
}

/** Files of the same names are one source, so firstRequest them again shows what changed. */
export function loadFiles(files: readonly File[]): Promise<void> {
  const names = files.map(({ name }) => name.toWellFormed());
  const label = names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(' and ');
  const source = `file:${names
    .map((name) => name.toLowerCase())
    .toSorted()
    .join(',')}`;
  return loadChosen(files, source, label);
}

/** What curl fetched for an endpoint is that endpoint's schema, and joins its history. */
export function loadText(text: string): Promise<void> {
  const files = [new File([text], 'The pasted text')];
  const endpoint = /^\s*(?:\{|HTTP\/)/.test(text) ? endpointLeftToCurl() : undefined;
  return endpoint === undefined
    ? loadChosen(files, `paste:${randomId()}`, 'Pasted schema')
    : loadChosen(files, endpoint, liveLabel(endpoint));
}

function loadChosen(files: readonly File[], source: SourceId, label: string): Promise<void> {
  const endpoint = endpointLeftToCurl();
  // The server may have refused curl's query, and then the command is needed again.
  const fail = (error: unknown): void =>
    failLoad(endpoint === undefined ? error : new ProblemError({ ...problemOf(error), remedy: 'curl' }), endpoint);
  return run({ source, label, mode: 'asked', fail }, (thread) => thread.call('loading', 'loadFiles', files));
}

/** The endpoint for which the failure on screen offers a curl command. */
function endpointLeftToCurl(): SourceId | undefined {
  const { failure } = session.getState();
  return failure?.problem.remedy === 'curl' ? failure.source : undefined;
}

function loadLive(load: Load, { reusesPlan }: { reusesPlan: boolean }): Promise<void> {
  const { source, mode, label } = load;
  return run(load, async (thread, signal) => {
    const credentials = credentialsOf(source);
    const onProgress = (bytes: number): void => {
      if (!signal.aborted && session.getState().load !== undefined) session.setState({ load: { mode, label, bytes } });
    };
    const transport = { fetch, credentials, signal, onProgress };
    const firstRequest =
      source === DEMO ? undefined : await sendFirst(source, reusesPlan ? planOf(source) : undefined, transport);
    const body = firstRequest?.response?.kind === 'response' ? [firstRequest.response.bytes.buffer] : [];
    const request = transfer({ source, credentials, environment: environment(), firstRequest }, body);
    const { pack, plan } = await thread.call('loading', 'loadLive', request, proxy(onProgress));
    setPlan(source, plan);
    return { pack };
  });
}

/** The page sends the first request itself, so that the answer comes while the worker starts. */
async function sendFirst(endpoint: string, remembered: Plan | undefined, transport: Transport): Promise<FirstRequest> {
  const plan = remembered ?? firstPlan(endpoint);
  return { plan, response: await exchange(introspectionRequest(endpoint, plan), transport) };
}

async function run(
  { source, label, mode, address, fail = (error) => failLoad(error, source) }: Load,
  read: (thread: WorkerThread, signal: AbortSignal) => Promise<{ pack: Pack }>,
): Promise<void> {
  const signal = beginLoad(mode, label);
  const thread = new WorkerThread();
  const stop = (): void => thread.stop();
  signal.addEventListener('abort', stop);
  try {
    const { pack } = await read(thread, signal);
    // From here the thread stores the result, which a later load must not interrupt.
    signal.removeEventListener('abort', stop);
    await keep(thread, show(pack, { source, label, receivedAt: Date.now() }, address));
  } catch (error) {
    stop();
    if (signal.aborted) return;
    if (mode === 'quiet') session.setState({ load: undefined, staleness: problemOf(error) });
    else fail(error);
  }
}
