import './Paths.css';
import { Fragment, useCallback, type ReactNode } from 'react';
import { stepCoordinate, type Route } from '../../../analysis/graph/routes';
import { formatNumber } from '../../../common/text/wording';
import { withoutViewParameters } from '../../../state/navigation/address';
import { useAddress, useApp } from '../../hooks/useApp';
import { useAnalyser, useAnalysis } from '../../hooks/useAsync';
import { IconButton } from '../../ui/controls/Icon';
import { CoordinateLink } from '../../ui/text/links';
import { Section } from '../page/Section';

/** Of a longer route, this many steps show at each end. */
const END_STEPS = 10;

export function Paths({ name }: { readonly name: string }): ReactNode {
  const routes = useAnalysis(useCallback((analyser) => analyser.routes(name), [name]));
  const root = routes?.find(({ steps }) => steps.length === 0);
  return (
    <Section title="Paths from root">
      {routes?.length === 0 && <p className="faint">No root leads a client to this type.</p>}
      {root ? (
        <p className="faint">
          This is the {root.operation} root: every {root.operation} starts here.
        </p>
      ) : (
        <ol>
          {routes?.map((route, index) => (
            <Path key={index} type={name} route={route} index={index} />
          ))}
        </ol>
      )}
    </Section>
  );
}

function Path({
  type,
  route: { steps },
  index,
}: {
  readonly type: string;
  readonly route: Route;
  readonly index: number;
}): ReactNode {
  const { output, navigation, site } = useApp();
  const address = useAddress();
  const analyser = useAnalyser();
  const skipped = Math.max(0, steps.length - 2 * END_STEPS);
  const copyOperation = (): void =>
    output.copy(
      'the operation',
      analyser.operation(type, index).then((operation) => operation?.query ?? ''),
    );
  return (
    <li className="path">
      <span className="path-steps">
        {steps.toSpliced(END_STEPS, skipped).map((step, position) => (
          <Fragment key={position}>
            {position > 0 && ' → '}
            {position === END_STEPS && skipped > 0 && `${formatNumber(skipped)} more steps → `}
            {step.kind === 'fragment' && <code>...&nbsp;on&nbsp;</code>}
            <CoordinateLink coordinate={stepCoordinate(step)} />
          </Fragment>
        ))}{' '}
      </span>
      <IconButton icon="copy" label={`Copy path ${index + 1} as an operation`} onClick={copyOperation} />
      <a
        className="button quiet small"
        href={navigation.href({ ...withoutViewParameters(address), view: 'run', coordinate: type, path: index })}
        hidden={!site.views.includes('run')}
        aria-label={`Try it: path ${index + 1}`}
      >
        Try it
      </a>
    </li>
  );
}
