import './TopBar.css';
import type { ReactNode } from 'react';
import { isLive } from '../../common/source';
import { refresh } from '../../state/load';
import { copySdl, downloadSdl } from '../../state/sdl';
import type { OpenSchema } from '../../state/session';
import { focusMain } from '../ui/focusMain';
import { Icon } from '../ui/Icon';
import { SearchBox } from '../search/SearchBox';
import { EndpointBox, EndpointHeaders } from './intake/EndpointBox';
import { chooseSchemaFiles } from './intake/FileIntake';
import { Logo } from './Logo';

export function TopBar({ open }: { readonly open: OpenSchema | undefined }): ReactNode {
  return (
    <header className="top-bar">
      <button className="button unseen-until-focused" onClick={focusMain}>
        Skip to content
      </button>
      <a className="top-bar-home" href="#/" aria-label="Schemascope: start page" title="Start page and stored sources">
        <Logo size={26} />
        <span>Schemascope</span>
      </a>
      <EndpointBox placeholder={open ? `${open.label} (paste a URL to open another)` : undefined} />
      <EndpointHeaders />
      {open && <SearchBox key={open.source} />}
      {open && <SchemaActions open={open} />}
    </header>
  );
}

function SchemaActions({ open }: { readonly open: OpenSchema }): ReactNode {
  const canBeAsked = isLive(open.source);
  return (
    <div className="top-bar-actions">
      <button
        className="button"
        title={canBeAsked ? 'Ask the server again' : 'Choose the file again'}
        onClick={() => (canBeAsked ? void refresh('asked') : chooseSchemaFiles())}
      >
        <Icon name="refresh" />
        <span className="top-bar-optional">Refresh</span>
      </button>
      <button className="button primary" onClick={() => copySdl(open)}>
        <Icon name="copy" />
        Copy SDL
      </button>
      <button className="button" title="Download SDL" onClick={() => downloadSdl(open)}>
        <Icon name="download" />
        <span className="top-bar-optional">Download SDL</span>
      </button>
    </div>
  );
}
