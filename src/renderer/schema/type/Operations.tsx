import { CopyWithOperations } from './CopyWithOperations';
import { useCallback, type ReactNode } from 'react';
import type { RootFieldOfType } from '../../../analysis/graph/rootFields';
import { formatNumber } from '../../../common/text/wording';
import { rootOperation } from '../../../schema/model';
import { usePreference, useTypeIndex } from '../../hooks/useApp';
import { useAnalysis } from '../../hooks/useAsync';
import { Fold } from '../../ui/controls/Fold';
import { Blocks } from '../../ui/deferred/Blocks';
import { CoordinateLink } from '../../ui/text/links';
import { Section } from '../page/Section';

const GROUPS: Readonly<Record<string, (field: RootFieldOfType) => boolean>> = {
  'Queries that return it': ({ operation }) => operation === 'query',
  'Mutations that change it': ({ operation, namesType }) => operation === 'mutation' && namesType,
  'Mutations that return it': ({ operation, namesType }) => operation === 'mutation' && !namesType,
  'Subscriptions that send it': ({ operation }) => operation === 'subscription',
};

export function Operations({ name }: { readonly name: string }): ReactNode {
  const fields = useAnalysis(useCallback((analyser) => analyser.rootFields(name), [name]));
  const hidesDeprecated = usePreference('hidesDeprecated');
  const shown = fields?.filter(({ isDeprecated }) => !(hidesDeprecated && isDeprecated));
  const typeIndex = useTypeIndex();
  const kind = rootOperation(typeIndex.head.roots, name) ? undefined : typeIndex.kindOf(name);
  if (shown === undefined || (shown.length === 0 && kind !== 'object')) return null;
  return (
    <Section title="Operations" count={shown.length}>
      {shown.length === 0 && (
        <p className="faint">
          {fields?.length
            ? 'Only deprecated root fields give it, and they are hidden.'
            : 'No root field gives it directly.'}
        </p>
      )}
      {Object.entries(GROUPS).map(([title, holds]) => {
        const own = shown.filter(holds);
        return (
          own.length > 0 && (
            <Fold
              key={title}
              isOpenAtFirst
              summary={
                <>
                  {title} <span className="count">{formatNumber(own.length)}</span>
                </>
              }
            >
              <Blocks items={own} itemHeight={28}>
                {({ coordinate, summary }) => (
                  <div key={coordinate} className="type-summary page-line">
                    <CoordinateLink coordinate={coordinate} />
                    <span className="clipped faint">{summary}</span>
                  </div>
                )}
              </Blocks>
            </Fold>
          )
        );
      })}
      {shown.length > 0 && (
        <p>
          <CopyWithOperations type={name} />
        </p>
      )}
    </Section>
  );
}
