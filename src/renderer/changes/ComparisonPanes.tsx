import { useCallback, type ReactNode } from 'react';
import { describeCount } from '../../analysis/changes/describeCount';
import { countChanges, markdownReport } from '../../analysis/changes/report';
import { SEVERITIES } from '../../analysis/changes/rules';
import { copy } from '../../state/handOver';
import { compare, type Side } from '../../state/library';
import { Empty } from '../ui/states/Empty';
import { Icon } from '../ui/Icon';
import { ProblemText } from '../ui/states/ProblemText';
import { useAsync } from '../hooks/useAsync';
import { ChangeSection, type LinkQueries } from './ChangeSection';
import { SdlDiff } from './SdlDiff';

interface Props {
  readonly from: Side;
  readonly to: Side;
  readonly labels: readonly [string, string];
  readonly queries: LinkQueries;
}

export function ComparisonPanes({ from, to, labels, queries }: Props): ReactNode {
  const { value, problem, isPending } = useAsync(useCallback((signal) => compare(from, to, signal), [from, to]));
  if (isPending) return <Empty title="Comparing…" />;
  if (value === undefined) return <div className="changes-problem">{problem && <ProblemText problem={problem} />}</div>;
  const { changes, diff } = value;
  if (changes.length === 0 && diff.length === 0)
    return <Empty title="No changes">The two have the same sorted SDL.</Empty>;

  return (
    <div className="comparison">
      <div className="change-list scroller" tabIndex={0} role="group" aria-label="List of changes">
        <div className="row">
          <output className="spacer change-list-count">{describeCount(countChanges(changes))}</output>
          <button className="button small" onClick={() => void copy('the report', markdownReport(changes, ...labels))}>
            <Icon name="copy" />
            Copy as Markdown
          </button>
        </div>
        {changes.length === 0 && (
          <p className="faint">The text differs only in facts that one of the two sources could not report.</p>
        )}
        {SEVERITIES.map((severity) => (
          <ChangeSection key={severity} severity={severity} changes={changes} queries={queries} />
        ))}
      </div>
      <SdlDiff runs={diff} />
    </div>
  );
}
