import './Workspace.css';
import { useRef, type ComponentType, type ReactNode } from 'react';
import { VIEW_NAMES, type View } from '../../common/views';
import { withoutViewParameters } from '../../state/navigation/address';
import type { OpenSchema } from '../../state/source/sourceStore';
import { useAfterPaint } from '../hooks/useAfterPaint';
import { CatalogContext, LinkQueryContext, useAddress, useApp, useSource } from '../hooks/useApp';
import { useShell } from '../hooks/useShell';
import { TypeList } from '../list/TypeList';
import { SchemaView } from '../schema/SchemaView';
import { Splitter } from '../ui/controls/Splitter';
import { lazyComponent } from '../ui/lazy';
import { Boundary } from '../ui/states/Boundary';
import { TabTitle } from './TabTitle';
import { TopBar } from './TopBar';
import { useDrawer } from './useDrawer';
import { useShownSchema } from './useShownSchema';
import { ViewBar } from './ViewBar';

const VIEW_COMPONENTS: Readonly<Record<View, ComponentType<{ open: OpenSchema }>>> = {
  schema: SchemaView,
  map: lazyComponent(async () => (await import('../graph/MapView')).MapView),
  sdl: lazyComponent(async () => (await import('../sdl/SdlView')).SdlView),
  changes: lazyComponent(async () => (await import('../changes/ChangesView')).ChangesView),
  run: lazyComponent(async () => (await import('../run/RunView')).RunView),
};

const LoadProgress = lazyComponent(async () => (await import('./intake/LoadProgress')).LoadProgress);
const FieldPicker = lazyComponent(async () => (await import('../run/picker/FieldPicker')).FieldPicker);
const Failure = lazyComponent(async () => (await import('./intake/Failure')).Failure);

/** The screen of an open schema, or of one that a link is opening. */
export function Workspace(): ReactNode {
  const { mainRef } = useShell();
  const { navigation } = useApp();
  const open = useShownSchema();
  const query = useAddress((address) => navigation.query(withoutViewParameters(address)));
  return (
    <CatalogContext value={open?.catalog}>
      <LinkQueryContext value={query}>
        <div className="workspace">
          <TopBar open={open} />
          {open ? (
            <Panes key={open.source} open={open} />
          ) : (
            <main ref={mainRef} className="workspace-opening">
              <Opening />
              <Unopened />
            </main>
          )}
        </div>
      </LinkQueryContext>
    </CatalogContext>
  );
}

/** A quick load is over before the progress bar's code would have come. */
function Opening(): ReactNode {
  return useAfterPaint() && <LoadProgress />;
}

/** A page with a fixed source has no start page to fall back to. */
function Unopened(): ReactNode {
  const { source } = useApp();
  const { load, failure } = useSource((state) => state);
  if (load !== undefined) return null;
  return (
    <>
      {failure && <Failure />}
      <button className="button" onClick={() => void source.followLink(false)}>
        Try again
      </button>
    </>
  );
}

function Panes({ open }: { readonly open: OpenSchema }): ReactNode {
  const { mainRef } = useShell();
  const listRef = useRef<HTMLDivElement>(null);
  const address = useAddress();
  const { title = 'Schemascope' } = useApp().host;
  const hasFailure = useSource(({ failure }) => failure !== undefined);
  // The other views need the whole schema.
  const isWaiting = open.catalog.isOutline && address.view !== 'schema';
  const [isDrawerOpen, toggleDrawer] = useDrawer(address);
  const viewName = address.view === 'schema' ? undefined : VIEW_NAMES[address.view];
  const Content = VIEW_COMPONENTS[address.view];

  return (
    <>
      <TabTitle parts={[address.coordinate, viewName, open.label, title]} />
      <ViewBar open={open} isDrawerOpen={isDrawerOpen} onToggleDrawer={toggleDrawer} />
      {hasFailure && <Failure />}
      <div className="panes" data-drawer={isDrawerOpen ? 'open' : 'closed'}>
        <Boundary resetKey={address}>
          {address.view === 'run' && !isWaiting ? (
            <FieldPicker open={open} paneRef={listRef} />
          ) : (
            <TypeList paneRef={listRef} isDrawerOpen={isDrawerOpen} />
          )}
        </Boundary>
        <Splitter name="listWidth" label="Width of the type list" side="left" paneRef={listRef} />
        <main ref={mainRef} tabIndex={-1}>
          <Boundary resetKey={address}>{isWaiting ? <LoadProgress /> : <Content open={open} />}</Boundary>
        </main>
      </div>
    </>
  );
}
