import { formatNumber } from '../../common/text/wording';
import { Blocks } from '../ui/deferred/Blocks';
import { Fold } from '../ui/controls/Fold';
import { Section } from '../schema/page/Section';
import { addTo } from '../../common/data/addTo';
import { memberCoordinate } from '../../schema/coordinate';
import { rootOperation } from '../../schema/model';
import type { TypeCoverage } from '../../analysis/usage/coverage';
import { useTypeIndex } from '../hooks/useApp';
import { useTopics } from '../hooks/useTopics';
import { useHrefs } from '../ui/text/links';
import { useUsage } from './useUsage';
import { type ReactNode, useCallback, useMemo, type CSSProperties } from 'react';

/** What the operations use and what they do not, by topic and by type. */
export function Coverage(): ReactNode {
  const coverage = useUsage(useCallback((usage) => usage.coverage(), []));
  const topics = useTopics();
  const { roots } = useTypeIndex().head;
  const groups = useMemo(() => {
    const owners = new Map(
      topics?.flatMap(({ name, types, operations }) =>
        [...types, ...operations.map(({ coordinate }) => coordinate)].map((one) => [one, name] as const),
      ),
    );
    const found = new Map<string, TypeCoverage[]>(topics?.map(({ name }) => [name, []]));
    for (const type of coverage ?? []) {
      // A root's fields are spread over the topics.
      const topicOf = (member: string): string =>
        owners.get(rootOperation(roots, type.name) ? memberCoordinate(type.name, member) : type.name) ?? '';
      for (const topic of new Set([...type.used, ...type.possible, ...type.unused].map(topicOf))) {
        const own = (members: readonly string[]): string[] => members.filter((member) => topicOf(member) === topic);
        addTo(found, topic, {
          name: type.name,
          used: own(type.used),
          possible: own(type.possible),
          unused: own(type.unused),
        });
      }
    }
    return [...found].map(([name, types]) => [name, types.toSorted((a, b) => b.used.length - a.used.length)] as const);
  }, [coverage, topics, roots]);
  if (coverage === undefined || topics === undefined) return null;

  return (
    <Section title="Coverage">
      <p className="faint">
        This speaks only for these operations: other clients may use the rest. Fields, input fields and enum values
        count.
      </p>
      {topics.length === 0 ? (
        <Types types={groups[0]?.[1] ?? []} />
      ) : (
        groups.map(([name, types]) => (
          <Fold
            key={name}
            isOpenAtFirst={false}
            summary={<Share label={name || 'Inputs, enums and helper types'} types={types} />}
          >
            <Types types={types} />
          </Fold>
        ))
      )}
    </Section>
  );
}

function Types({ types }: { readonly types: readonly TypeCoverage[] }): ReactNode {
  return (
    <Blocks items={types} itemHeight={26}>
      {(type) => (
        <Fold
          key={type.name}
          className="coverage-type"
          isOpenAtFirst={false}
          summary={<Share label={<code>{type.name}</code>} types={[type]} />}
        >
          <Members title="Used" type={type.name} names={type.used} />
          <Members title="May be used" type={type.name} names={type.possible} />
          <Members title="Not used" type={type.name} names={type.unused} />
        </Fold>
      )}
    </Blocks>
  );
}

function Share({ label, types }: { readonly label: ReactNode; readonly types: readonly TypeCoverage[] }): ReactNode {
  const count = (key: 'used' | 'possible' | 'unused'): number => types.reduce((sum, type) => sum + type[key].length, 0);
  const [used, possible] = [count('used'), count('possible')];
  const all = used + possible + count('unused');
  return (
    <span className="coverage-share">
      <span className="clipped spacer">{label}</span>{' '}
      <span className="count">
        {formatNumber(used)} of {formatNumber(all)}
        {possible > 0 && `, and ${formatNumber(possible)} may be`}
      </span>
      <span
        className="coverage-bar"
        style={
          { '--used': `${(100 * used) / all}%`, '--possible': `${(100 * (used + possible)) / all}%` } as CSSProperties
        }
      />
    </span>
  );
}

function Members({
  title,
  type,
  names,
}: {
  readonly title: string;
  readonly type: string;
  readonly names: readonly string[];
}): ReactNode {
  const hrefOf = useHrefs('schema');
  if (names.length === 0) return null;
  return (
    <p className="coverage-members">
      <span className="count">{title}</span>
      {names.map((name) => (
        <a key={name} className="coordinate-link" href={hrefOf(memberCoordinate(type, name))}>
          {name}
        </a>
      ))}
    </p>
  );
}
