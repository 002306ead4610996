import './Workspace.css';
import {
  useCallback,
  useDeferredValue,
  useMemo,
  useRef,
  useSyncExternalStore,
  type ComponentType,
  type ReactNode,
} from 'react';
import { VIEW_NAMES, type View } from '../../common/config/views';
import { inVariant } from '../../schema/federation';
import type { TypeIndex } from '../../schema/TypeIndex';
import { withoutViewParameters } from '../../state/navigation/address';
import type { OpenSchema } from '../../state/source/OpenSchema';
import {
  LinkQueryContext,
  OpenSchemaContext,
  TypeIndexContext,
  useAddress,
  useApp,
  useSource,
  useTypeIndex,
} from '../hooks/useApp';
import { useShell } from '../hooks/useShell';
import { TypeList } from '../list/TypeList';
import { Contents } from '../reference/lazyReference';
import { SchemaView } from '../schema/SchemaView';
import { Splitter } from '../ui/controls/Splitter';
import { lazyComponent } from '../ui/deferred/lazy';
import { Boundary } from '../ui/states/Boundary';
import { TopBar } from './bars/TopBar';
import { ViewBar } from './bars/ViewBar';
import { Failure } from './loading/Failure';
import { LoadProgress } from './loading/LoadProgress';
import { TabTitle } from './TabTitle';
import { useDrawer } from './useDrawer';

const VIEW_COMPONENTS: Readonly<Record<View, ComponentType<{ open: OpenSchema }>>> = {
  schema: SchemaView,
  map: lazyComponent(async () => (await import('../graph/MapView')).MapView),
  sdl: lazyComponent(async () => (await import('../sdl/SdlView')).SdlView),
  changes: lazyComponent(async () => (await import('../changes/ChangesView')).ChangesView),
  usage: lazyComponent(async () => (await import('../usage/UsageView')).UsageView),
  run: lazyComponent(async () => (await import('../run/RunView')).RunView),
};

const FieldPicker = lazyComponent(async () => (await import('../run/picker/FieldPicker')).FieldPicker);

/** The screen of an open schema, or of one that a link is opening. */
export function Workspace(): ReactNode {
  const { mainRef } = useShell();
  const { navigation, site } = useApp();
  const isDocument = useAddress(({ view }) => view === 'schema' && !site.can.scrollPanes);
  const open = useSource((state) => state.current);
  const typeIndex = useShownTypes(open);
  const query = useAddress((address) => navigation.query(withoutViewParameters(address)));
  return (
    <OpenSchemaContext value={open}>
      <TypeIndexContext value={typeIndex}>
        <LinkQueryContext value={query}>
          <div className={isDocument && open ? 'workspace document' : 'workspace'}>
            <TopBar open={open} />
            {open ? (
              <Panes key={open.source} open={open} isDocument={isDocument} />
            ) : (
              <main ref={mainRef} className="workspace-opening">
                <LoadProgress />
                <Unopened />
              </main>
            )}
          </div>
        </LinkQueryContext>
      </TypeIndexContext>
    </OpenSchemaContext>
  );
}

/** The types to show. An outline stays while the page of the full reading renders in short tasks. */
function useShownTypes(open: OpenSchema | undefined): TypeIndex | undefined {
  const variant = useAddress((address) => address.variant);
  const subscribe = useCallback((notify: () => void) => open?.store.subscribe(notify) ?? (() => undefined), [open]);
  const phase = useSyncExternalStore(subscribe, () => open?.state.phase);
  const earlier = useDeferredValue(useMemo(() => ({ open, phase }), [open, phase]));
  const shown = earlier.open === open && earlier.phase?.name === 'outlined' ? earlier.phase : phase;
  return shown && shown.name !== 'loading' ? inVariant(shown.typeIndex, shown.typeIndex.head, variant) : undefined;
}

/** A page with a fixed source has no start page to fall back to. */
function Unopened(): ReactNode {
  const { source } = useApp();
  if (useSource(({ candidate }) => candidate !== undefined)) return null;
  return (
    <>
      <Failure />
      <button className="button" onClick={() => void source.followLink(false)}>
        Try again
      </button>
    </>
  );
}

function Panes({ open, isDocument }: { readonly open: OpenSchema; readonly isDocument: boolean }): ReactNode {
  const { mainRef } = useShell();
  const listRef = useRef<HTMLDivElement>(null);
  const address = useAddress();
  const { title = 'Schemascope', pages } = useApp().site;
  const [guide] = pages?.guides.find(([, file]) => file === address.guide) ?? [];

  // The other views need the whole schema.
  const isWaiting = useTypeIndex().isOutline && address.view !== 'schema';
  const [isDrawerOpen, toggleDrawer] = useDrawer(address);
  const viewName = address.view === 'schema' ? undefined : VIEW_NAMES[address.view];
  const Content = VIEW_COMPONENTS[address.view];

  return (
    <>
      <TabTitle parts={[address.coordinate ?? address.topic ?? guide, viewName, open.label, title]} />
      <ViewBar open={open} isDrawerOpen={isDrawerOpen} onToggleDrawer={toggleDrawer} />
      <Failure />
      <div className="panes" data-drawer={isDrawerOpen ? 'open' : 'closed'}>
        <aside className="side-pane" aria-label="Sidebar">
          <Boundary resetKey={address}>
            {isDocument ? (
              <Contents />
            ) : address.view === 'run' && !isWaiting ? (
              <FieldPicker open={open} paneRef={listRef} />
            ) : (
              <TypeList paneRef={listRef} isDrawerOpen={isDrawerOpen} />
            )}
          </Boundary>
          {!isDocument && (
            <Splitter
              name={address.view === 'run' ? 'pickerWidth' : 'listWidth'}
              label={address.view === 'run' ? 'Width of the field picker' : 'Width of the type list'}
              side="left"
              paneRef={listRef}
            />
          )}
        </aside>
        <main ref={mainRef} tabIndex={-1}>
          <Boundary resetKey={address}>{isWaiting ? <LoadProgress /> : <Content open={open} />}</Boundary>
        </main>
      </div>
    </>
  );
}
