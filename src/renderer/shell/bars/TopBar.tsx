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
      {site.can.openOthers ? (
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
      ) : (
        <SiteBar />
      )}
      <EndpointHeaders />
      {open && <SearchBox key={open.source} />}
      {open && <SchemaActions open={open} />}
    </header>
  );
}

/** In place of the endpoint box, where the site has fixed the source. */
function SiteBar(): ReactNode {
  const { site, platform } = useApp();
  const { logo, links } = site.pages ?? {};
  return (
    <div className="top-bar-site">
      <a className="top-bar-title" href={useHref('schema')}>
        {logo && <img src={platform.addressBar.fileUrl(logo)} alt="" />}
        {site.pages === undefined && <Logo size={26} />}
        <span className="clipped">{site.labelOf(site.source ?? '')}</span>
      </a>
      {links?.map(([name, url]) => (
        <a
          key={name}
          className="top-bar-link"
          href={url.startsWith('./') ? platform.addressBar.fileUrl(url.slice(2)) : url}
        >
          {name}
        </a>
      ))}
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
      {app.site.can.keepHistory && (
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
      <button className={app.site.can.inspect ? 'button primary' : 'button quiet'} onClick={() => copySdl(app, open)}>
        <Icon name="copy" />
        Copy SDL
      </button>
      <button
        className={app.site.can.inspect ? 'button' : 'button quiet'}
        title="Download SDL"
        onClick={() => downloadSdl(app, open)}
      >
        <Icon name="download" />
        <span className="top-bar-optional">Download SDL</span>
      </button>
    </div>
  );
}
