import './Workspace.css';
import { useEffect, useRef, type ComponentType, type ReactNode } from 'react';
import { formatQuery, VIEW_NAMES, withoutViewParameters, type View } from '../../state/navigation/address';
import type { OpenSchema } from '../../state/source/sourceStore';
import { CatalogContext, LinkQueryContext, useAddress, useSource } from '../hooks/useApp';
import { useShell } from '../hooks/useShell';
import { TypeList } from '../list/TypeList';
import { SchemaView } from '../schema/SchemaView';
import { Splitter } from '../ui/controls/Splitter';
import { lazyComponent } from '../ui/lazy';
import { Boundary } from '../ui/states/Boundary';
import { LoadProgress } from './intake/LoadProgress';
import { TopBar } from './TopBar';
import { useDrawer } from './useDrawer';
import { ViewBar } from './ViewBar';

const VIEW_COMPONENTS: Readonly<Record<View, ComponentType<{ open: OpenSchema }>>> = {
  schema: SchemaView,
  sdl: lazyComponent(async () => (await import('../sdl/SdlView')).SdlView),
  changes: lazyComponent(async () => (await import('../changes/ChangesView')).ChangesView),
  run: lazyComponent(async () => (await import('../run/RunView')).RunView),
};

const Failure = lazyComponent(async () => (await import('./intake/Failure')).Failure);

/** The screen of an open schema, or of one that a link is opening. */
export function Workspace(): ReactNode {
  const { mainRef } = useShell();
  const open = useSource((state) => state.open);
  const query = useAddress((address) => formatQuery(withoutViewParameters(address)));
  return (
    <CatalogContext value={open?.catalog}>
      <LinkQueryContext value={query}>
        <div className="workspace">
          <TopBar open={open} />
          {open ? (
            <Panes key={open.source} open={open} />
          ) : (
            <main ref={mainRef} className="workspace-opening">
              <LoadProgress />
            </main>
          )}
        </div>
      </LinkQueryContext>
    </CatalogContext>
  );
}

function Panes({ open }: { readonly open: OpenSchema }): ReactNode {
  const { mainRef } = useShell();
  const listRef = useRef<HTMLDivElement>(null);
  const address = useAddress();
  const hasFailure = useSource(({ failure }) => failure !== undefined);
  const [isDrawerOpen, toggleDrawer] = useDrawer(address);
  const Content = VIEW_COMPONENTS[address.view];

  useEffect(() => {
    const view = address.view === 'schema' ? undefined : VIEW_NAMES[address.view];
    document.title = [address.coordinate, view, open.label, 'Schemascope'].filter(Boolean).join(' · ');
  }, [address, open.label]);

  return (
    <>
      <ViewBar open={open} isDrawerOpen={isDrawerOpen} onToggleDrawer={toggleDrawer} />
      {hasFailure && <Failure />}
      <div className="panes" data-drawer={isDrawerOpen ? 'open' : 'closed'}>
        <Boundary resetKey={open.catalog}>
          <TypeList paneRef={listRef} isDrawerOpen={isDrawerOpen} />
        </Boundary>
        <Splitter name="listWidth" label="Width of the type list" side="left" paneRef={listRef} />
        <main ref={mainRef} tabIndex={-1}>
          <Boundary resetKey={address}>
            <Content open={open} />
          </Boundary>
        </main>
      </div>
    </>
  );
}
