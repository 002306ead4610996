import './document.css';
import { useImperativeHandle, useMemo, useRef, type ReactNode } from 'react';
import { groupByAction } from '../../analysis/topics/groupByAction';
import { OPERATIONS } from '../../schema/model';
import { pageCoordinate } from '../../state/navigation/pages';
import { useAddress, useApp, useTypeIndex } from '../hooks/useApp';
import { useShell } from '../hooks/useShell';
import { useTopics } from '../hooks/useTopics';
import { groupTypes } from '../list/listRows';
import { useHrefs } from '../ui/text/links';

/** A longer list would make every page grow with the schema. */
const MOST_LISTED = 100;

/** A published site's sidebar, with script and without: the guides, the topics, and what else is short enough to list. */
export function Contents(): ReactNode {
  const typeIndex = useTypeIndex();
  const { site, platform } = useApp();
  const { guides = [], topics = [], roots: owners = [] } = site.pages ?? {};
  const address = useAddress();
  const current = address.coordinate && pageCoordinate({ roots: owners }, address.coordinate);
  const hrefOf = useHrefs('schema');
  const { fileUrl } = platform.addressBar;
  const openTopic = useTopics()
    ?.filter(({ operations }) => operations.length <= MOST_LISTED)
    .find(({ name, operations }) => name === address.topic || operations.some((one) => one.coordinate === current));
  const list = useRef<HTMLDivElement>(null);
  useImperativeHandle(useShell().typeListRef, () => ({
    focus: () =>
      (list.current?.querySelector<HTMLElement>('[aria-current]') ?? list.current?.querySelector('a'))?.focus(),
    hasFocus: () => list.current?.contains(document.activeElement) === true,
  }));
  const roots = [...new Set(OPERATIONS.flatMap((operation) => typeIndex.head.roots[operation] ?? []))];
  const isSmall = typeIndex.size <= MOST_LISTED;
  const kinds = useMemo(
    () => (isSmall ? [...groupTypes(typeIndex, { filter: '', hidesDeprecated: false, hidesHelpers: false })] : []),
    [typeIndex, isSmall],
  );

  const link = (text: string, href: string, isCurrent: boolean, className?: string): ReactNode => (
    <a key={href} className={className} href={href} aria-current={isCurrent ? 'page' : undefined}>
      {text}
    </a>
  );
  const operationLinks = (operations: readonly { name: string; coordinate: string }[]): ReactNode =>
    operations.map(({ name, coordinate }) => link(name, hrefOf(coordinate), coordinate === current, 'inner'));
  const typeLink = (name: string): ReactNode => link(name, hrefOf(name), name === current);
  const fieldsOf = (root: string): { name: string; coordinate: string }[] => {
    const { members = [] } = typeIndex.definition(root) ?? {};
    return members.length > MOST_LISTED ? [] : members.map(({ name }) => ({ name, coordinate: `${root}.${name}` }));
  };
  return (
    <div ref={list} className="type-list contents scroller">
      <nav aria-label="Guides">
        {link('Overview', hrefOf(), (current ?? address.topic ?? address.guide) === undefined)}
        {guides.map(([title, file]) => link(title, fileUrl(file), file === address.guide))}
      </nav>
      <nav aria-label="Types">
        <Group
          title="Topics"
          links={topics.map(([name, file]) => [
            link(name, fileUrl(file), name === address.topic),
            name === openTopic?.name && operationLinks(groupByAction(openTopic.operations).flatMap(([, own]) => own)),
          ])}
        />
        <Group
          title="Roots"
          links={roots.map((root) => [typeLink(root), topics.length === 0 && operationLinks(fieldsOf(root))])}
        />
        {kinds.map(([title, rows]) => (
          <Group key={title} title={title} links={rows.map(({ name }) => typeLink(name))} />
        ))}
      </nav>
    </div>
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
