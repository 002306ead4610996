import { OperationList } from './OperationList';
import { formatNumber } from '../../common/text/wording';
import { Fold } from '../ui/controls/Fold';
import { useUsage } from './useUsage';
import { type ReactNode, useCallback } from 'react';

const OPEN_UP_TO = 8;

/** The operations that use a type, or the member that the address names. */
export function YourOperations({ coordinate }: { readonly coordinate: string }): ReactNode {
  const found = useUsage(
    useCallback(
      async (usage) => ({ coordinate, users: await usage.usersOf(coordinate), isComplete: await usage.isComplete() }),
      [coordinate],
    ),
  );
  if (found?.coordinate !== coordinate) return null;
  const { users } = found;
  return (
    <section className="your-operations" aria-label="Your operations">
      {users.length === 0 ? (
        <p className="faint">
          {found.isComplete ? 'None of your operations' : 'Nothing that could be read of your operations'} uses{' '}
          {coordinate}.
        </p>
      ) : (
        <Fold
          key={coordinate}
          isOpenAtFirst={users.length <= OPEN_UP_TO || coordinate.includes('.')}
          summary={
            <>
              Your operations <span className="count">{formatNumber(users.length)}</span>
            </>
          }
        >
          <OperationList operations={users} />
        </Fold>
      )}
    </section>
  );
}
