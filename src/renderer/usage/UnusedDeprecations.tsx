import type { ReactNode } from 'react';
import { ONLY_THESE_OPERATIONS, type DeprecationUse } from '../../analysis/usage/deprecationUse';
import { plural } from '../../common/text/wording';
import { Section } from '../schema/page/Section';
import { Fold } from '../ui/controls/Fold';
import { Excerpt } from '../ui/deferred/Excerpt';
import { CoordinateLink } from '../ui/text/links';

/** What could be deleted, and what only may be. The named ones are listed with their lines, under "Deprecated". */
export function UnusedDeprecations({ deprecations }: { readonly deprecations: readonly DeprecationUse[] }): ReactNode {
  const [unused = [], possible = []] = ['none', 'possible'].map((use) => deprecations.filter((one) => one.use === use));
  return (
    <>
      {unused.length > 0 && (
        <Section title="Unused deprecations" count={unused.length}>
          <p className="faint">{ONLY_THESE_OPERATIONS}</p>
          <Reasons deprecations={unused} />
        </Section>
      )}
      {possible.length > 0 && (
        <Section title="May be in use" count={possible.length}>
          <Fold
            summary={`${plural(possible.length, 'deprecation')} that a variable could carry, or an interface selects`}
            isOpenAtFirst={false}
          >
            <Reasons deprecations={possible} />
          </Fold>
        </Section>
      )}
    </>
  );
}

function Reasons({ deprecations }: { readonly deprecations: readonly DeprecationUse[] }): ReactNode {
  return (
    <Excerpt items={deprecations} itemHeight={28}>
      {({ coordinate, reason }) => (
        <div key={coordinate} className="type-summary">
          <CoordinateLink coordinate={coordinate} />{' '}
          <span className="clipped faint" title={reason}>
            {reason}
          </span>
        </div>
      )}
    </Excerpt>
  );
}
