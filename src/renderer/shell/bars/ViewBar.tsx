import './ViewBar.css';
import { useState, type ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { VIEW_NAMES, type View } from '../../../common/config/views';
import { DEMO } from '../../../common/sources/source';
import { copyLink } from '../../../state/share';
import type { OpenSchema } from '../../../state/source/OpenSchema';
import { useAfterPaint } from '../../hooks/useAfterPaint';
import { useAddress, useApp, useSchemaState } from '../../hooks/useApp';
import { Checkbox } from '../../ui/controls/Checkbox';
import { Icon, IconButton } from '../../ui/controls/Icon';
import { useHref } from '../../ui/text/links';
import { Notices, ReaderNotices } from '../notices/Notices';
import { PageTools } from './PageTools';

interface Props {
  readonly open: OpenSchema;
  readonly isDrawerOpen: boolean;
  readonly onToggleDrawer: () => void;
}

export function ViewBar({ open, isDrawerOpen, onToggleDrawer }: Props): ReactNode {
  const app = useApp();
  const { inspect, keepHistory } = app.site.can;
  const address = useAddress();
  const isWatching = useStore(app.watch.store);
  const hasOperations = useSchemaState(({ operations }) => operations !== undefined);
  const isPainted = useAfterPaint();
  // Changes and Run have no current type, and the way back from them should not lose it.
  const [coordinate, setCoordinate] = useState(address.coordinate);
  if (showsTypes(address.view) && address.coordinate !== coordinate) setCoordinate(address.coordinate);

  return (
    <div className="view-bar">
      <button
        className="button quiet small view-bar-drawer"
        aria-label="Type list"
        aria-expanded={isDrawerOpen}
        onClick={onToggleDrawer}
      >
        <Icon name={isDrawerOpen ? 'close' : 'menu'} />
      </button>
      <nav aria-label="Views">
        {app.site.views
          .filter((view) => view !== 'usage' || hasOperations || view === address.view)
          .map((view) => (
            <ViewLink
              key={view}
              view={view}
              coordinate={showsTypes(view) ? coordinate : undefined}
              isCurrent={view === address.view}
            />
          ))}
      </nav>
      <div className="view-bar-notices">
        {isPainted && (inspect ? <Notices open={open} /> : <ReaderNotices />)}
        {keepHistory && app.site.canRefresh(open.source) && open.source !== DEMO && open.snapshot === undefined && (
          <Checkbox
            isChecked={isWatching}
            onChange={app.watch.setWatching}
            hint="Refresh every few seconds while this tab is visible"
          >
            Watch
          </Checkbox>
        )}
      </div>
      <div className="view-bar-tools">
        <IconButton icon="link" label="Copy link" onClick={() => copyLink(app, open)} />
        <PageTools />
      </div>
    </div>
  );
}

function ViewLink({
  view,
  coordinate,
  isCurrent,
}: {
  readonly view: View;
  readonly coordinate?: string;
  readonly isCurrent: boolean;
}): ReactNode {
  return (
    <a href={useHref(view, coordinate)} aria-current={isCurrent ? 'page' : undefined}>
      {VIEW_NAMES[view]}
    </a>
  );
}

function showsTypes(view: View): boolean {
  return view === 'schema' || view === 'sdl';
}
