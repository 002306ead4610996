import type { ReactNode } from 'react';
import { DEMO } from '../../common/sources/source';
import type { Channel, Destination } from '../../state/run/destination';
import { useCommitted } from '../hooks/useCommitted';
import { useDestination, useRun } from './useRun';

export function SubscriptionSettings(): ReactNode {
  const { source } = useRun();
  const destination = useDestination();
  const { transport } = destination;
  const channel = tryChannel(destination);
  const urlBox = useCommitted(destination.subscriptionUrl, destination.commitSubscriptionUrl);
  const payloadBox = useCommitted(channel?.payload ?? '', destination.commitPayload);
  if (source === DEMO) return null;
  return (
    <div className="subscription-settings">
      <h2 className="run-heading">Connection</h2>
      <div className="row">
        <select
          className="field small"
          aria-label="Transport"
          value={transport ?? ''}
          onChange={({ target }) => destination.chooseTransport((target.value || undefined) as typeof transport)}
        >
          <option value="">Automatic</option>
          <option value="websocket">WebSocket</option>
          <option value="sse">Server-sent events</option>
          <option value="multipart">Multipart</option>
        </select>
        <input
          className="field small spacer"
          aria-label="Subscription URL"
          placeholder={channel?.url}
          inputMode="url"
          spellCheck={false}
          {...urlBox}
        />
        {channel?.hasPassword && <span className="badge">With its password</span>}
      </div>
      {channel?.transports.includes('websocket') && (
        <label className="count">
          Connection payload, for WebSocket. Its handshake always carries cookies, whatever “Send cookies” says.
          <textarea className="field" aria-label="Connection payload" rows={2} spellCheck={false} {...payloadBox} />
        </label>
      )}
    </div>
  );
}

/** Nothing while a URL or a header is unfinished. Running says what is wrong. */
function tryChannel(destination: Destination): Channel | undefined {
  try {
    return destination.channel();
  } catch {
    return undefined;
  }
}
