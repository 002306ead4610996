import { Fragment, type ReactNode } from 'react';
import { customDirectives } from '../../../schema/builtIns';
import { argumentCoordinate } from '../../../schema/coordinate';
import { withoutJoinDirectives } from '../../../schema/federation';
import { listedType } from '../../../schema/listedType';
import { isRequired, type Member } from '../../../schema/model';
import { namedType } from '../../../schema/typeRef';
import { useCatalog } from '../../hooks/useApp';
import { TypeLink, TypeRefLink, useHref } from '../../ui/links';
import { AppliedDirectives } from './annotations';
import { UnfoldButton } from './unfolding';

interface Props {
  readonly member: Member;
  readonly coordinate: string;
  /** Absent when the arguments are listed below. */
  readonly inlineArguments?: readonly Member[];
  /** An argument or an input field on a line of its own, which says when it is required. */
  readonly isInput?: boolean;
}

/** A member as SDL writes it, with each name a link. */
export function Signature({ member, coordinate, inlineArguments, isInput }: Props): ReactNode {
  const { name, type, defaultValue, unreadableDefault } = member;
  const catalog = useCatalog();
  const listed = listedType(namedType(type ?? ''), (one) => catalog.definition(one));
  return (
    <code className="signature">
      <a
        className="signature-name"
        href={useHref('schema', coordinate)}
        data-deprecated={member.deprecation !== undefined}
      >
        {name}
      </a>
      {inlineArguments === undefined && '(…)'}
      {inlineArguments?.map((argument, index) => (
        <Fragment key={argument.name}>
          {index === 0 ? '(' : ', '}
          <Signature
            member={argument}
            coordinate={argumentCoordinate(coordinate, argument.name)}
            inlineArguments={[]}
          />
          {index === inlineArguments.length - 1 && ')'}
        </Fragment>
      ))}
      {type !== undefined && (
        <>
          : <TypeRefLink type={type} />
          <UnfoldButton name={namedType(type)} />
          {listed !== undefined && (
            <>
              <span className="signature-of"> of </span>
              <TypeLink name={listed} />
              <UnfoldButton name={listed} />
            </>
          )}
        </>
      )}
      {defaultValue !== undefined && (
        <>
          {' '}
          = <span className="signature-default">{defaultValue}</span>
        </>
      )}
      {unreadableDefault !== undefined && (
        <>
          {' '}
          ={' '}
          <span className="signature-flaw" title="The source gave this default, which is not a GraphQL value.">
            {unreadableDefault}
          </span>
        </>
      )}
      <AppliedDirectives directives={withoutJoinDirectives(catalog.pack.head.federation, customDirectives(member))} />
      {isInput && isRequired(member) && <span className="required"> required</span>}
    </code>
  );
}
