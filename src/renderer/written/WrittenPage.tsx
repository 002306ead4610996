import { useState, type ReactNode } from 'react';
import type { App } from '../../state/createApp';
import type { OpenSchema } from '../../state/source/OpenSchema';
import { AppContext, OpenSchemaContext, TypeIndexContext } from '../hooks/useApp';
import { createShell, ShellContext } from '../hooks/useShell';
import { SchemaView } from '../schema/SchemaView';
import { TopBar } from '../shell/bars/TopBar';
import { ViewBar } from '../shell/bars/ViewBar';
import { Contents } from './Contents';
import { WritingContext, type Writing } from './writing';

interface Props {
  readonly app: App;
  readonly open: OpenSchema;
  readonly writing: Writing;
}

const nothing = (): void => undefined;

/** The workspace at the app's address, as it is written to a file. Its styles hide what needs script. */
export function WrittenPage({ app, open, writing }: Props): ReactNode {
  const [shell] = useState(() => createShell(nothing));
  return (
    <AppContext value={app}>
      <ShellContext value={shell}>
        <WritingContext value={writing}>
          <OpenSchemaContext value={open}>
            <TypeIndexContext value={open.typeIndex}>
              <div className="workspace">
                <TopBar open={open} />
                <ViewBar open={open} isDrawerOpen={false} onToggleDrawer={nothing} />
                <div className="panes" data-drawer="closed">
                  <div className="side-pane">
                    <Contents />
                    <div className="splitter" />
                  </div>
                  <main>
                    <SchemaView open={open} />
                  </main>
                </div>
              </div>
            </TypeIndexContext>
          </OpenSchemaContext>
        </WritingContext>
      </ShellContext>
    </AppContext>
  );
}
