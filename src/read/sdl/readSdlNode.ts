import type {
  ConstDirectiveNode,
  EnumValueDefinitionNode,
  FieldDefinitionNode,
  InputValueDefinitionNode,
  NamedTypeNode,
  NameNode,
  StringValueNode,
  TypeNode,
} from 'graphql';
import { DEFAULT_DEPRECATION_REASON } from '../../schema/builtIns';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';
import { writeDeprecated, writeLiteral } from '../../schema/literal';
import type { Annotated, Definition, Kind, Member, TypeRef } from '../../schema/model';
import type { Note } from '../../schema/note';
import { unique, uniqueMembers } from '../repairs/draft';

type MemberNode = FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode;

export interface AnnotatedNode {
  readonly description?: StringValueNode;
  readonly directives?: readonly ConstDirectiveNode[];
}

/** What the definitions and extensions of all kinds have between them. */
export interface NamedNode extends AnnotatedNode {
  readonly kind: string;
  readonly name: NameNode;
  readonly fields?: readonly MemberNode[];
  readonly values?: readonly MemberNode[];
  readonly arguments?: readonly MemberNode[];
  readonly interfaces?: readonly NamedTypeNode[];
  readonly types?: readonly NamedTypeNode[];
  readonly locations?: readonly NameNode[];
  readonly repeatable?: boolean;
}

const KIND_BY_PREFIX: Readonly<Record<string, Kind>> = {
  ObjectType: 'object',
  InterfaceType: 'interface',
  UnionType: 'union',
  EnumType: 'enum',
  InputObjectType: 'input',
  ScalarType: 'scalar',
};

export function readDefinitionNode(node: NamedNode, notes: Note[]): Definition {
  const kind = KIND_BY_PREFIX[node.kind.replace(/Definition|Extension/, '')] ?? 'directive';
  const name = kind === 'directive' ? `@${node.name.value}` : node.name.value;
  const names = (types: readonly NamedTypeNode[] = []): readonly string[] =>
    unique(types.map((type) => type.name.value));
  return {
    kind,
    name,
    ...readAnnotations(node),
    deprecation: readDeprecation(node),
    members: readMembers(node.fields ?? node.values ?? node.arguments, (one) => memberCoordinate(name, one), notes),
    interfaces: names(node.interfaces),
    unionMembers: names(node.types),
    locations: unique(node.locations?.map(({ value }) => value) ?? []),
    specifiedBy: kind === 'scalar' ? stringArgument(findDirective(node, 'specifiedBy'), 'url') : undefined,
    isOneOf: (kind === 'input' && findDirective(node, 'oneOf') !== undefined) || undefined,
    isRepeatable: node.repeatable || undefined,
    isExtension: node.kind.endsWith('Extension') || undefined,
  };
}

export function readAnnotations({ description, directives }: AnnotatedNode): Annotated {
  return { description: description?.value || undefined, directives: directives?.map(writeDirective) };
}

function readMembers(
  nodes: readonly MemberNode[] | undefined,
  coordinateOf: (name: string) => string,
  notes: Note[],
): readonly Member[] {
  const members = (nodes ?? []).map((node): Member => {
    const name = node.name.value;
    const args = node.kind === 'FieldDefinition' ? node.arguments : undefined;
    const literal = node.kind === 'InputValueDefinition' ? node.defaultValue : undefined;
    return {
      name,
      ...readAnnotations(node),
      deprecation: readDeprecation(node),
      type: node.kind === 'EnumValueDefinition' ? undefined : writeType(node.type),
      args: readMembers(args, (argument) => argumentCoordinate(coordinateOf(name), argument), notes),
      defaultValue: literal && writeLiteral(literal),
    };
  });
  return uniqueMembers(members, coordinateOf, notes);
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
  const givesOnlyReason = args.every(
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
