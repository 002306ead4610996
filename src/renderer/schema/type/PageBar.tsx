import { use, type ReactNode } from 'react';
import { MEMBER_NAMES } from '../../../schema/kindNames';
import type { Definition } from '../../../schema/model';
import { copyDefinition } from '../../../state/share';
import { useApp, usePreference } from '../../hooks/useApp';
import { Icon } from '../../ui/Icon';
import { AnchorsContext } from '../anchors';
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
  const app = useApp();
  const { preferences, navigation } = app;
  const anchors = use(AnchorsContext);
  const jumpTo = (title: string): void => {
    const heading = anchors.sections.get(title);
    heading?.scrollIntoView({ block: 'start' });
    heading?.focus({ preventScroll: true });
  };
  const sortsMembers = usePreference('sortsMembers');
  const { kind, members } = definition;
  const sections = [members.length > 0 && membersTitle(kind), kind !== 'directive' && 'Paths from root', 'Used by'];
  return (
    <div className="page-bar row">
      {sections.map(
        (title) =>
          title && (
            <button key={title} className="button quiet small" onClick={() => jumpTo(title)}>
              {title.replace(' from root', '')}
            </button>
          ),
      )}
      <button
        className="button quiet small"
        aria-pressed={showsGraph}
        onClick={() => navigation.navigate({ showsGraph: !showsGraph }, 'replace')}
      >
        <Icon name="graph" />
        Graph
      </button>
      <button className="button quiet small page-bar-copy" onClick={() => copyDefinition(app, definition)}>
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
          onClick={() => preferences.set({ sortsMembers: !sortsMembers })}
        >
          A–Z
        </button>
      )}
    </div>
  );
}
