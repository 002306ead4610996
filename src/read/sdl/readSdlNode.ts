import type {
  ConstDirectiveNode,
  EnumValueDefinitionNode,
  FieldDefinitionNode,
  InputValueDefinitionNode,
  StringValueNode,
  TypeNode,
} from 'graphql';
import { DEFAULT_DEPRECATION_REASON } from '../../schema/builtIns';
import { writeDeprecated, writeLiteral } from '../../schema/literal';
import type { Annotated, Definition, Member, TypeRef } from '../../schema/model';
import { unique } from '../repairs/draft';
import type { ParsedDefinition } from './TolerantParser';

export type MemberNode = FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode;

export interface AnnotatedNode {
  readonly description?: StringValueNode;
  readonly directives?: readonly ConstDirectiveNode[];
}

/** Members that share a name are all kept, for `mergeDefinitions` to settle. */
export function readDefinition(parsed: ParsedDefinition, file: string): Definition {
  const { keyword, name, line, names } = parsed;
  const kind = keyword === 'type' || keyword === 'schema' ? 'object' : keyword;
  return {
    kind,
    name,
    ...readAnnotations(parsed),
    deprecation: readDeprecation(parsed),
    members: readMembers(parsed.members),
    interfaces: parsed.interfaces,
    unionMembers: kind === 'union' ? names : [],
    locations: kind === 'directive' ? unique(names) : [],
    specifiedBy: kind === 'scalar' ? stringArgument(findDirective(parsed, 'specifiedBy'), 'url') : undefined,
    isOneOf: (kind === 'input' && findDirective(parsed, 'oneOf') !== undefined) || undefined,
    isRepeatable: parsed.isRepeatable || undefined,
    isExtension: parsed.isExtension || undefined,
    file,
    line,
  };
}

export function readAnnotations({ description, directives }: AnnotatedNode): Annotated {
  return {
    description: description?.value || undefined,
    directives: directives?.length ? directives.map(writeDirective) : undefined,
  };
}

function readMembers(nodes: readonly MemberNode[] = []): readonly Member[] {
  return nodes.map((node): Member => {
    const name = node.name.value;
    const args = node.kind === 'FieldDefinition' ? node.arguments : undefined;
    const literal = node.kind === 'InputValueDefinition' ? node.defaultValue : undefined;
    return {
      name,
      ...readAnnotations(node),
      deprecation: readDeprecation(node),
      type: node.kind === 'EnumValueDefinition' ? undefined : writeType(node.type),
      args: readMembers(args),
      defaultValue: literal && writeLiteral(literal),
      line: (node.name as { readonly line?: number }).line,
    };
  });
}

function readDeprecation(node: AnnotatedNode): string | undefined {
  const directive = findDirective(node, 'deprecated');
  return directive && reasonOf(directive);
}

function reasonOf(directive: ConstDirectiveNode): string {
  return stringArgument(directive, 'reason') ?? DEFAULT_DEPRECATION_REASON;
}

function writeDirective(directive: ConstDirectiveNode): string {
  const args = directive.arguments ?? [];
  const givesOnlyReason =
    args.length <= 1 &&
    args.every(
      ({ name, value }) => name.value === 'reason' && (value.kind === 'StringValue' || value.kind === 'NullValue'),
    );
  if (directive.name.value === 'deprecated' && givesOnlyReason) return writeDeprecated(reasonOf(directive));
  const written = args.map(({ name, value }) => `${name.value}: ${writeLiteral(value)}`);
  return `@${directive.name.value}${written.length === 0 ? '' : `(${written.join(', ')})`}`;
}

function writeType(node: TypeNode): TypeRef {
  if (node.kind === 'NamedType') return node.name.value;
  return node.kind === 'ListType' ? `[${writeType(node.type)}]` : `${writeType(node.type)}!`;
}

function findDirective(node: AnnotatedNode, name: string): ConstDirectiveNode | undefined {
  return node.directives?.find((directive) => directive.name.value === name);
}

function stringArgument(directive: ConstDirectiveNode | undefined, name: string): string | undefined {
  const value = directive?.arguments?.find((argument) => argument.name.value === name)?.value;
  return (value?.kind === 'StringValue' && value.value) || undefined;
}
