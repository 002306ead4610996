import './OperationPage.css';
import { use, type ReactNode } from 'react';
import { capitalize } from '../../../common/text/wording';
import { customDirectives } from '../../../schema/builtIns';
import { argumentCoordinate, memberCoordinate } from '../../../schema/coordinate';
import { withoutJoinDirectives } from '../../../schema/federation';
import { rootOperation, type Definition, type Member, type Operation } from '../../../schema/model';
import { useShowsDetails } from '../../hooks/useAfterPaint';
import { useWriter } from '../../hooks/useAsync';
import { Icon } from '../../ui/controls/Icon';
import { PageActions } from '../page/PageActions';
import { useApp, usePreference, useTypeIndex } from '../../hooks/useApp';
import { GuidesThatUse } from '../../reference/lazyReference';
import { Markdown } from '../../ui/markdown/Markdown';
import { useHref } from '../../ui/text/links';
import { WithOperations } from '../../usage/WithOperations';
import { FederationLine, IdSources, OperationExample, RelatedOperations } from '../lazyDetails';
import { AppliedDirectives, Deprecation } from '../members/annotations';
import { ArgumentList } from '../members/ArgumentList';
import { ResultType } from '../members/Signature';
import { InFullContext, Unfoldable, unfoldedAtFirst } from '../members/unfolding';
import { AnchorsContext } from '../page/anchors';
import { Section } from '../page/Section';

interface Props {
  readonly root: Definition;
  readonly field: Member;
  readonly operation: Operation;
  /** The argument that the address names. */
  readonly argument?: string;
}

/** A root field alone: what it takes and gives, beside an example that runs. */
export function OperationPage({ root, field, operation, argument }: Props): ReactNode {
  const { titleRef } = use(AnchorsContext);
  const typeIndex = useTypeIndex();
  const { federation } = typeIndex.head;
  const { output, site } = useApp();
  const writer = useWriter();
  const showsDetails = useShowsDetails();
  const hidesDeprecated = usePreference('hidesDeprecated');
  const coordinate = memberCoordinate(root.name, field.name);
  const args = field.args.filter((one) => !hidesDeprecated || one.deprecation === undefined || one.name === argument);
  const applied = withoutJoinDirectives(federation, customDirectives(field));
  return (
    <article className="page operation-page">
      <header className="page-head">
        <p className="type-header-kind row" data-kind="object">
          <a className="badge" href={useHref('schema', root.name)} title={`All fields of ${root.name}`}>
            {capitalize(operation)}
            {!rootOperation(typeIndex.head.roots, root.name) && ` in ${root.name}`}
          </a>
        </p>
        <h1 ref={titleRef} tabIndex={-1}>
          {field.name}
        </h1>
        {field.deprecation !== undefined && <Deprecation reason={field.deprecation} />}
        <Markdown text={field.description} />
        {applied.length > 0 && (
          <div>
            <AppliedDirectives directives={applied} />
          </div>
        )}
        {federation && <FederationLine definition={root} member={field} />}
        <PageActions coordinate={coordinate}>
          <button
            className="button quiet small"
            title="A small, valid schema of this operation and what it needs"
            onClick={() => output.copy(`the SDL of ${field.name}`, writer.operationSdl(coordinate))}
          >
            <Icon name="copy" /> Copy its SDL
          </button>
        </PageActions>
        <WithOperations coordinate={argument === undefined ? coordinate : argumentCoordinate(coordinate, argument)} />
      </header>
      <div className="operation-aside">{showsDetails && <OperationExample coordinate={coordinate} />}</div>
      <div className="operation-reference">
        <InFullContext value>
          {args.length > 0 && (
            <Section title="Arguments" count={args.length}>
              <ArgumentList field={coordinate} args={args} target={argument} isUnfolded />
            </Section>
          )}
          {showsDetails && <IdSources coordinate={coordinate} />}
          <Section title="Returns">
            <Unfoldable atFirst={unfoldedAtFirst(typeIndex, field)}>
              <p className="signature">
                <ResultType type={field.type ?? ''} />
              </p>
            </Unfoldable>
          </Section>
        </InFullContext>
        {site.pages && <GuidesThatUse coordinate={coordinate} />}
        {showsDetails && <RelatedOperations coordinate={coordinate} />}
      </div>
    </article>
  );
}
