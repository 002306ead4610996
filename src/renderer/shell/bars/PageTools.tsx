import type { ReactNode } from 'react';
import { useApp, usePreference } from '../../hooks/useApp';
import { useShell } from '../../hooks/useShell';
import { IconButton } from '../../ui/controls/Icon';

const NEXT_THEME = { system: 'light', light: 'dark', dark: 'system' } as const;

export function PageTools(): ReactNode {
  const { showShortcuts } = useShell();
  const { preferences } = useApp();
  const theme = usePreference('theme');
  const next = NEXT_THEME[theme];
  return (
    <>
      <IconButton
        icon={theme}
        label={`Theme: ${theme}. Switch to ${next}`}
        onClick={() => preferences.set({ theme: next })}
      />
      <IconButton icon="help" label="Keyboard shortcuts" onClick={showShortcuts} />
    </>
  );
}
