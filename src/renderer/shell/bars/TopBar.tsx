import './TopBar.css';
import type { ReactNode } from 'react';
import { copySdl, downloadSdl } from '../../../state/share';
import type { OpenSchema } from '../../../state/source/OpenSchema';
import { useApp } from '../../hooks/useApp';
import { useShell } from '../../hooks/useShell';
import { SearchBox } from '../../search/SearchBox';
import { Icon } from '../../ui/controls/Icon';
import { useHref } from '../../ui/text/links';
import { EndpointBox, EndpointHeaders, HeadersButton } from '../endpointBox/EndpointBox';
import { Logo } from './Logo';

export function TopBar({ open }: { readonly open: OpenSchema | undefined }): ReactNode {
  const { focusMain } = useShell();
  const { site } = useApp();
  return (
    <header className="top-bar">
      <button className="button unseen-until-focused" onClick={focusMain}>
        Skip to content
      </button>
      {site.isFixed ? (
        <SiteBar />
      ) : (
        <>
          <a
            className="top-bar-home"
            href="#/"
            aria-label="Schemascope: start page"
            title="Start page and stored sources"
          >
            <Logo size={26} />
            <span>Schemascope</span>
          </a>
          <EndpointBox placeholder={open ? `${open.label} (paste a URL to open another)` : undefined} />
        </>
      )}
      <EndpointHeaders />
      {open && <SearchBox key={open.source} />}
      {open && <SchemaActions open={open} />}
    </header>
  );
}

/** In place of the endpoint box, where the site has fixed the source. */
function SiteBar(): ReactNode {
  const { site } = useApp();
  return (
    <div className="top-bar-site">
      <Logo size={26} />
      <a className="clipped" href={useHref('schema')}>
        {site.labelOf(site.source ?? '')}
      </a>
      {site.endpoint !== undefined && <HeadersButton />}
    </div>
  );
}

function SchemaActions({ open }: { readonly open: OpenSchema }): ReactNode {
  const app = useApp();
  const { chooseFiles, chooseFolder } = useShell();
  const canBeAsked = app.site.canRefresh(open.source);
  return (
    <div className="top-bar-actions">
      {!app.site.isPublished && (
        <button
          className="button"
          title={canBeAsked ? 'Ask the server again' : 'Choose the file again'}
          onClick={() =>
            canBeAsked
              ? void app.source.refresh()
              : open.label.endsWith('/') || open.state.project?.project.folder
                ? chooseFolder(open.source)
                : chooseFiles(open.source)
          }
        >
          <Icon name="refresh" />
          <span className="top-bar-optional">Refresh</span>
        </button>
      )}
      <button className="button primary" onClick={() => copySdl(app, open)}>
        <Icon name="copy" />
        Copy SDL
      </button>
      <button className="button" title="Download SDL" onClick={() => downloadSdl(app, open)}>
        <Icon name="download" />
        <span className="top-bar-optional">Download SDL</span>
      </button>
    </div>
  );
}
