import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { capitalize, formatNumber } from '../../../common/text/wording';
import type { Coordinate } from '../../../schema/coordinate';
import { MEMBER_NAMES } from '../../../schema/kindNames';
import type { Definition, Kind, Member } from '../../../schema/model';
import { compareText } from '../../../schema/names';
import { usePreference } from '../../hooks/useApp';
import { Blocks } from '../../ui/deferred/Blocks';
import { Section } from '../page/Section';
import { MemberEntry } from './MemberEntry';

interface Props {
  readonly definition: Definition;
  readonly target: Coordinate;
  readonly filter: string;
}

export function membersTitle(kind: Kind): string {
  return kind === 'enum' ? 'Values' : `${capitalize(MEMBER_NAMES[kind])}s`;
}

export function MemberList({ definition, target, filter }: Props): ReactNode {
  const hidesDeprecated = usePreference('hidesDeprecated');
  const sortsMembers = usePreference('sortsMembers');
  const deferred = useDeferredValue(filter);
  const text = (filter && deferred).toLowerCase();
  const { kind, members } = definition;

  const shown = useMemo(() => {
    const words = text.split(/\s+/).filter(Boolean);
    const isLive = (member: Member): boolean =>
      !hidesDeprecated || member.deprecation === undefined || member.name === target.member;
    const kept = members.filter((member) => isLive(member) && matches(member, words));
    return sortsMembers ? kept.toSorted((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase())) : kept;
  }, [members, text, hidesDeprecated, sortsMembers, target.member]);

  if (members.length === 0) {
    const mayBeEmpty = kind === 'scalar' || kind === 'directive' || definition.unionMembers.length > 0;
    return mayBeEmpty ? null : <p className="page-section faint">It has no {MEMBER_NAMES[kind]}s.</p>;
  }
  const hiddenCount = members.length - shown.length;
  return (
    <Section title={membersTitle(kind)} count={members.length}>
      {hiddenCount > 0 && (
        <p className="faint">
          {formatNumber(hiddenCount)} hidden {text === '' ? 'as deprecated' : 'by the filter'}
        </p>
      )}
      <Blocks
        items={shown}
        itemHeight={typicalHeight(definition)}
        target={shown.findIndex(({ name }) => name === target.member)}
      >
        {(member) => (
          <MemberEntry
            key={member.name}
            owner={definition}
            member={member}
            target={member.name === target.member ? target : undefined}
            hidesDeprecated={hidesDeprecated}
          />
        )}
      </Blocks>
    </Section>
  );
}

/** A guess, in pixels. */
function typicalHeight({ kind, members }: Definition): number {
  const argumentCount = members.reduce((count, { args }) => count + args.length, 0);
  return (kind === 'enum' ? 56 : 72) + Math.round((32 * argumentCount) / members.length);
}

function matches({ name, type = '' }: Member, words: readonly string[]): boolean {
  return words.every((word) => name.toLowerCase().includes(word) || type.toLowerCase().includes(word));
}
