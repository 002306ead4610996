import { use, type ReactNode } from 'react';
import { linkedName } from '../../../schema/federation';
import { useAbilities, useTypeIndex } from '../../hooks/useApp';
import { useHref } from '../../ui/text/links';
import { AnchorsContext } from '../page/anchors';
import { UsedBy } from '../lazyDetails';

/** For a name that is used but not declared, and for a link to a type that has gone. */
export function MissingPage({ name }: { readonly name: string }): ReactNode {
  const { titleRef } = use(AnchorsContext);
  const overview = useHref('schema');
  const { inspect } = useAbilities();
  const standard = linkedName(useTypeIndex().head.federation, name);
  if (standard !== undefined) {
    return (
      <article className="page">
        <header className="page-head" data-kind="directive">
          <h1 ref={titleRef} tabIndex={-1}>
            {name}
          </h1>
          <p className="markdown">
            It comes from Federation or another linked specification{standard !== name && `, where it is ${standard}`},
            so this schema need not declare it.
          </p>
        </header>
        <UsedBy name={name} />
      </article>
    );
  }
  return (
    <article className="page">
      <header className="page-head">
        <p>
          <span className="badge" data-tone="warning">
            Unresolved
          </span>
        </p>
        <h1 ref={titleRef} tabIndex={-1}>
          {name}
        </h1>
        <p className="markdown">
          This schema does not declare that name. It may {inspect && 'be declared in another file, or '}have been
          removed. Search for it, or go to the <a href={overview}>overview</a>.
        </p>
      </header>
      <UsedBy name={name} />
    </article>
  );
}
