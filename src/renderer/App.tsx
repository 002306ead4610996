import type { ReactNode } from 'react';
import { Boundary } from './ui/states/Boundary';
import { lazyComponent } from './ui/lazy';
import { useSession } from './hooks/useSession';
import { FileIntake } from './shell/intake/FileIntake';
import { Shortcuts } from './shell/shortcuts/Shortcuts';
import { Toast } from './shell/notices/Toast';
import { Workspace } from './shell/Workspace';

const StartPage = lazyComponent(async () => (await import('./start/StartPage')).StartPage);

export function App(): ReactNode {
  const isAtStart = useSession(({ open, load }) => open === undefined && load?.mode !== 'link');
  return (
    <>
      <Boundary resetKey={isAtStart}>{isAtStart ? <StartPage /> : <Workspace />}</Boundary>
      <FileIntake />
      <Shortcuts />
      <Toast />
    </>
  );
}
