import type { ReactNode } from 'react';
import { Boundary } from './common/Boundary';
import { lazyComponent } from './common/lazy';
import { useSession } from './common/useSession';
import { FileIntake } from './shell/FileIntake';
import { Shortcuts } from './shell/Shortcuts';
import { Toast } from './shell/Toast';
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
