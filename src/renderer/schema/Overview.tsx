import './Overview.css';
import { useMemo, type ReactNode } from 'react';
import { isBuiltInName } from '../../schema/builtIns';
import { KINDS, OPERATIONS, type Operation } from '../../schema/model';
import { formatNumber, KIND_NAMES, plural } from '../../schema/words';
import type { OpenSchema } from '../../state/session';
import { lazyComponent } from '../common/lazy';
import { useHref } from '../common/links';
import { Markdown } from '../common/Markdown';
import { useAfterPaint } from '../common/useAfterPaint';
import { useCatalog } from '../common/useSession';
import { AppliedDirectives } from './annotations';
import { Section } from './Section';

const LooseEnds = lazyComponent(async () => (await import('./LooseEnds')).LooseEnds);

export function Overview({ open: { label, catalog } }: { readonly open: OpenSchema }): ReactNode {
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
        <h1 tabIndex={-1}>{label}</h1>
        <Markdown text={head.description} />
        {head.directives?.map((applied, index) => (
          <div key={index} className="mono">
            <AppliedDirectives directives={[applied]} />
          </div>
        ))}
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
      {isPainted && <LooseEnds />}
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
