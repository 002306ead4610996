import type { ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { DEMO } from '../../common/sources/source';
import { liveLabel } from '../../common/sources/sourceLabel';
import type { Destination } from '../../state/run/destination';
import { EXAMPLES } from '../../state/run/draftEditor';
import { isActive } from '../../state/run/subscriptions';
import { useShell } from '../hooks/useShell';
import { CopyCode } from '../ui/controls/CopyCode';
import { Icon } from '../ui/controls/Icon';
import { MOD_KEY } from '../ui/controls/keys';
import { useChosenOperation, useDestination, useRun } from './useRun';

export function RunToolbar(): ReactNode {
  const { source, store, draft, subscriptions, send, stop } = useRun();
  const destination = useDestination();
  const { focusMain } = useShell();
  const { operations, chosen } = useChosenOperation();
  const isRunning = useStore(store, (state) => state?.status === 'running');
  // What was generated is formatted already.
  const isEdited = useStore(draft.store, (state) => state.isEdited);
  const isSubscribed = useStore(subscriptions.store, isActive);
  return (
    <div className="toolbar run-toolbar">
      <button className="button primary" title={`${MOD_KEY} Enter`} onClick={() => void send()}>
        <Icon name="play" />
        Run operation
      </button>
      {operations.length > 1 && (
        <select
          className="field"
          aria-label="Which operation to run"
          value={chosen?.name ?? ''}
          onChange={({ target }) => draft.edit({ operationName: target.value || undefined })}
        >
          {operations.map(({ name = '' }, index) => (
            <option key={index} value={name}>
              {name || '(unnamed)'}
            </option>
          ))}
        </select>
      )}
      {chosen?.operation === 'mutation' && (
        <span className="badge" data-tone="warning">
          Mutation: this changes data
        </span>
      )}
      {(isRunning || isSubscribed) && (
        <button
          className="button"
          onClick={() => {
            focusMain();
            stop();
          }}
        >
          <Icon name="stop" />
          Stop
        </button>
      )}
      {isEdited && (
        <button className="button quiet small" onClick={() => void draft.format()}>
          Format
        </button>
      )}
      <span className="spacer count clipped run-target">
        {source !== DEMO && !destination.needsEndpoint() && `Sends to ${liveLabel(finalAddress(destination))}`}
      </span>
      {source === DEMO ? (
        <select
          className="field small run-examples"
          aria-label="Examples"
          value=""
          onChange={({ target }) => EXAMPLES.filter(({ title }) => title === target.value).forEach(draft.replace)}
        >
          <option value="" disabled>
            Examples
          </option>
          {EXAMPLES.map(({ title }) => (
            <option key={title}>{title}</option>
          ))}
        </select>
      ) : (
        <CopyCode />
      )}
    </div>
  );
}

function finalAddress(destination: Destination): string {
  try {
    const { endpoint, options } = destination.target();
    return options.url ?? endpoint;
  } catch {
    // A header is unfinished. Running says what is wrong.
    return destination.endpoint() ?? '';
  }
}
