import { useMemo, type ReactNode } from 'react';
import { plural } from '../../schema/words';
import { Blocks } from '../common/Blocks';
import { CoordinateLink } from '../common/links';
import { Markdown } from '../common/Markdown';
import { useAnalysis } from '../common/useAsync';
import { Fold } from '../common/Fold';
import { Section } from './Section';

const OPEN_UP_TO = 15;

/** The types that no root reaches, and everything deprecated. */
export function LooseEnds(): ReactNode {
  const ends = useAnalysis('looseEnds');
  const unreachable = useMemo(() => ends?.unreachable.map((name) => ({ name })) ?? [], [ends]);
  if (ends === undefined) return null;
  const { deprecations } = ends;
  return (
    <>
      <Section title="Unreachable types">
        {unreachable.length === 0 ? (
          <p className="faint">None: a root leads to every type.</p>
        ) : (
          <Fold
            summary={`${plural(unreachable.length, 'type')} that no root leads to`}
            isOpenAtFirst={unreachable.length <= OPEN_UP_TO}
          >
            <Blocks items={unreachable} itemHeight={26}>
              {({ name }) => (
                <div key={name} className="page-line">
                  <CoordinateLink coordinate={name} />
                </div>
              )}
            </Blocks>
          </Fold>
        )}
      </Section>
      <Section title="Deprecated">
        {deprecations.length === 0 ? (
          <p className="faint">Nothing is marked as deprecated.</p>
        ) : (
          <Fold
            summary={plural(deprecations.length, 'deprecated element')}
            isOpenAtFirst={deprecations.length <= OPEN_UP_TO}
          >
            <Blocks items={deprecations} itemHeight={52}>
              {({ coordinate, reason }) => (
                <div key={coordinate} className="page-line deprecation-line">
                  <CoordinateLink coordinate={coordinate} />
                  <Markdown text={reason} />
                </div>
              )}
            </Blocks>
          </Fold>
        )}
      </Section>
    </>
  );
}
