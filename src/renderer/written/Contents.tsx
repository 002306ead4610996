import type { ReactNode } from 'react';
import { OPERATIONS } from '../../schema/model';
import { useAddress, useTypeIndex } from '../hooks/useApp';
import { useTopicHref, useTopics } from '../hooks/useTopics';
import { groupTypes } from '../list/listRows';
import { useHrefs } from '../ui/text/links';

/** A longer list would make every page grow with the schema. */
const MOST_TYPES = 100;

/** What stands in a written page where the app has its type list: the roots, and the topics or a few types. */
export function Contents(): ReactNode {
  const typeIndex = useTypeIndex();
  const topics = useTopics() ?? [];
  const { coordinate, topic } = useAddress();
  const [hrefOf, topicHref] = [useHrefs('schema'), useTopicHref()];
  const roots = [...new Set(OPERATIONS.flatMap((operation) => typeIndex.head.roots[operation] ?? []))];
  const kinds =
    topics.length === 0 && typeIndex.size <= MOST_TYPES
      ? groupTypes(typeIndex, { filter: '', hidesDeprecated: false, hidesHelpers: false })
      : [];
  const typeLink = (name: string): ReactNode => (
    <a
      key={name}
      className="dot"
      data-kind={typeIndex.kindOf(name)}
      href={hrefOf(name)}
      aria-current={name === coordinate ? 'page' : undefined}
    >
      <span className="clipped">{name}</span>
    </a>
  );
  return (
    <nav className="type-list" aria-label="Contents">
      <div className="type-list-head">
        <span className="spacer" />
        <a className="button quiet small" href={hrefOf()}>
          Overview
        </a>
      </div>
      <div className="type-rows scroller">
        <Group title="Roots" links={roots.map(typeLink)} />
        <Group
          title="Topics"
          links={topics.map(({ name }) => (
            <a key={name} href={topicHref(name)} aria-current={name === topic ? 'page' : undefined}>
              <span className="clipped">{name}</span>
            </a>
          ))}
        />
        {Array.from(kinds, ([title, rows]) => (
          <Group key={title} title={title} links={rows.map(({ name }) => typeLink(name))} />
        ))}
      </div>
    </nav>
  );
}

function Group({ title, links }: { readonly title: string; readonly links: readonly ReactNode[] }): ReactNode {
  return (
    links.length > 0 && (
      <>
        <strong>{title}</strong>
        {links}
      </>
    )
  );
}
