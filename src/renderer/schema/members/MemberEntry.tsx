import { WithOperations } from '../../usage/WithOperations';
import './MemberEntry.css';
import { memo, use, type ReactNode } from 'react';
import { memberCoordinate, type Coordinate, argumentCoordinate } from '../../../schema/coordinate';
import { hasFields, rootOperation, type Definition, type Member } from '../../../schema/model';
import { useApp, useTypeIndex } from '../../hooks/useApp';
import { Markdown } from '../../ui/markdown/Markdown';
import { useHref } from '../../ui/text/links';
import { AnchorsContext } from '../page/anchors';
import { PageActions } from '../page/PageActions';
import { Deprecation } from './annotations';
import { ArgumentList } from './ArgumentList';
import { Signature } from './Signature';
import { Unfoldable, unfoldedAtFirst } from './unfolding';
import { FederationLine } from '../lazyDetails';

interface Props {
  readonly owner: Definition;
  readonly member: Member;
  /** Present when the address points to this member, or to one of its arguments. */
  readonly target?: Coordinate;
  readonly hidesDeprecated: boolean;
}

const INLINE_ARGUMENTS_UP_TO = 3;

export const MemberEntry = memo(function MemberEntry({ owner, member, target, hidesDeprecated }: Props): ReactNode {
  const { targetRef } = use(AnchorsContext);
  const coordinate = memberCoordinate(owner.name, member.name);
  const typeIndex = useTypeIndex();
  const { roots, federation } = typeIndex.head;
  const isRoot = rootOperation(roots, owner.name) !== undefined;
  const { site } = useApp();
  const canRun = site.views.includes('run');
  // On a published page the addressed member does not unfold, so that the scroll position which a browser restores is still right.
  const isOpened = target !== undefined && site.can.scrollPanes;
  const runHref = useHref('run', coordinate);
  const argument = target?.argument;
  const args = member.args.filter((one) => !hidesDeprecated || one.deprecation === undefined || one.name === argument);
  // The addressed field lists its arguments, so that the required ones stand out.
  const areInline =
    (!isOpened || args.length === 0) &&
    args.length <= INLINE_ARGUMENTS_UP_TO &&
    args.every((one) => one.description === undefined && one.deprecation === undefined);
  return (
    <div
      ref={target && (areInline || !args.some(({ name }) => name === argument)) ? targetRef : undefined}
      id={coordinate}
      className="member"
      data-anchor
      tabIndex={-1}
      aria-current={target && 'location'}
    >
      <Unfoldable
        atFirst={isOpened ? unfoldedAtFirst(typeIndex, member) : undefined}
        middle={!areInline && <ArgumentList field={coordinate} args={args} target={argument} isUnfolded={isOpened} />}
      >
        <div className="member-line">
          <Signature
            member={member}
            coordinate={coordinate}
            args={areInline ? args : 'below'}
            isInput={!hasFields(owner)}
            anchorsArguments
          />
          {hasFields(owner) && canRun && (
            <a
              className="button quiet small try-it"
              data-always={isRoot}
              href={runHref}
              aria-label={`Try it: ${member.name}`}
            >
              Try it
            </a>
          )}
        </div>
        {member.deprecation !== undefined && <Deprecation reason={member.deprecation} />}
        <Markdown text={member.description} />
        {federation && <FederationLine definition={owner} member={member} />}
        {isOpened && hasFields(owner) && <PageActions coordinate={coordinate} />}
      </Unfoldable>
      {target && (
        <WithOperations coordinate={argument === undefined ? coordinate : argumentCoordinate(coordinate, argument)} />
      )}
    </div>
  );
});
