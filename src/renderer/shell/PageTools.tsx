import type { ReactNode } from 'react';
import { preferences } from '../../state/preferences';
import { IconButton } from '../ui/Icon';
import { usePreference } from '../hooks/useSession';
import { showShortcuts } from './shortcuts/Shortcuts';

const NEXT_THEME = { system: 'light', light: 'dark', dark: 'system' } as const;

export function PageTools(): ReactNode {
  const theme = usePreference('theme');
  const next = NEXT_THEME[theme];
  return (
    <>
      <IconButton
        icon={theme}
        label={`Theme: ${theme}. Switch to ${next}`}
        onClick={() => preferences.setState({ theme: next })}
      />
      <IconButton icon="help" label="Keyboard shortcuts" onClick={showShortcuts} />
    </>
  );
}
