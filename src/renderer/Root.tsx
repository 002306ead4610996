import { useLayoutEffect, useState, type ReactNode } from 'react';
import { useApp, usePreference, useSource } from './hooks/useApp';
import { createShell, ShellContext } from './hooks/useShell';
import { FileIntake } from './shell/loading/FileIntake';
import { Toast } from './shell/notices/Toast';
import { ShortcutDialog } from './shell/shortcuts/ShortcutDialog';
import { useShortcuts } from './shell/shortcuts/useShortcuts';
import { Workspace } from './shell/Workspace';
import { StartPage } from './start/StartPage';
import { Boundary } from './ui/states/Boundary';

export function Root(): ReactNode {
  const { site } = useApp();
  const isAtStart = useSource(
    ({ current, candidate }) => site.can.openOthers && current === undefined && candidate?.mode !== 'link',
  );
  const [showsShortcuts, setShowsShortcuts] = useState(false);
  const [shell] = useState(() => createShell(() => setShowsShortcuts(true)));
  const theme = usePreference('theme');
  useLayoutEffect(() => {
    document.documentElement.dataset['theme'] = theme;
  }, [theme]);
  useShortcuts(shell);

  return (
    <ShellContext value={shell}>
      <Boundary resetKey={isAtStart}>{isAtStart ? <StartPage /> : <Workspace />}</Boundary>
      <FileIntake />
      {showsShortcuts && <ShortcutDialog onClose={() => setShowsShortcuts(false)} />}
      <Toast />
    </ShellContext>
  );
}
