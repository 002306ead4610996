import './Overview.css';
import { use, useMemo, type ReactNode } from 'react';
import { plural } from '../../../common/wording';
import { isBuiltInName } from '../../../schema/builtIns';
import { withoutJoinDirectives } from '../../../schema/federation';
import { countOperations } from '../../../schema/kindNames';
import { OPERATIONS, type Operation } from '../../../schema/model';
import type { OpenSchema } from '../../../state/source/sourceStore';
import { useAfterPaint } from '../../hooks/useAfterPaint';
import { useCatalog } from '../../hooks/useApp';
import { Blocks } from '../../ui/Blocks';
import { lazyComponent } from '../../ui/lazy';
import { useHref } from '../../ui/links';
import { Markdown } from '../../ui/markdown/Markdown';
import { AnchorsContext } from '../anchors';
import { AppliedDirectives } from '../members/annotations';

const MainTypes = lazyComponent(async () => (await import('./MainTypes')).MainTypes);

export function Overview({ open: { label, catalog } }: { readonly open: OpenSchema }): ReactNode {
  const { titleRef } = use(AnchorsContext);
  const { head } = catalog.pack;
  const typeCount = useMemo(
    () => catalog.entries.filter(({ name, kind }) => kind !== 'directive' && !isBuiltInName(name)).length,
    [catalog],
  );
  const isPainted = useAfterPaint();
  return (
    <article className="page">
      <header className="page-head">
        <h1 ref={titleRef} tabIndex={-1}>
          {label}
        </h1>
        <Markdown text={head.description} />
        <p className="overview-counts row">
          {OPERATIONS.map((operation) => (
            <RootLink key={operation} operation={operation} />
          ))}
          <span className="faint">{plural(typeCount, 'type')}</span>
        </p>
        <Blocks items={withoutJoinDirectives(head.federation, head.directives ?? [])} itemHeight={30}>
          {(applied, index) => (
            <div key={index} className="mono">
              <AppliedDirectives directives={[applied]} />
            </div>
          )}
        </Blocks>
      </header>
      {isPainted && <MainTypes />}
    </article>
  );
}

function RootLink({ operation }: { readonly operation: Operation }): ReactNode {
  const catalog = useCatalog();
  const name = catalog.pack.head.roots[operation];
  const href = useHref('schema', name);
  return (
    name !== undefined && <a href={href}>{countOperations(catalog.definition(name)?.members.length ?? 0, operation)}</a>
  );
}
