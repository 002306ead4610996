import { use, type ReactNode } from 'react';
import { argumentCoordinate } from '../../../schema/coordinate';
import { isRequired, type Member } from '../../../schema/model';
import { PAGINATION_ARGUMENTS } from '../../../schema/relay';
import { useTypeIndex } from '../../hooks/useApp';
import { Fold } from '../../ui/controls/Fold';
import { Blocks } from '../../ui/deferred/Blocks';
import { Markdown } from '../../ui/markdown/Markdown';
import { AnchorsContext } from '../page/anchors';
import { Deprecation } from './annotations';
import { Signature } from './Signature';
import { Unfoldable, unfoldedAtFirst } from './unfolding';

interface Props {
  readonly field: string;
  readonly args: readonly Member[];
  /** The argument that the address names. */
  readonly target?: string;
  readonly isUnfolded: boolean;
}

/** Relay's four arguments read the same on every connection, so they fold into one line. */
export function ArgumentList({ field, args, target, isUnfolded }: Props): ReactNode {
  const typeIndex = useTypeIndex();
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
      id={argumentCoordinate(field, argument.name)}
      className="argument"
      data-anchor
      tabIndex={-1}
      aria-current={argument.name === target ? 'location' : undefined}
    >
      <Unfoldable atFirst={isUnfolded ? unfoldedAtFirst(typeIndex, argument) : undefined}>
        <Signature member={argument} coordinate={argumentCoordinate(field, argument.name)} isInput />
        {argument.deprecation !== undefined && <Deprecation reason={argument.deprecation} />}
        <Markdown text={argument.description} />
      </Unfoldable>
    </div>
  );
  return (
    <div className="arguments">
      {listed.length > 0 && (
        <Blocks items={listed} itemHeight={48} target={listed.findIndex(({ name }) => name === target)}>
          {entry}
        </Blocks>
      )}
      {folded.length > 0 && (
        <Fold summary="Pagination: first, after, last, before" isOpenAtFirst={false}>
          {() => folded.map(entry)}
        </Fold>
      )}
    </div>
  );
}
