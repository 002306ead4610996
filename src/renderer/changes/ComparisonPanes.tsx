import { useCallback, useMemo, useRef, type ReactNode } from 'react';
import { describeCount } from '../../analysis/changes/describeCount';
import { countChanges, describeAffected, groupChanges } from '../../analysis/reports/changeGroups';
import { changesMarkdown } from '../../analysis/reports/changesMarkdown';
import type { Side } from '../../state/library/library';
import { useAddress, useApp, useOpenSchema, useSchemaState } from '../hooks/useApp';
import { useAsync } from '../hooks/useAsync';
import { Icon } from '../ui/controls/Icon';
import { Empty } from '../ui/states/Empty';
import { ProblemText } from '../ui/states/ProblemText';
import { AdviceSection } from './AdviceSection';
import { ChangeSection } from './ChangeSection';
import { SdlDiff, type DiffHandle } from './SdlDiff';

interface Props {
  readonly from: Side;
  readonly to: Side;
  readonly describe: (side: Side) => string;
  readonly queryOf: (side: Side) => string | undefined;
}

export function ComparisonPanes({ from, to, describe, queryOf }: Props): ReactNode {
  const { output } = useApp();
  const open = useOpenSchema();
  const variant = useAddress((address) => address.variant);
  const operations = useSchemaState((state) => state.operations);
  const diffRef = useRef<DiffHandle>(null);
  // While Watch brings a newer snapshot, the last comparison stays, and so does its scroll.
  const { value, problem, isPending } = useAsync(
    useCallback(
      async () => ({ ...(await open.worker().compare(from, to, variant, operations)), from, to, operations }),
      [open, from, to, variant, operations],
    ),
  );
  const groups = useMemo(() => groupChanges(value?.changes ?? []), [value]);
  if (isPending && value === undefined) return <Empty title="Comparing…" />;
  if (value === undefined) return <div className="changes-problem">{problem && <ProblemText problem={problem} />}</div>;
  const { changes, advice, diff } = value;
  const labels = [describe(value.from), describe(value.to)] as const;
  const queries = { from: queryOf(value.from), to: queryOf(value.to) };
  const gaps = value.gaps.map(({ message, details }) => (
    <ProblemText
      key={message}
      problem={{ title: message, quote: details.join('\n'), advice: 'A change there may be missed, or be none.' }}
    />
  ));
  if (changes.length === 0 && diff.length === 0) {
    if (gaps.length > 0) return <Empty title="No changes in what could be read">{gaps}</Empty>;
    return <Empty title="No changes">The two have the same sorted SDL.</Empty>;
  }

  const reveal = (coordinate: string): void => diffRef.current?.reveal(coordinate);
  const sections = (areSafe: boolean): ReactNode =>
    groups
      .filter(([group]) => (group === 'safe') === areSafe)
      .map(([group, own]) => (
        <ChangeSection
          key={group}
          group={group}
          changes={own}
          queries={queries}
          knowsAllOperations={value.knowsAllOperations}
          onReveal={reveal}
        />
      ));

  return (
    <div className="comparison">
      <div className="change-list scroller" tabIndex={0} role="group" aria-label="List of changes">
        <div className="row">
          <output className="spacer change-list-count">
            {describeAffected(changes) ?? describeCount(countChanges(changes))}
          </output>
          <button
            className="button small"
            onClick={() =>
              output.copy(
                'the report',
                open
                  .analyser(variant)
                  .topics()
                  .then((topics) => changesMarkdown(changes, { labels, topics, advice, doubts: value.gaps })),
              )
            }
          >
            <Icon name="copy" />
            Copy as Markdown
          </button>
        </div>
        {gaps}
        {value.operations && !value.knowsAllOperations && (
          <p className="faint">
            Some of your operations could not be read in full, and may be affected too. Usage lists them.
          </p>
        )}
        {changes.length === 0 && (
          <p className="faint">
            The text differs only in how values are written, or in facts that one source could not report.
          </p>
        )}
        {sections(false)}
        {advice.length > 0 && <AdviceSection advice={advice} query={queries.to} onReveal={reveal} />}
        {sections(true)}
      </div>
      <SdlDiff ref={diffRef} runs={diff} />
    </div>
  );
}
