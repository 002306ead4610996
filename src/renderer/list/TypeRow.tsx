import { memo, type ReactNode, type Ref } from 'react';
import type { View } from '../../common/config/views';
import { formatNumber } from '../../common/text/wording';
import { Icon } from '../ui/controls/Icon';
import { useHref } from '../ui/text/links';
import type { Row } from './listRows';

interface Props {
  readonly row: Row;
  readonly top: number;
  readonly view: View;
  readonly isCurrent: boolean;
  /** Given to the one row that Tab stops at. */
  readonly tabStopRef?: Ref<HTMLAnchorElement & HTMLButtonElement>;
  readonly onFocus: (row: Row) => void;
  readonly onToggle: (key: string) => void;
}

/** A group's heading, or a link to a type or a root field. */
export const TypeRow = memo(function TypeRow({
  row,
  top,
  view,
  isCurrent,
  tabStopRef,
  onFocus,
  onToggle,
}: Props): ReactNode {
  const href = useHref(view, 'name' in row ? row.name : undefined);
  const shared = { ref: tabStopRef, style: { top }, tabIndex: tabStopRef ? 0 : -1, onFocus: () => onFocus(row) };
  if ('title' in row) {
    return (
      <button {...shared} aria-expanded={row.isOpen} onClick={() => onToggle(`${row.title}:`)}>
        <Icon name="chevron" />
        <span className="clipped">{row.title}</span> <span className="count">{formatNumber(row.count)}</span>
      </button>
    );
  }
  return (
    <>
      <a
        {...shared}
        className={row.field ? 'root-field' : 'dot'}
        data-kind={row.kind}
        data-root={row.showsFields === undefined ? undefined : true}
        href={href}
        title={row.name}
        aria-label={row.field && row.name}
        aria-current={isCurrent ? 'page' : undefined}
      >
        <span className="clipped">{row.field ?? row.name}</span>
      </a>
      {row.showsFields !== undefined && (
        <button
          className="root-switch"
          style={shared.style}
          tabIndex={-1}
          aria-label={`Fields of ${row.name}`}
          aria-expanded={row.showsFields}
          onClick={() => onToggle(row.name)}
        >
          <Icon name="chevron" />
        </button>
      )}
    </>
  );
});
