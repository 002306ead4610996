import { createStore } from 'zustand/vanilla';
import type { Problem } from '../../common/errors/problem';
import type { SourceId } from '../../common/sources/source';
import type { CurlFallback } from '../../endpoint/introspection/introspectionOptions';
import type { OpenProject } from '../../schema/project';
import { START, type Address } from '../navigation/address';
import type { ReadonlyStore } from '../ReadonlyStore';
import { OpenSchema, type LoadRequest } from './OpenSchema';
import type { SourceDependencies } from './source';

export interface LoadFailure {
  readonly problem: Problem;
  readonly source?: SourceId;
  /** The curl command on offer. */
  readonly curlFallback?: CurlFallback;
  /** The project of the schema that failed, whose other schemas may open. */
  readonly project?: OpenProject;
  /** Loads the same source again. */
  readonly retry?: () => void;
  readonly openAsSubgraph?: () => void;
  /** Shows what this browser has stored of the source. */
  readonly openStoredCopy?: () => void;
  /** Loads the same source again, without the definitions that have syntax errors. */
  readonly openRest?: () => void;
}

export interface SourceState {
  /** The schema on screen. */
  readonly current?: OpenSchema;
  /** The load that will replace it, if that succeeds. */
  readonly candidate?: OpenSchema;
  /** Why the last load that the user asked for failed. It outlasts its candidate, so that Watch can go on beside it. */
  readonly failure?: LoadFailure;
}

/** The current schema and its candidate. Nothing else changes which they are. */
export interface Slots {
  readonly store: ReadonlyStore<SourceState>;
  /** Closes the candidate there was, so that a slow answer never replaces a later one. */
  readonly propose: (request: Omit<LoadRequest, 'askedAt'>) => OpenSchema;
  /** Puts a schema on screen, and its address into the bar. Without a link, a new source opens at its start. */
  readonly swap: (next: OpenSchema, link?: Address) => OpenSchema;
  /** For a candidate that read the same: the current schema takes its time and stays, with its built indexes. Gives that schema. */
  readonly confirm: (candidate: OpenSchema) => OpenSchema;
  /** Closes a schema, wherever it is. The address then names what is left on screen. */
  readonly close: (schema: OpenSchema | undefined) => void;
  readonly setFailure: (failure: LoadFailure | undefined) => void;
}

export function createSlots({ navigation, platform, startJob, events }: SourceDependencies): Slots {
  const store = createStore<SourceState>(() => ({}));
  const { getState, setState } = store;
  /** A load that worked clears only a failure of its own source. */
  function failureBeside({ source }: OpenSchema): LoadFailure | undefined {
    const { failure } = getState();
    return failure?.source === source ? undefined : failure;
  }

  function close(schema: OpenSchema | undefined): void {
    schema?.close();
    const { current, candidate } = getState();
    if (schema !== undefined && schema === candidate) {
      setState({ candidate: undefined });
      if (schema.mode === 'link' && current !== undefined) navigation.restore();
    } else if (schema !== undefined && schema === current) {
      // The link that is being opened keeps the address bar.
      navigation.leave(
        candidate?.mode === 'link' || (schema.state.phase.name === 'outlined' && schema.mode === 'link'),
      );
      setState({ current: undefined });
      events.closed();
    }
  }

  return {
    store,
    close,
    setFailure: (failure) => setState({ failure }),

    propose(request) {
      const { candidate: before, failure } = getState();
      // A new link is in the address bar already, and must stay there.
      if (request.mode === 'link') before?.close();
      else close(before);
      const candidate = new OpenSchema({ ...request, askedAt: platform.scheduler.now() }, startJob);
      setState({ candidate, failure: request.mode === 'background' ? failure : undefined });
      return candidate;
    },

    swap(next, link) {
      const { current } = getState();
      if (current === next) return next;
      const { source, snapshot } = next;
      const earlier = current?.source === source ? current : undefined;
      const place = link ?? (earlier ? navigation.store.getState() : START);
      // After a refresh the address is the same object, so that no view scrolls to it again.
      navigation.goTo(place.source === source && place.snapshot === snapshot ? place : { ...place, source, snapshot });
      if (earlier) next.inherit(earlier.state);
      if (earlier && earlier.snapshot === undefined && next.savedAs === undefined)
        next.showChanges(earlier.state.changes);
      current?.close();
      setState({ current: next, candidate: undefined, failure: failureBeside(next) });
      if (!earlier) events.opened(source);
      return next;
    },

    confirm(candidate) {
      const { current = candidate } = getState();
      const { name, receivedAt, credentials, options, widerCommand, project, operations } = candidate.state;
      const { typeIndex } = current;
      if (typeIndex)
        current.accept({ typeIndex, name, receivedAt, credentials, options, widerCommand, project, operations });
      close(candidate);
      setState({ failure: failureBeside(current) });
      return current;
    },
  };
}
