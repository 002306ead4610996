import type { MouseEvent, ReactNode } from 'react';
import { MEMBER_NAMES } from '../../../schema/kindNames';
import type { Definition } from '../../../schema/model';
import { preferences } from '../../../state/preferences';
import { copyDefinition } from '../../../state/sdl';
import { navigate } from '../../../state/session';
import { usePreference } from '../../hooks/useSession';
import { Icon } from '../../ui/Icon';
import { membersTitle } from '../members/MemberList';

interface Props {
  readonly definition: Definition;
  readonly showsGraph: boolean;
  readonly filter: string;
  readonly onFilter: (text: string) => void;
}

const FILTER_FROM = 10;

/** Jumps within a type's page, and the tools for a long one. */
export function PageBar({ definition, showsGraph, filter, onFilter }: Props): ReactNode {
  const sortsMembers = usePreference('sortsMembers');
  const { kind, members } = definition;
  const sections = [members.length > 0 && membersTitle(kind), kind !== 'directive' && 'Paths from root', 'Used by'];
  return (
    <div className="page-bar row">
      {sections.map(
        (title) =>
          title && (
            <button key={title} className="button quiet small" onClick={(event) => jump(event, title)}>
              {title.replace(' from root', '')}
            </button>
          ),
      )}
      <button
        className="button quiet small"
        aria-pressed={showsGraph}
        onClick={() => navigate({ showsGraph: !showsGraph }, 'replace')}
      >
        <Icon name="graph" />
        Graph
      </button>
      <button className="button quiet small page-bar-copy" onClick={() => copyDefinition(definition)}>
        <Icon name="copy" />
        Copy definition
      </button>
      <span className="spacer" />
      {members.length >= FILTER_FROM && (
        <input
          className="field small"
          type="search"
          aria-label={`Filter ${MEMBER_NAMES[kind]}s`}
          placeholder="Filter"
          spellCheck={false}
          value={filter}
          onChange={(event) => onFilter(event.target.value)}
        />
      )}
      {members.length > 2 && (
        <button
          className="button quiet small"
          aria-pressed={sortsMembers}
          title="Alphabetical order, in place of the source’s"
          onClick={() => preferences.setState({ sortsMembers: !sortsMembers })}
        >
          A–Z
        </button>
      )}
    </div>
  );
}

function jump({ currentTarget }: MouseEvent, title: string): void {
  const heading = currentTarget.closest('article')?.querySelector<HTMLElement>(`[data-section="${title}"] h2`);
  heading?.scrollIntoView({ block: 'start' });
  heading?.focus({ preventScroll: true });
}
