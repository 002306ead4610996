import { use, useState, type ReactNode } from 'react';
import { isErrorField } from '../../../schema/payloadErrors';
import { firstSentence, plainText } from '../../../common/text/plainText';
import { plural } from '../../../common/text/wording';
import { argumentCoordinate, memberCoordinate } from '../../../schema/coordinate';
import { KIND_NAMES, MEMBER_NAMES } from '../../../schema/kindNames';
import { isRequired, type Member } from '../../../schema/model';
import { usePreference, useTypeIndex } from '../../hooks/useApp';
import { Fold } from '../../ui/controls/Fold';
import { Blocks } from '../../ui/deferred/Blocks';
import { TypeLink } from '../../ui/text/links';
import { Signature } from './Signature';
import { Markdown } from '../../ui/markdown/Markdown';
import { Deprecation } from './annotations';
import { canUnfold, InFullContext, Unfoldable, UnfoldButton, unfoldedAtFirst } from './unfolding';

/** A long type starts with this many members, so that an operation fits one screen. */
const FIRST_SHOWN = { input: 30, other: 12 };

/** A type's members in place, each of which can unfold in turn. */
export function UnfoldedType({ name }: { readonly name: string }): ReactNode {
  const typeIndex = useTypeIndex();
  const definition = typeIndex.definition(name);
  const hidesDeprecated = usePreference('hidesDeprecated');
  const [showsAll, setShowsAll] = useState(false);
  const isInFull = use(InFullContext);
  if (definition === undefined) return null;
  const { kind, unionMembers, isOneOf } = definition;
  const isInput = kind === 'input';
  const members = definition.members.filter(({ deprecation }) => !hidesDeprecated || deprecation === undefined);
  const all: readonly (Member | string)[] = isInput
    ? members.toSorted((a, b) => Number(isRequired(b)) - Number(isRequired(a)))
    : [...members, ...unionMembers];
  const most = FIRST_SHOWN[isInput ? 'input' : 'other'];
  const isWhole = showsAll || all.length <= most * 1.5 || (isInFull && isInput);
  const shown = isWhole
    ? all
    : all.filter((member, index) => index < most || (typeof member !== 'string' && isErrorList(member)));
  return (
    <div className="unfolded" data-kind={kind} role="group" aria-label={`${name}, unfolded`}>
      <p className="count">
        {KIND_NAMES[kind]} <span className="mono">{name}</span>
        {isOneOf && ': give exactly one field'}
      </p>
      <Blocks items={shown} itemHeight={isInFull ? 50 : 30}>
        {(member) =>
          typeof member === 'string' ? (
            <Unfoldable key={member}>
              <p className="signature">
                <TypeLink name={member} />
                {canUnfold(typeIndex, member) && <UnfoldButton name={member} />}
              </p>
            </Unfoldable>
          ) : (
            <Unfoldable
              key={member.name}
              // What can go wrong is part of what an operation returns.
              atFirst={
                isInFull && !isInput && isErrorList(member) && !/error/i.test(name)
                  ? unfoldedAtFirst(typeIndex, member)
                  : undefined
              }
              middle={
                member.args.length > 2 && (
                  <FoldedArguments field={memberCoordinate(name, member.name)} args={member.args} />
                )
              }
            >
              <div className={isInFull && kind !== 'enum' ? 'described-member' : 'unfolded-member'}>
                <Signature
                  member={member}
                  coordinate={memberCoordinate(name, member.name)}
                  args={member.args.length > 2 ? 'below' : member.args}
                  isInput={isInput}
                />
                {isInFull && kind !== 'enum' ? (
                  <>
                    {member.deprecation !== undefined && <Deprecation reason={member.deprecation} />}
                    <Markdown text={member.description} />
                  </>
                ) : (
                  <p className="clipped" title={plainText(member.description ?? '')}>
                    {member.deprecation === undefined
                      ? firstSentence(member.description ?? '')
                      : `Deprecated: ${plainText(member.deprecation)}`}
                  </p>
                )}
              </div>
            </Unfoldable>
          )
        }
      </Blocks>
      {shown.length < all.length && (
        <button className="button quiet small" onClick={() => setShowsAll(true)}>
          Show all {plural(all.length, MEMBER_NAMES[kind])}
        </button>
      )}
    </div>
  );
}

function isErrorList(member: Member): boolean {
  return isErrorField(member) && member.deprecation === undefined;
}

function FoldedArguments({ field, args }: { readonly field: string; readonly args: readonly Member[] }): ReactNode {
  return (
    <Fold className="arguments" summary={plural(args.length, 'argument')} isOpenAtFirst={false}>
      <Blocks items={args} itemHeight={26}>
        {(argument) => (
          <Unfoldable key={argument.name}>
            <p className="argument">
              <Signature member={argument} coordinate={argumentCoordinate(field, argument.name)} isInput />
            </p>
          </Unfoldable>
        )}
      </Blocks>
    </Fold>
  );
}
