import { WithOperations } from '../../usage/WithOperations';
import './TypePage.css';
import { useState, type ReactNode } from 'react';
import { memberCoordinate, type Coordinate } from '../../../schema/coordinate';
import { findMember, hasFields, type Definition } from '../../../schema/model';
import { useShowsDetails } from '../../hooks/useAfterPaint';
import { useAbilities } from '../../hooks/useApp';
import { lazyComponent } from '../../ui/deferred/lazy';
import { Boundary } from '../../ui/states/Boundary';
import { MemberList } from '../members/MemberList';
import { PageActions } from '../page/PageActions';
import { PageBar } from './PageBar';

import { TypeHeader } from './TypeHeader';
import { TypeSummaries } from './TypeSummaries';
import { Relations } from '../lazyDetails';

const Graph = lazyComponent(async () => (await import('../../graph/Graph')).Graph);

interface Props {
  readonly definition: Definition;
  readonly target: Coordinate;
  readonly showsGraph: boolean;
}

export function TypePage({ definition, target, showsGraph }: Props): ReactNode {
  // A filter belongs to one address, so that it never hides the member that a link points to.
  const [filter, setFilter] = useState({ text: '', target });
  const filterText = filter.target === target ? filter.text : '';
  const showsDetails = useShowsDetails();
  const field = hasFields(definition) ? findMember(definition, target.member) : undefined;
  const { scrollPanes } = useAbilities();
  return (
    <article className="page">
      <TypeHeader definition={definition} />
      {/* An unfolded field has its own Copy as Markdown. */}
      {!(field && scrollPanes) && <PageActions coordinate={definition.name} />}
      {target.member === undefined && <WithOperations coordinate={definition.name} />}
      {target.member !== undefined && findMember(definition, target.member) === undefined && (
        <p className="type-page-gone" data-tone="warning">
          {definition.name} has no member named <code>{target.member}</code>.
        </p>
      )}
      <PageBar
        coordinate={field ? memberCoordinate(definition.name, field.name) : definition.name}
        definition={definition}
        showsGraph={showsGraph}
        filter={filterText}
        onFilter={(text) => setFilter({ text, target })}
      />
      {showsGraph && (
        <div ref={revealOnMount} className="type-page-graph">
          <Boundary resetKey={definition}>
            <Graph name={definition.name} />
          </Boundary>
        </div>
      )}
      <TypeSummaries title="Members" names={definition.unionMembers} />
      <MemberList definition={definition} target={target} filter={filterText} />
      {showsDetails && (
        <Boundary resetKey={definition}>
          <Relations definition={definition} />
        </Boundary>
      )}
    </article>
  );
}

/** The button sticks to the top, so the graph may be far above when it is pressed. */
function revealOnMount(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
