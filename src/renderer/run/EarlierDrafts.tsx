import type { ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { listSome } from '../../common/text/wording';
import { operationsIn } from '../../state/run/operations';
import { DeleteButton } from '../ui/controls/DeleteButton';
import { useRun } from './useRun';

/** What "Try it" and the examples have replaced, the latest first. */
export function EarlierDrafts(): ReactNode {
  const { draft } = useRun();
  const earlier = useStore(draft.store, (state) => state.earlier);
  if (earlier.length === 0) return null;
  return (
    <ul className="run-earlier scroller" aria-label="Earlier drafts">
      {earlier.map((text, index) => (
        <li key={`${index} ${text.query}`} className="row" title={text.query}>
          <span className="spacer clipped">
            <span className="faint">Earlier:</span> <code>{nameOf(text.query)}</code>
          </span>
          <button className="button small" onClick={({ detail }) => detail > 1 || draft.restore(text)}>
            Bring it back
          </button>
          <DeleteButton what="the earlier draft" question="Discard it?" onDelete={() => draft.discardEarlier(text)}>
            Discard
          </DeleteButton>
        </li>
      ))}
    </ul>
  );
}

/** Its operations' names, or else how it starts. */
function nameOf(query: string): string {
  const names = operationsIn(query).flatMap(({ name }) => name ?? []);
  return (
    listSome(names, 3) ||
    query
      .replace(/^\s*#.*/gm, '')
      .replace(/\s+/g, ' ')
      .trim()
      .slice(0, 80) ||
    'Only variables'
  );
}
