import './NoteList.css';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../common/text/wording';
import { NOTE_TITLES, type Note } from '../../../schema/note';
import { Blocks } from '../../ui/deferred/Blocks';
import { CoordinateLink } from '../../ui/text/links';

const OPEN_UP_TO = 12;

export function NoteList({ notes }: { readonly notes: readonly Note[] }): ReactNode {
  return Object.entries(NOTE_TITLES).map(([kind, title]) => {
    const group = notes.filter((note) => note.kind === kind);
    if (group.length === 0) return null;
    return (
      <details key={kind} className="note-group" open={group.length <= OPEN_UP_TO}>
        <summary>
          {title} <span className="count">{formatNumber(group.length)}</span>
        </summary>
        <Blocks items={group} itemHeight={50}>
          {({ coordinate, message, place }, index) => (
            <div key={index} className="note">
              {coordinate !== undefined && <CoordinateLink coordinate={coordinate} />}
              <p>{message}</p>
              {place !== undefined && <p className="count">{place}</p>}
            </div>
          )}
        </Blocks>
      </details>
    );
  });
}
