import './Overview.css';
import { use, useMemo, type ReactNode } from 'react';
import { formatNumber, plural } from '../../../common/wording';
import { isBuiltInName } from '../../../schema/builtIns';
import { KIND_NAMES } from '../../../schema/kindNames';
import { KINDS, OPERATIONS, type Operation } from '../../../schema/model';
import type { OpenSchema } from '../../../state/source/sourceStore';
import { useAfterPaint } from '../../hooks/useAfterPaint';
import { useCatalog } from '../../hooks/useApp';
import { Blocks } from '../../ui/Blocks';
import { lazyComponent } from '../../ui/lazy';
import { useHref } from '../../ui/links';
import { Markdown } from '../../ui/markdown/Markdown';
import { AnchorsContext } from '../anchors';
import { AppliedDirectives } from '../members/annotations';
import { Section } from '../Section';

const UnreachableAndDeprecated = lazyComponent(
  async () => (await import('./UnreachableAndDeprecated')).UnreachableAndDeprecated,
);

export function Overview({ open: { label, catalog } }: { readonly open: OpenSchema }): ReactNode {
  const { titleRef } = use(AnchorsContext);
  const { head, memberCount } = catalog.pack;
  const own = useMemo(() => catalog.entries.filter(({ name }) => !isBuiltInName(name)), [catalog]);
  const counts = KINDS.map((kind) => ({ kind, count: own.filter((entry) => entry.kind === kind).length })).filter(
    ({ count }) => count > 0,
  );
  const typeCount = own.filter(({ kind }) => kind !== 'directive').length;
  const roots = OPERATIONS.flatMap((operation) => {
    const name = head.roots[operation];
    return name === undefined ? [] : <RootCard key={operation} operation={operation} name={name} />;
  });
  const isPainted = useAfterPaint();

  return (
    <article className="page">
      <header className="page-head">
        <h1 ref={titleRef} tabIndex={-1}>
          {label}
        </h1>
        <Markdown text={head.description} />
        <Blocks items={head.directives ?? []} itemHeight={30}>
          {(applied, index) => (
            <div key={index} className="mono">
              <AppliedDirectives directives={[applied]} />
            </div>
          )}
        </Blocks>
      </header>
      <Section title="Roots">
        {roots.length > 0 ? (
          <div className="root-cards">{roots}</div>
        ) : (
          <p className="faint">This schema has no root type.</p>
        )}
      </Section>
      <Section title="Size">
        <p>
          {plural(typeCount, 'type')} besides the built-in ones, with {plural(memberCount, 'field')} and values.
        </p>
        <div className="size-bar" aria-hidden>
          {counts.map(({ kind, count }) => (
            <span key={kind} data-kind={kind} style={{ flex: count }} />
          ))}
        </div>
        <ul className="size-legend">
          {counts.map(({ kind, count }) => (
            <li key={kind} className="dot" data-kind={kind}>
              {plural(count, KIND_NAMES[kind])}
            </li>
          ))}
        </ul>
      </Section>
      {isPainted && <UnreachableAndDeprecated />}
    </article>
  );
}

function RootCard({ operation, name }: { readonly operation: Operation; readonly name: string }): ReactNode {
  const count = useCatalog().definition(name)?.members.length ?? 0;
  return (
    <a href={useHref('schema', name)}>
      <strong className="mono">{name}</strong>
      <span className="faint">
        {formatNumber(count)} {operation} {count === 1 ? 'field' : 'fields'}
      </span>
    </a>
  );
}
