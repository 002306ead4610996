/** A type's members as a list, in more or less detail. */
import { firstSentence, plainText } from '../../../common/text/plainText';
import { shorten } from '../../../common/text/wording';
import { customDirectives } from '../../../schema/builtIns';
import { KIND_NAMES } from '../../../schema/kindNames';
import { isRequired, type Definition, type Element, type Member } from '../../../schema/model';
import { code, codeSpan, escapeMarkdown, prose } from '../markdown';

/** Below `full`, a field shows only the arguments that it requires. Only `whole` describes them. */
export const DETAILS = ['names', 'short', 'full', 'whole'] as const;
export type Detail = (typeof DETAILS)[number];

const LONGEST_SHORT = 110;
/** So few arguments take hardly more room than the mark that they are left out. */
const FEW_ARGUMENTS = 1;

function isFull(detail: Detail): boolean {
  return detail === 'full' || detail === 'whole';
}

export function signature(member: Member, detail: Detail): string {
  const { name, args, type, defaultValue } = member;
  const shown = isFull(detail) || args.length <= FEW_ARGUMENTS ? args : args.filter(isRequired);
  const written = shown.map((one) => signature(one, detail) + (one.deprecation === undefined ? '' : ' @deprecated'));
  const list = [...written, ...(shown.length < args.length ? ['…'] : [])].join(', ');
  return `${name}${list && `(${list})`}${type === undefined ? '' : `: ${type}`}${defaultValue === undefined ? '' : ` = ${defaultValue}`}`;
}

export function memberList(members: readonly Member[], detail: Detail): string {
  const line = (member: Member): string => {
    const applied = isFull(detail) ? customDirectives(member).filter((one) => !one.startsWith('@join__')) : [];
    return [codeSpan([signature(member, detail), ...applied].join(' ')), remarks(member, detail)]
      .filter(Boolean)
      .join(' ');
  };
  const described = ({ args }: Member): Member[] =>
    args.filter((one) => detail === 'whole' && remarks(one, detail) !== '');
  const lines = members.map((member) => [line(member), ...described(member).map(line)].join('\n  - '));
  // An enum's bare values need no line each.
  const areBare = members.every((one) => one.type === undefined && (detail === 'names' || remarks(one, detail) === ''));
  return areBare ? lines.join(', ') : lines.map((one) => `- ${one}`).join('\n');
}

function remarks({ description = '', deprecation }: Element, detail: Detail): string {
  if (detail === 'names') return deprecation === undefined ? '' : '(deprecated)';
  const write = (text: string): string =>
    isFull(detail) ? prose(text) : escapeMarkdown(shorten(firstSentence(text), LONGEST_SHORT));
  const reason =
    deprecation &&
    (isFull(detail) ? prose(deprecation) : escapeMarkdown(shorten(plainText(deprecation), LONGEST_SHORT)));
  return [detail === 'short' && reason ? '' : write(description), reason && `Deprecated: ${reason}`]
    .filter(Boolean)
    .join(' ');
}

/** What a type holds, with what a caller must know of it. */
export function typeBody({ members, unionMembers, isOneOf, specifiedBy }: Definition, detail: Detail): string[] {
  return [
    isOneOf ? 'Give exactly one of its fields.' : '',
    specifiedBy === undefined ? '' : `Specified by ${code(specifiedBy)}.`,
    unionMembers.length > 0 ? `One of ${unionMembers.map((name) => code(name)).join(', ')}.` : '',
    memberList(members, detail),
  ].filter(Boolean);
}

/** Many operations show the same type. */
const blocks = new WeakMap<Definition, Partial<Record<Detail, string>>>();

/** A type within another's page. */
export function typeBlock(type: Definition, detail: Detail): string {
  const known = blocks.get(type) ?? {};
  blocks.set(type, known);
  // A scalar has nothing but its description.
  const about = (): string => remarks(type, type.kind === 'scalar' && detail === 'names' ? 'short' : detail);
  return (known[detail] ??= [`### ${code(type.name)} (${KIND_NAMES[type.kind]})`, about(), ...typeBody(type, detail)]
    .filter(Boolean)
    .join('\n\n'));
}
