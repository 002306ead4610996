import { useCallback, type ReactNode } from 'react';
import { plural } from '../../../common/text/wording';
import { useAbilities } from '../../hooks/useApp';
import { useAnalysis } from '../../hooks/useAsync';
import { Fold } from '../../ui/controls/Fold';
import { Blocks } from '../../ui/deferred/Blocks';
import { Excerpt } from '../../ui/deferred/Excerpt';
import { Markdown } from '../../ui/markdown/Markdown';
import { CoordinateLink } from '../../ui/text/links';
import { Section } from '../page/Section';

const OPEN_UP_TO = 15;

/** The types that no root reaches, and everything deprecated. */
export function UnreachableAndDeprecated(): ReactNode {
  const ends = useAnalysis(useCallback((analyser) => analyser.unreachableAndDeprecated(), []));
  const { inspect } = useAbilities();
  if (ends === undefined) return null;
  const { unreachable, deprecations } = ends;
  return (
    <>
      {inspect && (
        <Section title="Unreachable types">
          {unreachable.length === 0 ? (
            <p className="faint">None: a root leads to every type.</p>
          ) : (
            <Fold
              summary={`${plural(unreachable.length, 'type')} that no root leads to`}
              isOpenAtFirst={unreachable.length <= OPEN_UP_TO}
            >
              <Blocks items={unreachable} itemHeight={26}>
                {(name) => (
                  <div key={name} className="page-line">
                    <CoordinateLink coordinate={name} />
                  </div>
                )}
              </Blocks>
            </Fold>
          )}
        </Section>
      )}
      {(inspect || deprecations.length > 0) && (
        <Section title="Deprecated">
          {deprecations.length === 0 ? (
            <p className="faint">Nothing is marked as deprecated.</p>
          ) : (
            <Fold
              summary={plural(deprecations.length, 'deprecated element')}
              isOpenAtFirst={deprecations.length <= OPEN_UP_TO}
            >
              <Excerpt items={deprecations} itemHeight={52}>
                {({ coordinate, reason }) => (
                  <div key={coordinate} className="page-line deprecation-line">
                    <CoordinateLink coordinate={coordinate} />
                    <Markdown text={reason} />
                  </div>
                )}
              </Excerpt>
            </Fold>
          )}
        </Section>
      )}
    </>
  );
}
