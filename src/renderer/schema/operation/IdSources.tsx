import { Fragment, useCallback, type ReactNode } from 'react';
import { stepCoordinate } from '../../../analysis/graph/routes';
import { useAnalysis } from '../../hooks/useAsync';
import { TypeLink, useHrefs } from '../../ui/text/links';
import { Section } from '../page/Section';

export function IdSources({ coordinate }: { readonly coordinate: string }): ReactNode {
  const hrefOf = useHrefs('schema');
  const sources = useAnalysis(useCallback((analyser) => analyser.idSources(coordinate), [coordinate]));
  if (!sources?.length) return null;
  return (
    <Section title="Where the IDs come from">
      <dl className="id-sources">
        {sources.map(({ path, type, steps }) => (
          <Fragment key={path}>
            <dt>
              <code>
                {/* A long path wraps after a dot, not within a name. */}
                {path.split(/(?<=\.)/).map((part, position) => (
                  <Fragment key={position}>
                    {position > 0 && <wbr />}
                    {part}
                  </Fragment>
                ))}
              </code>
            </dt>{' '}
            <dd>
              <TypeLink name={type} /> {steps.length > 0 && <span className="faint">from </span>}
              {steps.map((step, position) => (
                <Fragment key={stepCoordinate(step)}>
                  {position > 0 && (step.kind === 'fragment' ? ' as ' : ' → ')}
                  <a className="coordinate-link" href={hrefOf(stepCoordinate(step))} title={stepCoordinate(step)}>
                    {step.name}
                  </a>
                </Fragment>
              ))}{' '}
            </dd>
          </Fragment>
        ))}
      </dl>
    </Section>
  );
}
