import './Overview.css';
import { use, useMemo, type ReactNode } from 'react';
import { SCHEMA_FILE } from '../../../common/sources/source';
import { plural } from '../../../common/text/wording';
import { isBuiltInName } from '../../../schema/builtIns';
import { withoutJoinDirectives } from '../../../schema/federation';
import { countOperations } from '../../../schema/kindNames';
import { OPERATIONS, type Operation } from '../../../schema/model';
import type { OpenSchema } from '../../../state/source/OpenSchema';
import { useShowsDetails } from '../../hooks/useAfterPaint';
import { useApp, useTypeIndex } from '../../hooks/useApp';
import { Blocks } from '../../ui/deferred/Blocks';
import { Markdown } from '../../ui/markdown/Markdown';
import { useHref } from '../../ui/text/links';
import { AppliedDirectives } from '../members/annotations';
import { AnchorsContext } from '../page/anchors';
import { MainTypes } from '../lazyDetails';
import { Intro } from '../../reference/lazyReference';

export function Overview({ open: { label } }: { readonly open: OpenSchema }): ReactNode {
  const typeIndex = useTypeIndex();
  const { titleRef } = use(AnchorsContext);
  const { head } = typeIndex;
  const { site, platform } = useApp();
  const typeCount = useMemo(
    () => typeIndex.entries.filter(({ name, kind }) => kind !== 'directive' && !isBuiltInName(name)).length,
    [typeIndex],
  );
  const showsDetails = useShowsDetails();
  return (
    <article className="page">
      <header className="page-head">
        <h1 ref={titleRef} tabIndex={-1}>
          {label}
        </h1>
        {site.pages && <Intro />}
        <Markdown text={head.description} />
        <p className="overview-counts row">
          {OPERATIONS.map((operation) => (
            <RootLink key={operation} operation={operation} />
          ))}
          <span className="faint">{plural(typeCount, 'type')}</span>
          {site.pages && <a href={platform.addressBar.fileUrl(SCHEMA_FILE)}>{SCHEMA_FILE}</a>}
        </p>
        <Blocks items={withoutJoinDirectives(head.federation, head.directives ?? [])} itemHeight={30}>
          {(applied, index) => (
            <div key={index} className="mono">
              <AppliedDirectives directives={[applied]} />
            </div>
          )}
        </Blocks>
      </header>
      {showsDetails && <MainTypes />}
    </article>
  );
}

function RootLink({ operation }: { readonly operation: Operation }): ReactNode {
  const typeIndex = useTypeIndex();
  const name = typeIndex.head.roots[operation];
  const href = useHref('schema', name);
  return (
    name !== undefined && (
      <a href={href}>{countOperations(typeIndex.definition(name)?.members.length ?? 0, operation)}</a>
    )
  );
}
