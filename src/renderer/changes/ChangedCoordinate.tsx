import type { ReactNode } from 'react';
import { LinkQueryContext } from '../hooks/useApp';
import { Icon } from '../ui/controls/Icon';
import { CoordinateLink } from '../ui/text/links';

/** The start of a line whose click shows the coordinate in the diff. With `query`, it links to that side's page. */
export function ChangedCoordinate({
  coordinate,
  query,
}: {
  readonly coordinate: string;
  readonly query?: string;
}): ReactNode {
  return (
    <>
      <button
        className="button quiet small change-reveal"
        aria-label={`Show ${coordinate || 'the schema'} in the diff`}
      >
        <Icon name="chevron" />
      </button>
      {query === undefined ? (
        <code>{coordinate || 'schema'}</code>
      ) : (
        <LinkQueryContext value={query}>
          <CoordinateLink coordinate={coordinate} />
        </LinkQueryContext>
      )}
    </>
  );
}
