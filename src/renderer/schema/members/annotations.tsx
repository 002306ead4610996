import type { ReactNode } from 'react';
import { directiveName } from '../../../schema/builtIns';
import type { Definition, Member } from '../../../schema/model';
import { useCatalog } from '../../hooks/useApp';
import { Blocks } from '../../ui/Blocks';
import { lazyComponent } from '../../ui/lazy';
import { TypeLink } from '../../ui/links';
import { Markdown } from '../../ui/markdown/Markdown';

export function Deprecation({ reason }: { readonly reason: string | undefined }): ReactNode {
  if (reason === undefined) return null;
  return (
    <div className="deprecation">
      <span className="badge" data-tone="warning">
        Deprecated
      </span>
      <Markdown text={reason} />
    </div>
  );
}

const FederationLine = lazyComponent(async () => (await import('../federation/FederationLine')).FederationLine);

/** A schema without federation loads nothing for it. */
export function FederationInfo(props: { readonly definition: Definition; readonly member?: Member }): ReactNode {
  return useCatalog().pack.head.federation && <FederationLine {...props} />;
}

export function AppliedDirectives({ directives }: { readonly directives: readonly string[] }): ReactNode {
  if (directives.length === 0) return null;
  return (
    <Blocks items={directives} itemHeight={12}>
      {(applied, index) => {
        const name = directiveName(applied);
        return (
          <code key={index} className="applied faint">
            {' '}
            <TypeLink name={name} />
            {applied.slice(name.length)}
          </code>
        );
      }}
    </Blocks>
  );
}
