import './Toast.css';
import type { ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { useApp } from '../../hooks/useApp';
import { Icon } from '../../ui/controls/Icon';

export function Toast(): ReactNode {
  const shown = useStore(useApp().toasts.store);
  return (
    <output className="toast-place">
      {shown && (
        <span className="toast floating" data-tone={shown.isWarning ? 'warning' : 'success'}>
          {!shown.isWarning && <Icon name="check" />}
          {shown.text}
        </span>
      )}
    </output>
  );
}
