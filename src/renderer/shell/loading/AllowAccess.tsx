import { useApp } from '../../hooks/useApp';
import type { ReactNode } from 'react';
import type { Problem } from '../../../common/errors/problem';

/** In the extension, asks for the host that a request needs. */
export function AllowAccess({
  problem: { needsAccessTo: url },
  onAllowed,
}: {
  readonly problem: Problem;
  readonly onAllowed?: () => void;
}): ReactNode {
  const { platform, toasts } = useApp();
  if (url === undefined) return null;
  const { hostname } = new URL(url);
  const follow = (isAllowed: boolean): void => {
    if (!isAllowed) toasts.showToast(`Access to ${hostname} was not allowed.`, 'warning');
    else if (onAllowed) onAllowed();
    else toasts.showToast(`Access to ${hostname} is allowed.`);
  };
  return (
    <button
      className="button primary"
      onClick={() => void platform.extension?.allow(url).then(follow, toasts.showError)}
    >
      Allow access to {hostname}
    </button>
  );
}
