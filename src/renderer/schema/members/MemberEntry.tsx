import './MemberEntry.css';
import { memo, use, type ReactNode } from 'react';
import { argumentCoordinate, memberCoordinate, type Coordinate } from '../../../schema/coordinate';
import { hasFields, isRequired, rootOperation, type Definition, type Member } from '../../../schema/model';
import { PAGINATION_ARGUMENTS } from '../../../schema/relay';
import { useApp, useCatalog } from '../../hooks/useApp';
import { Blocks } from '../../ui/Blocks';
import { Fold } from '../../ui/controls/Fold';
import { useHref } from '../../ui/links';
import { Markdown } from '../../ui/markdown/Markdown';
import { AnchorsContext } from '../anchors';
import { Deprecation, FederationInfo } from './annotations';
import { Signature } from './Signature';
import { Unfoldable, unfoldedAtFirst } from './unfolding';

interface Props {
  readonly owner: Definition;
  readonly member: Member;
  /** Present when the address points to this member, or to one of its arguments. */
  readonly place?: Coordinate;
  readonly hidesDeprecated: boolean;
}

const INLINE_ARGUMENTS_UP_TO = 3;

export const MemberEntry = memo(function MemberEntry({ owner, member, place, hidesDeprecated }: Props): ReactNode {
  const { targetRef } = use(AnchorsContext);
  const coordinate = memberCoordinate(owner.name, member.name);
  const catalog = useCatalog();
  const isRoot = rootOperation(catalog.pack.head.roots, owner.name) !== undefined;
  const canRun = useApp().host.views.includes('run');
  const runHref = useHref('run', coordinate);
  const target = place?.argument;
  const args = member.args.filter((one) => !hidesDeprecated || one.deprecation === undefined || one.name === target);
  // The addressed field lists its arguments, so that the required ones stand out.
  const areInline =
    (place === undefined || args.length === 0) &&
    args.length <= INLINE_ARGUMENTS_UP_TO &&
    args.every((one) => one.description === undefined && one.deprecation === undefined);
  return (
    <div
      ref={place && (areInline || !args.some(({ name }) => name === target)) ? targetRef : undefined}
      className="member"
      data-anchor
      tabIndex={-1}
      aria-current={place && 'location'}
    >
      <Unfoldable
        atFirst={place && unfoldedAtFirst(catalog, member)}
        middle={
          !areInline && <ArgumentList field={coordinate} args={args} target={target} isUnfolded={place !== undefined} />
        }
      >
        <div className="member-line">
          <Signature
            member={member}
            coordinate={coordinate}
            inlineArguments={areInline ? args : undefined}
            isInput={!hasFields(owner)}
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
        <Deprecation reason={member.deprecation} />
        <Markdown text={member.description} />
        <FederationInfo definition={owner} member={member} />
      </Unfoldable>
    </div>
  );
});

interface ArgumentsProps {
  readonly field: string;
  readonly args: readonly Member[];
  readonly target?: string;
  readonly isUnfolded: boolean;
}

/** Relay's four arguments read the same on every connection, so they fold into one line. */
function ArgumentList({ field, args, target, isUnfolded }: ArgumentsProps): ReactNode {
  const catalog = useCatalog();
  const { targetRef } = use(AnchorsContext);
  const paging = args.filter(
    (one) =>
      PAGINATION_ARGUMENTS.has(one.name) &&
      !isRequired(one) &&
      one.defaultValue === undefined &&
      one.deprecation === undefined,
  );
  const folded =
    paging.length === PAGINATION_ARGUMENTS.size && !paging.some(({ name }) => name === target) ? paging : [];
  const listed = args.filter((one) => !folded.includes(one));
  const entry = (argument: Member): ReactNode => (
    <div
      key={argument.name}
      ref={argument.name === target ? targetRef : undefined}
      className="argument"
      data-anchor
      tabIndex={-1}
      aria-current={argument.name === target ? 'location' : undefined}
    >
      <Unfoldable atFirst={isUnfolded ? unfoldedAtFirst(catalog, argument) : undefined}>
        <Signature
          member={argument}
          coordinate={argumentCoordinate(field, argument.name)}
          inlineArguments={[]}
          isInput
        />
        <div>
          <Deprecation reason={argument.deprecation} />
          <Markdown text={argument.description} />
        </div>
      </Unfoldable>
    </div>
  );
  return (
    <div className="arguments">
      <Blocks items={listed} itemHeight={48} target={listed.findIndex(({ name }) => name === target)}>
        {entry}
      </Blocks>
      {folded.length > 0 && (
        <Fold summary="Pagination: first, after, last, before" isOpenAtFirst={false}>
          {folded.map(entry)}
        </Fold>
      )}
    </div>
  );
}
