import type { ReactNode } from 'react';
import { directiveName } from '../../../schema/builtIns';
import { Blocks } from '../../ui/deferred/Blocks';
import { Markdown } from '../../ui/markdown/Markdown';
import { TypeLink } from '../../ui/text/links';

export function Deprecation({ reason }: { readonly reason: string }): ReactNode {
  return (
    <div className="deprecation">
      <span className="badge" data-tone="warning">
        Deprecated
      </span>
      <Markdown text={reason} />
    </div>
  );
}

export function AppliedDirectives({ directives }: { readonly directives: readonly string[] }): ReactNode {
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
