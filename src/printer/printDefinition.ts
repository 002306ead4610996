import { printString } from 'graphql/language/printString.js';
import { DIRECTIVE_LOCATIONS, directiveName } from '../schema/builtIns';
import { writeDeprecated } from '../schema/literal';
import type { Definition, Kind, Member } from '../schema/model';
import { hasLegalName, isLegalName, isSpellable } from '../schema/names';
import { printComment, printDescription } from './printDescription';

const KEYWORDS: Readonly<Record<Kind, string>> = {
  object: 'type',
  interface: 'interface',
  union: 'union',
  enum: 'enum',
  input: 'input',
  scalar: 'scalar',
  directive: 'directive',
};

const INDENT = '  ';

/**
 * One type or directive, ending in a newline. What SDL cannot spell goes into comments on lines of
 * their own, so that the other lines are exactly those of the schema without it.
 */
export function printDefinition(definition: Definition): string {
  const isDirective = definition.kind === 'directive';
  const text = isDirective ? printDirectiveDefinition(definition) : printType(definition);
  const isPlaceless = isDirective && !definition.isExtension && !definition.locations.some(isLocation);
  return hasLegalName(definition) && !isPlaceless ? text : printComment(text, '');
}

function printType(type: Definition): string {
  const tail =
    printNames(' implements ', type.interfaces.filter(isLegalName), ' & ') +
    printDirectives(type) +
    printNames(' = ', type.unionMembers.filter(isLegalName), ' | ');
  const hasBody = type.members.some(isSpellable);
  // An extension that adds nothing does not parse.
  const extend = type.isExtension && (hasBody || tail !== '') ? 'extend ' : '';
  const members = printMembers(type.members, INDENT);
  // Joining makes one flat string. With `+`, every piece of a large schema stays alive to the end.
  return [
    type.comment === undefined ? '' : printComment(type.comment, ''),
    printDescription(type.description, ''),
    printLeftOut('implements', type.interfaces, isLegalName),
    printLeftOut('member', type.unionMembers, isLegalName),
    `${extend}${KEYWORDS[type.kind]} ${type.name}${tail}`,
    hasBody ? ` {\n${members}}\n` : `\n${members}`,
  ].join('');
}

function printDirectiveDefinition(directive: Definition): string {
  if (directive.isExtension) return `extend directive ${directive.name}${printDirectives(directive)}\n`;
  return (
    printDescription(directive.description, '') +
    printArgumentComments(directive.members, '') +
    printLeftOut('on', directive.locations, isLocation) +
    `directive ${directive.name}${printArguments(directive.members, '')}${printDirectives(directive)}` +
    (directive.isRepeatable ? ' repeatable' : '') +
    `${printNames(' on ', directive.locations.filter(isLocation), ' | ')}\n`
  );
}

function printMembers(members: readonly Member[], indent: string): string {
  let text = '';
  let isFirst = true;
  for (const member of members) {
    if (isSpellable(member)) {
      if (!isFirst && member.description !== undefined) text += '\n';
      text += printMember(member, indent);
      isFirst = false;
    } else {
      text += printComment(printMember(member, ''), indent);
    }
  }
  return text;
}

function printMember(member: Member, indent: string): string {
  return (
    printDescription(member.description, indent) +
    printUnreadableDefault(member, indent) +
    printArgumentComments(member.args, indent) +
    `${indent}${printSignature(member, indent)}\n`
  );
}

function printSignature(member: Member, indent: string): string {
  let text = member.name + printArguments(member.args, indent);
  if (member.type !== undefined) text += `: ${member.type}`;
  if (member.defaultValue !== undefined) text += ` = ${member.defaultValue}`;
  return text + printDirectives(member);
}

function printArguments(args: readonly Member[], indent: string): string {
  if (args.length === 0) return '';
  if (takeOwnLines(args)) return `(\n${printMembers(args, indent + INDENT)}${indent})`;
  const signatures = args.filter(isSpellable).map((argument) => printSignature(argument, indent));
  return signatures.length === 0 ? '' : `(${signatures.join(', ')})`;
}

/** Arguments that share a line have no room for comments, so theirs go above that line. */
function printArgumentComments(args: readonly Member[], indent: string): string {
  if (args.length === 0 || takeOwnLines(args)) return '';
  const comments = args.map((argument) =>
    isSpellable(argument) ? printUnreadableDefault(argument, indent) : printComment(printMember(argument, ''), indent),
  );
  return comments.join('');
}

function takeOwnLines(args: readonly Member[]): boolean {
  return args.some((argument) => argument.description !== undefined && isSpellable(argument));
}

function printUnreadableDefault({ name, unreadableDefault }: Member, indent: string): string {
  return unreadableDefault === undefined ? '' : printComment(`default of ${name}: ${unreadableDefault}`, indent);
}

/** Facts that SDL writes as directives come first, unless the source gave them a place. */
function printDirectives(element: Partial<Definition>): string {
  const { deprecation, deprecationForm: form, directives } = element;
  const applied =
    deprecation !== undefined && form ? (directives ?? []).toSpliced(form.place, 0, form.text) : directives;
  let text = deprecation !== undefined && !form ? ` ${writeDeprecated(deprecation)}` : '';
  if (element.specifiedBy !== undefined && !isApplied(applied, '@specifiedBy')) {
    text += ` @specifiedBy(url: ${printString(element.specifiedBy)})`;
  }
  if (element.isOneOf && !isApplied(applied, '@oneOf')) text += ' @oneOf';
  return applied === undefined ? text : text + printNames(' ', applied, ' ');
}

function isApplied(applied: readonly string[] | undefined, name: string): boolean {
  return applied?.some((directive) => directiveName(directive) === name) === true;
}

function printNames(prefix: string, names: readonly string[], separator: string): string {
  return names.length === 0 ? '' : prefix + names.join(separator);
}

function printLeftOut(label: string, names: readonly string[], isLegal: (name: string) => boolean): string {
  return names.reduce((text, name) => (isLegal(name) ? text : text + printComment(`${label} ${name}`, '')), '');
}

function isLocation(name: string): boolean {
  return DIRECTIVE_LOCATIONS.has(name);
}
