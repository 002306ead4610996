import type { ReactNode } from 'react';
import { customDirectives } from '../../../schema/builtIns';
import { argumentCoordinate } from '../../../schema/coordinate';
import { withoutJoinDirectives } from '../../../schema/federation';
import { listedType } from '../../../schema/listedType';
import { isRequired, type Member } from '../../../schema/model';
import { namedType } from '../../../schema/typeRef';
import { useTypeIndex } from '../../hooks/useApp';
import { TypeLink, TypeRefLink, useHref } from '../../ui/text/links';
import { AppliedDirectives } from './annotations';
import { canUnfold, UnfoldButton } from './unfolding';

interface Props {
  readonly member: Member;
  readonly coordinate: string;
  /** The arguments to write in the line, unless they are listed below it. */
  readonly args?: readonly Member[] | 'below';
  /** An argument or an input field on a line of its own, which says when it is required. */
  readonly isInput?: boolean;
  /** Each argument gets its coordinate as its `id`, so that a link can point at it. */
  readonly anchorsArguments?: boolean;
}

/** A member as SDL writes it, with each name a link. A page has hundreds, so a part that is absent mounts nothing. */
export function Signature({ member, coordinate, args = [], isInput, anchorsArguments }: Props): ReactNode {
  const { name, type, defaultValue, unreadableDefault } = member;
  const typeIndex = useTypeIndex();
  const applied = withoutJoinDirectives(typeIndex.head.federation, customDirectives(member));
  return (
    <code className="signature">
      <a
        className="signature-name"
        href={useHref('schema', coordinate)}
        data-deprecated={member.deprecation === undefined ? undefined : true}
      >
        {name}
      </a>
      {args === 'below'
        ? '(…)'
        : args.length > 0 && (
            <InlineArguments coordinate={coordinate} args={args} anchorsArguments={anchorsArguments} />
          )}
      {type !== undefined && ': '}
      {type !== undefined && <ResultType type={type} />}
      {(defaultValue ?? unreadableDefault) !== undefined && ' = '}
      {defaultValue !== undefined && <span className="signature-default">{defaultValue}</span>}
      {unreadableDefault !== undefined && (
        <span className="signature-flaw" title="The source gave this default, which is not a GraphQL value.">
          {unreadableDefault}
        </span>
      )}
      {applied.length > 0 && <AppliedDirectives directives={applied} />}
      {isInput && isRequired(member) && <span className="required"> required</span>}
    </code>
  );
}

/** A type with the button that unfolds it, and for a connection the type that it lists. */
export function ResultType({ type }: { readonly type: string }): ReactNode {
  const typeIndex = useTypeIndex();
  const named = namedType(type);
  const listed = listedType(named, (one) => typeIndex.definition(one));
  return (
    <>
      <TypeRefLink type={type} />
      {canUnfold(typeIndex, named) && <UnfoldButton name={named} />}
      {listed !== undefined && (
        <>
          <span className="signature-of"> of </span>
          <TypeLink name={listed} />
          {canUnfold(typeIndex, listed) && <UnfoldButton name={listed} />}
        </>
      )}
    </>
  );
}

function InlineArguments({
  coordinate,
  args,
  anchorsArguments,
}: Pick<Props, 'coordinate' | 'anchorsArguments'> & { readonly args: readonly Member[] }): ReactNode {
  return args.map((argument, index) => (
    <span key={argument.name} id={anchorsArguments ? argumentCoordinate(coordinate, argument.name) : undefined}>
      {index === 0 ? '(' : ', '}
      <Signature member={argument} coordinate={argumentCoordinate(coordinate, argument.name)} />
      {index === args.length - 1 && ')'}
    </span>
  ));
}
