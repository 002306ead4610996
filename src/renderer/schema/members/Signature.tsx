import { Fragment, type ReactNode } from 'react';
import { customDirectives } from '../../../schema/builtIns';
import { argumentCoordinate } from '../../../schema/coordinate';
import type { Member } from '../../../schema/model';
import { TypeRefLink, useHref } from '../../ui/links';
import { AppliedDirectives } from './annotations';

interface Props {
  readonly member: Member;
  readonly coordinate: string;
  /** Absent when the arguments are listed below. */
  readonly inlineArguments?: readonly Member[];
}

/** A member as SDL writes it, with each name a link. */
export function Signature({ member, coordinate, inlineArguments }: Props): ReactNode {
  const { name, type, defaultValue, unreadableDefault } = member;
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
      <AppliedDirectives directives={customDirectives(member)} />
    </code>
  );
}
