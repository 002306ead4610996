import './EndpointBox.css';
import type { ClipboardEvent, FormEvent, ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { accesses, reviewHeaders, type Access } from '../../../state/access';
import { accessFor, editAccess, endpointBox, endpointIn, submitEndpoint, takePaste } from '../../../state/endpointBox';
import { lazyComponent } from '../../ui/lazy';

export const ENDPOINT_BOX_ID = 'endpoint-box';

const HeadersPanel = lazyComponent(async () => (await import('./HeadersPanel')).HeadersPanel);

interface Props {
  readonly placeholder?: string;
  /** On the start page it is large, takes the focus and has a button. */
  readonly isHero?: boolean;
}

export function EndpointBox({ placeholder = 'https://api.example.com/graphql', isHero }: Props): ReactNode {
  const { text, showsHeaders } = useStore(endpointBox);
  const { count } = reviewHeaders(useBoxAccess().headers);
  return (
    <form className="endpoint-box" onSubmit={submit}>
      <div className="endpoint-box-field">
        <input
          id={ENDPOINT_BOX_ID}
          aria-label="Endpoint URL"
          placeholder={placeholder}
          value={text}
          inputMode="url"
          enterKeyHint="go"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          autoFocus={isHero}
          onChange={(event) => endpointBox.setState({ text: event.target.value })}
          onPaste={paste}
        />
        <button
          type="button"
          className="button quiet small"
          aria-expanded={showsHeaders}
          onClick={() => endpointBox.setState({ showsHeaders: !showsHeaders })}
        >
          Headers…
          {count > 0 && (
            <span className="badge" aria-hidden>
              {count}
            </span>
          )}
        </button>
      </div>
      {isHero && <button className="button primary">Open</button>}
    </form>
  );
}

/** The editor for the headers of whatever endpoint the box holds. */
export function EndpointHeaders(): ReactNode {
  const { text, showsHeaders } = useStore(endpointBox);
  const access = useBoxAccess();
  return (
    showsHeaders && (
      <HeadersPanel
        endpoint={endpointIn(text)}
        access={access}
        onChange={editAccess}
        onSubmit={() => void submitEndpoint()}
      />
    )
  );
}

function useBoxAccess(): Access {
  useStore(accesses);
  return accessFor(endpointIn(useStore(endpointBox).text));
}

function submit(event: FormEvent): void {
  event.preventDefault();
  void submitEndpoint();
}

/** A one-line box would drop the line breaks of a command or a schema. */
function paste(event: ClipboardEvent): void {
  if (takePaste(event.clipboardData.getData('text'))) event.preventDefault();
}
