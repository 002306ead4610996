import { useId, useMemo, type ReactNode } from 'react';
import { reasonFor, remarksOn, severityOf, type Change } from '../../analysis/changes/rules';
import type { ChangeGroup } from '../../analysis/reports/changeGroups';
import { addTo } from '../../common/data/addTo';
import { capitalize, formatNumber, listSome } from '../../common/text/wording';
import { Fold } from '../ui/controls/Fold';
import { Blocks } from '../ui/deferred/Blocks';
import { ChangedCoordinate } from './ChangedCoordinate';

const TONES: Readonly<Record<ChangeGroup, string>> = {
  breaking: 'danger',
  deprecated: 'warning',
  dangerous: 'warning',
  safe: 'success',
};

/** Larger groups start closed, so that thousands of changes read as a table of contents. */
const OPEN_UP_TO = 30;

/** Values longer than this go on lines of their own. */
const INLINE_UP_TO = 40;

/** What ends a link into each side of the comparison. A file has none. */
export type LinkQueries = Readonly<Record<'from' | 'to', string | undefined>>;

interface Props {
  readonly group: ChangeGroup;
  readonly changes: readonly Change[];
  readonly queries: LinkQueries;
  readonly knowsAllOperations: boolean;
  readonly onReveal: (coordinate: string) => void;
}

/** The changes of one group, folded by what happened and why it matters. */
export function ChangeSection({ group: title, changes, queries, knowsAllOperations, onReveal }: Props): ReactNode {
  const id = useId();
  const groups = useMemo(() => {
    const found = new Map<string, Change[]>();
    for (const change of changes)
      addTo(found, `${change.what} ${change.rule} ${Boolean(change.affected?.length)}`, change);
    return [...found];
  }, [changes]);
  return (
    <section className="change-section" aria-labelledby={id} data-tone={TONES[title]}>
      <h2 id={id}>
        {capitalize(title)} <span className="count">{formatNumber(changes.length)}</span>
      </h2>
      {groups.map(([key, group]) => (
        <Fold
          key={key}
          isOpenAtFirst={group.length <= OPEN_UP_TO || Boolean(group[0]?.affected?.length)}
          summary={<GroupSummary group={group} knowsAllOperations={knowsAllOperations} />}
        >
          <Blocks items={group} itemHeight={26}>
            {(change, index) => (
              <ChangeLine
                key={index}
                onReveal={() => onReveal(change.coordinate)}
                change={change}
                query={change.isGone ? queries.from : queries.to}
              />
            )}
          </Blocks>
        </Fold>
      ))}
    </section>
  );
}

function GroupSummary({
  group: [first, ...others],
  knowsAllOperations,
}: {
  readonly group: readonly Change[];
  readonly knowsAllOperations: boolean;
}): ReactNode {
  return (
    <>
      {first?.what} <span className="count">{formatNumber(others.length + 1)}</span>{' '}
      <span className="change-reason">
        {first && reasonFor(first)}{' '}
        {knowsAllOperations &&
          first?.affected?.length === 0 &&
          severityOf(first) !== 'safe' &&
          'None of yours is affected.'}
      </span>
    </>
  );
}

function ChangeLine({
  change,
  query,
  onReveal,
}: {
  readonly change: Change;
  readonly query?: string;
  readonly onReveal: () => void;
}): ReactNode {
  const { coordinate, from, to, affected = [] } = change;
  const isLong = (from?.length ?? 0) + (to?.length ?? 0) > INLINE_UP_TO;
  const remarks = remarksOn(change, String).join(' ');
  return (
    <div className="change" data-long={isLong} onClick={onReveal}>
      <ChangedCoordinate coordinate={coordinate} query={query} /> {from !== undefined && <del>{from}</del>}
      {from !== undefined && to !== undefined && <span> → </span>}
      {to !== undefined && <ins>{to}</ins>} {remarks && <p className="change-remark">{remarks} </p>}
      {[false, true].map((isPossible) => {
        const own = affected.filter((one) => one.isPossible === isPossible);
        return (
          own.length > 0 && (
            <p
              key={String(isPossible)}
              className="change-affected"
              title={own
                .slice(0, 40)
                .map(({ name, file, line }) => `${name} (${file}:${line})`)
                .join('\n')}
            >
              {isPossible ? 'May affect' : 'Affects'} {listSome(own.map(({ name }) => name))}{' '}
            </p>
          )
        );
      })}
    </div>
  );
}
