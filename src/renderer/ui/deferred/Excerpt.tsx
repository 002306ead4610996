import type { ComponentProps, ReactNode } from 'react';
import { formatNumber } from '../../../common/text/wording';
import { useAbilities } from '../../hooks/useApp';
import { useWriting } from '../../written/writing';
import { Blocks } from './Blocks';

const MOST_WRITTEN = 200;

/** `Blocks` for a list that repeats what other pages say. A written page has only its start, and so stays small. */
export function Excerpt<Item>({ items, ...props }: ComponentProps<typeof Blocks<Item>>): ReactNode {
  const shown = useWriting() ? items.slice(0, MOST_WRITTEN) : items;
  const { scrollPanes } = useAbilities();
  return (
    <>
      <Blocks items={shown} isAlwaysWindowed={!scrollPanes && items.length > MOST_WRITTEN} {...props} />
      {shown.length < items.length && <p className="page-line">and {formatNumber(items.length - shown.length)} more</p>}
    </>
  );
}
