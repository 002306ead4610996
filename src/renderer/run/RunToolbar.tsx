import type { ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { DEMO, isEndpoint, type SourceId } from '../../common/source';
import { liveLabel } from '../../state/load';
import { editDraft, EXAMPLES, formatDraft, replaceDraft } from '../../state/run/drafts';
import { copyAsCurl, run, runDraft, stopRunning } from '../../state/run/running';
import { isLive, subscription } from '../../state/run/subscribing';
import { needsEndpoint } from '../../state/run/target';
import { focusMain } from '../ui/focusMain';
import { Icon } from '../ui/Icon';
import { MOD_KEY } from '../ui/keys';
import { useChosenOperation } from './useChosenOperation';

export function RunToolbar({ source }: { readonly source: SourceId }): ReactNode {
  const { operations, chosen } = useChosenOperation();
  const isRunning = useStore(run, (state) => state?.status === 'running');
  const isSubscribed = useStore(subscription, isLive);
  return (
    <div className="toolbar run-toolbar">
      <button className="button primary" title={`${MOD_KEY} Enter`} onClick={() => runDraft(source)}>
        <Icon name="play" />
        Run operation
      </button>
      {operations.length > 1 && (
        <select
          className="field"
          aria-label="Which operation to run"
          value={chosen?.name ?? ''}
          onChange={({ target }) => editDraft({ operationName: target.value || undefined })}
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
            stopRunning();
          }}
        >
          <Icon name="stop" />
          Stop
        </button>
      )}
      <button className="button quiet small" onClick={() => void formatDraft()}>
        Format
      </button>
      <span className="spacer count clipped run-target">
        {isEndpoint(source) && !needsEndpoint(source) && `Sends to ${liveLabel(source)}`}
      </span>
      {source === DEMO ? (
        <select
          className="field small run-examples"
          aria-label="Examples"
          value=""
          onChange={({ target }) => EXAMPLES.filter(({ title }) => title === target.value).forEach(replaceDraft)}
        >
          <option value="" disabled>
            Examples
          </option>
          {EXAMPLES.map(({ title }) => (
            <option key={title}>{title}</option>
          ))}
        </select>
      ) : (
        <button className="button quiet small" onClick={() => copyAsCurl(source)}>
          Copy as curl
        </button>
      )}
    </div>
  );
}
