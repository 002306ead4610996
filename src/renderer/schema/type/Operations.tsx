import { CopyWithOperations } from './CopyWithOperations';
import { useCallback, type ReactNode } from 'react';
import { formatNumber } from '../../../common/text/wording';
import { OPERATIONS, rootOperation, type Operation } from '../../../schema/model';
import { usePreference, useTypeIndex } from '../../hooks/useApp';
import { useAnalysis } from '../../hooks/useAsync';
import { Fold } from '../../ui/controls/Fold';
import { Blocks } from '../../ui/deferred/Blocks';
import { CoordinateLink } from '../../ui/text/links';
import { Section } from '../page/Section';

const TITLES: Readonly<Record<Operation, string>> = {
  query: 'Queries that return it',
  mutation: 'Mutations that change it',
  subscription: 'Subscriptions that send it',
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
      {shown.length === 0 && <p className="faint">No root field gives it directly.</p>}
      {OPERATIONS.map((operation) => {
        const own = shown.filter((field) => field.operation === operation);
        return (
          own.length > 0 && (
            <Fold
              key={operation}
              isOpenAtFirst
              summary={
                <>
                  {TITLES[operation]} <span className="count">{formatNumber(own.length)}</span>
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
