import { useState, type ReactNode } from 'react';
import type { App } from '../../state/createApp';
import type { OpenSchema } from '../../state/source/OpenSchema';
import { AppContext, OpenSchemaContext, TypeIndexContext } from '../hooks/useApp';
import { createShell, ShellContext } from '../hooks/useShell';
import { SchemaView } from '../schema/SchemaView';
import { TopBar } from '../shell/bars/TopBar';
import { ViewBar } from '../shell/bars/ViewBar';
import * as reference from '../reference/reference';
import * as details from '../schema/details';
import * as markdown from '../ui/markdown/renderMarkdown';
import { WritingContext, type Writing } from './writing';

interface Props extends Pick<Writing, 'analyser' | 'docs'> {
  readonly app: App;
  readonly open: OpenSchema;
}

const nothing = (): void => undefined;

/** The workspace at the app's address, as it is written to a file. Its styles hide what needs script. */
export function WrittenPage({ app, open, analyser, docs }: Props): ReactNode {
  const [shell] = useState(() => createShell(nothing));
  const [writing] = useState({ analyser, docs, details, reference, markdown });
  return (
    <AppContext value={app}>
      <ShellContext value={shell}>
        <WritingContext value={writing}>
          <OpenSchemaContext value={open}>
            <TypeIndexContext value={open.typeIndex}>
              <div className="workspace document">
                <TopBar open={open} />
                <ViewBar open={open} isDrawerOpen={false} onToggleDrawer={nothing} />
                <div className="panes" data-drawer="closed">
                  <div className="side-pane">
                    <reference.Contents />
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
