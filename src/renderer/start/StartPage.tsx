import { AllowedHosts } from './AllowedHosts';
import { useApp } from '../hooks/useApp';
import './StartPage.css';
import type { ReactNode } from 'react';
import { DEMO } from '../../common/sources/source';
import { formatAddress, START } from '../../state/navigation/address';
import { useShell } from '../hooks/useShell';
import { Logo } from '../shell/bars/Logo';
import { PageTools } from '../shell/bars/PageTools';
import { EndpointBox, EndpointHeaders } from '../shell/endpointBox/EndpointBox';
import { Failure } from '../shell/loading/Failure';
import { LoadProgress } from '../shell/loading/LoadProgress';
import { TabTitle } from '../shell/TabTitle';
import { Icon } from '../ui/controls/Icon';
import { StoredSources } from './StoredSources';

export function StartPage(): ReactNode {
  const { mainRef, chooseFiles, chooseFolder } = useShell();
  const { extension } = useApp().platform;
  return (
    <main ref={mainRef} className="start" tabIndex={-1}>
      <TabTitle parts={['Schemascope']} />
      <div className="start-tools">
        <PageTools />
      </div>
      <h1>
        <Logo size={40} />
        Schemascope
      </h1>
      <p className="start-lead">Paste a GraphQL endpoint, browse its types, copy its SDL.</p>
      <EndpointBox isHero />
      <EndpointHeaders />
      <LoadProgress />
      <Failure />
      <div className="start-ways">
        <button onClick={() => chooseFiles()}>
          <Icon name="file" />
          <strong>Open files</strong>
          <span>Introspection JSON or SDL. Dropping or pasting works too.</span>
        </button>
        <button onClick={() => chooseFolder()}>
          <Icon name="folder" />
          <strong>Open a folder</strong>
          <span>A project as it is: its schema, and what its code uses.</span>
        </button>
        <a href={formatAddress({ ...START, source: DEMO })}>
          <Icon name="play" />
          <strong>Try the demo</strong>
          <span>A Star Wars API that runs in this page, with no network.</span>
        </a>
      </div>
      <StoredSources />
      {extension && <AllowedHosts extension={extension} />}
      <p className="start-promise">It all happens in your browser, which talks only to the endpoints that you name.</p>
    </main>
  );
}
