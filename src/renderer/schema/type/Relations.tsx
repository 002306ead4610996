import { useCallback, useMemo, type ReactNode } from 'react';
import { REFERENCE_KINDS, type Reference, type ReferenceKind } from '../../../analysis/graph/references';
import { addTo } from '../../../common/data/addTo';
import { formatNumber } from '../../../common/text/wording';
import type { Definition } from '../../../schema/model';
import { usePreference } from '../../hooks/useApp';
import { useAnalysis } from '../../hooks/useAsync';
import { Fold } from '../../ui/controls/Fold';
import { Blocks } from '../../ui/deferred/Blocks';
import { Excerpt } from '../../ui/deferred/Excerpt';
import { CoordinateLink } from '../../ui/text/links';
import { Section } from '../page/Section';
import { Operations } from './Operations';
import { Paths } from './Paths';

const GROUP_TITLES: Readonly<Record<ReferenceKind, string>> = {
  implementer: 'Types that implement it',
  field: 'Fields that return it',
  argument: 'Arguments that take it',
  inputField: 'Input fields that take it',
  union: 'Unions that hold it',
  application: 'Applied to',
};

/** How a type stands to the rest of the schema. The worker answers, so it comes after the page. */
export function Relations({ definition }: { readonly definition: Definition }): ReactNode {
  return (
    <>
      <Operations name={definition.name} />
      {definition.kind !== 'directive' && <Paths name={definition.name} />}
      <UsedBy name={definition.name} />
    </>
  );
}

export function UsedBy({ name }: { readonly name: string }): ReactNode {
  const references = useAnalysis(useCallback((analyser) => analyser.references(name), [name]));
  const hidesDeprecated = usePreference('hidesDeprecated');
  const groups = useMemo(() => {
    const shown = references?.filter(({ isDeprecated }) => !(hidesDeprecated && isDeprecated)) ?? [];
    const found = new Map<string, Reference[]>(REFERENCE_KINDS.map((kind) => [kind, []]));
    // A directive's uses are grouped by its arguments.
    for (const reference of shown)
      addTo(found, reference.applied?.includes('(') ? reference.applied : reference.kind, reference);
    return [...found].filter(([, members]) => members.length > 0).map(([kind, members]) => ({ kind, members }));
  }, [references, hidesDeprecated]);
  const unused = name.startsWith('@')
    ? 'It is applied nowhere that the source shows. Plain introspection does not tell where a directive is applied.'
    : 'Nothing uses it.';
  const count = groups.reduce((sum, { members }) => sum + members.length, 0);
  return (
    <Section title="Used by" count={references && count}>
      {references && count === 0 && (
        <p className="faint">
          {references.length === 0 ? unused : 'Only deprecated members use it, and they are hidden.'}
        </p>
      )}
      <Blocks items={groups} itemHeight={120}>
        {({ kind, members }) => (
          <Fold
            key={kind}
            isOpenAtFirst
            summary={
              <>
                {GROUP_TITLES[kind as ReferenceKind] ?? <code className="applied">{kind}</code>}{' '}
                <span className="count">{formatNumber(members.length)}</span>
              </>
            }
          >
            <Excerpt items={members} itemHeight={26}>
              {(reference) => <ReferenceLine key={reference.coordinate} reference={reference} />}
            </Excerpt>
          </Fold>
        )}
      </Blocks>
    </Section>
  );
}

function ReferenceLine({
  reference: { coordinate, type, isDeprecated },
}: {
  readonly reference: Reference;
}): ReactNode {
  return (
    <div className="page-line">
      <CoordinateLink coordinate={coordinate} />
      {type !== undefined && <code>: {type}</code>}{' '}
      {isDeprecated && (
        <span className="badge" data-tone="warning">
          Deprecated
        </span>
      )}{' '}
    </div>
  );
}
