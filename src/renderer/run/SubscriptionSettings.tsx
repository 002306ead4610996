import type { ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { DEMO, type SourceId } from '../../common/source';
import { accesses } from '../../state/access';
import { draft, editDraft, type Draft } from '../../state/run/drafts';
import { channelOf, payloads, type Channel } from '../../state/run/subscribing';
import { targetOf } from '../../state/run/target';

export function SubscriptionSettings({ source }: { readonly source: SourceId }): ReactNode {
  const current = useStore(draft);
  useStore(payloads);
  useStore(accesses);
  const channel = source === DEMO ? undefined : tryChannel(source, current);
  if (channel === undefined) return null;
  const { transport, url, origin, payload } = channel;
  return (
    <div className="subscription-settings">
      <h2 className="run-heading">Connection</h2>
      <div className="row">
        <select
          className="field small"
          aria-label="Transport"
          value={transport}
          onChange={({ target }) => editDraft({ transport: target.value as typeof transport })}
        >
          <option value="websocket">WebSocket</option>
          <option value="sse">Server-sent events</option>
        </select>
        <input
          className="field small spacer"
          aria-label="Subscription URL"
          placeholder={url}
          inputMode="url"
          spellCheck={false}
          value={current.subscriptionUrl ?? ''}
          onChange={({ target }) => editDraft({ subscriptionUrl: target.value || undefined })}
        />
      </div>
      {transport === 'websocket' && (
        <label className="count">
          Connection payload
          <textarea
            className="field"
            rows={3}
            spellCheck={false}
            value={payload}
            onChange={({ target }) => payloads.setState({ [origin]: target.value })}
          />
        </label>
      )}
    </div>
  );
}

/** Nothing while the endpoint or its headers are unfinished. Running says what is wrong. */
function tryChannel(source: SourceId, current: Draft): Channel | undefined {
  try {
    return channelOf(targetOf(source, current), current);
  } catch {
    return undefined;
  }
}
