import { useLayoutEffect, useState, type ReactNode } from 'react';
import { useAfterPaint } from './hooks/useAfterPaint';
import { useApp, usePreference, useSource } from './hooks/useApp';
import { createShell, ShellContext } from './hooks/useShell';
import { Toast } from './shell/notices/Toast';
import { useShortcuts } from './shell/shortcuts/useShortcuts';
import { Workspace } from './shell/Workspace';
import { lazyComponent } from './ui/lazy';
import { Boundary } from './ui/states/Boundary';

const ShortcutDialog = lazyComponent(async () => (await import('./shell/shortcuts/ShortcutDialog')).ShortcutDialog);
const FileIntake = lazyComponent(async () => (await import('./shell/intake/FileIntake')).FileIntake);
const StartPage = lazyComponent(async () => {
  // The start page's buttons and pastes need it.
  const [start] = await Promise.all([import('./start/StartPage'), import('./shell/intake/FileIntake')]);
  return start.StartPage;
});

export function Root(): ReactNode {
  const { host } = useApp();
  const isAtStart = useSource(
    ({ open, outline, load }) => !host.isFixed && (open ?? outline) === undefined && load?.mode !== 'link',
  );
  const [showsShortcuts, setShowsShortcuts] = useState(false);
  const [shell] = useState(() => createShell(() => setShowsShortcuts(true)));
  const theme = usePreference('theme');
  useLayoutEffect(() => {
    document.documentElement.dataset['theme'] = theme;
  }, [theme]);
  useShortcuts(shell);
  const isPainted = useAfterPaint();
  return (
    <ShellContext value={shell}>
      <Boundary resetKey={isAtStart}>{isAtStart ? <StartPage /> : <Workspace />}</Boundary>
      <Boundary resetKey={isAtStart}>{(isAtStart || isPainted) && <FileIntake />}</Boundary>
      {showsShortcuts && <ShortcutDialog onClose={() => setShowsShortcuts(false)} />}
      <Toast />
    </ShellContext>
  );
}
