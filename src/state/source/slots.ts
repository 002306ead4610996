import { type OpenProject, withKept } from '../../schema/project';
import { createStore } from 'zustand/vanilla';
import type { Problem } from '../../common/errors/problem';
import type { SourceId } from '../../common/sources/source';
import type { CurlFallback } from '../../endpoint/introspection/introspectionOptions';
import { START, type Address } from '../navigation/address';
import type { ReadonlyStore } from '../ReadonlyStore';
import { OpenSchema, type SchemaOrigin } from './OpenSchema';
import type { SourceDependencies } from './source';

export interface LoadFailure {
  readonly problem: Problem;
  readonly source?: SourceId;
  /** The curl command on offer. */
  readonly curlFallback?: CurlFallback;
  /** The project of the schema that failed, whose others may open. */
  readonly project?: OpenProject;
  /** Loads the same again. */
  readonly retry?: () => void;
  readonly openAsSubgraph?: () => void;
  /** Loads the same again, without the definitions that have syntax errors. */
  readonly openRest?: () => void;
}

export interface SourceState {
  /** The schema on screen. */
  readonly current?: OpenSchema;
  /** The load that will replace it, if that succeeds. */
  readonly candidate?: OpenSchema;
  /** Of the last load that the user asked for. It outlasts its candidate, so that Watch can go on beside it. */
  readonly failure?: LoadFailure;
}

/** The current schema and its candidate. Nothing else changes which they are. */
export interface Slots {
  readonly store: ReadonlyStore<SourceState>;
  /** Closes the candidate there was, so that a slow answer never replaces a later one. */
  readonly propose: (origin: Omit<SchemaOrigin, 'askedAt'>) => OpenSchema;
  /** Puts a schema on screen, and its address into the bar. Without a link, a new source opens at its start. */
  readonly swap: (next: OpenSchema, link?: Address) => void;
  /** Closes a schema, wherever it is. The address then names what is left on screen. */
  readonly close: (schema: OpenSchema | undefined) => void;
  readonly setFailure: (failure: LoadFailure | undefined) => void;
}

export function createSlots({ navigation, platform, startJob, events }: SourceDependencies): Slots {
  const store = createStore<SourceState>(() => ({}));
  const { getState, setState } = store;
  return {
    store,
    setFailure: (failure) => setState({ failure }),

    propose(origin) {
      const { candidate: before, current, failure } = getState();
      before?.close();
      if (before?.mode === 'link' && origin.mode !== 'link' && current !== undefined) navigation.restore();
      const candidate = new OpenSchema({ ...origin, askedAt: platform.scheduler.now() }, startJob);
      setState({ candidate, failure: origin.mode === 'background' ? failure : undefined });
      return candidate;
    },

    swap(next, link) {
      const { current, failure } = getState();
      const { source, snapshot } = next;
      const isSameSource = current?.source === source;
      if (link !== undefined) navigation.goTo({ ...link, source });
      else if (!isSameSource) navigation.goTo({ ...START, source });
      else if (current.snapshot !== snapshot) navigation.navigate({ snapshot });
      if (isSameSource) next.update(withKept(next.state, current.state));
      current?.close();
      // A refresh in the background clears only the failure that it has disproved.
      setState({ current: next, candidate: undefined, failure: failure?.source === source ? undefined : failure });
      if (!isSameSource) events.opened(source);
    },

    close(schema) {
      schema?.close();
      const { current, candidate } = getState();
      if (schema === undefined || (schema !== current && schema !== candidate)) return;
      if (schema === candidate) {
        setState({ candidate: undefined });
        if (schema.mode === 'link' && current !== undefined) navigation.restore();
      } else {
        // The link that is being opened keeps the address bar.
        navigation.leave(
          candidate?.mode === 'link' || (schema.state.phase.name === 'outlined' && schema.mode === 'link'),
        );
        setState({ current: undefined });
        events.closed();
      }
    },
  };
}
