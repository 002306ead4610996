import { useState, type ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { accesses, accessOf, NO_ACCESS, setAccess } from '../../state/access';
import { draft } from '../../state/run/drafts';
import { chooseEndpoint } from '../../state/run/target';
import { HeadersPanel } from '../shell/intake/HeadersPanel';

/** A schema that came from a file does not say where its server is. */
export function SendTo(): ReactNode {
  const endpoint = useStore(draft, (state) => state.endpoint);
  useStore(accesses);
  const access = (endpoint && accessOf(endpoint)) || NO_ACCESS;
  const [text, setText] = useState(endpoint ?? '');
  const [showsHeaders, setShowsHeaders] = useState(false);
  return (
    <div className="toolbar send-to">
      <label className="choice spacer">
        Send to
        <input
          className="field small spacer"
          placeholder="This schema came from a file. Enter the URL of its server."
          inputMode="url"
          spellCheck={false}
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            chooseEndpoint(target.value);
          }}
          onBlur={() => setText(endpoint ?? text)}
        />
      </label>
      <button
        className="button quiet small"
        disabled={endpoint === undefined}
        aria-expanded={showsHeaders}
        onClick={() => setShowsHeaders(!showsHeaders)}
      >
        Its headers…
      </button>
      {showsHeaders && endpoint !== undefined && (
        <HeadersPanel
          label="Headers for operations"
          endpoint={endpoint}
          access={access}
          onChange={(change) => setAccess(endpoint, { ...access, ...change })}
        />
      )}
    </div>
  );
}
