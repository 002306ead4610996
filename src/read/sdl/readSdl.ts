import { GraphQLError, type DefinitionNode, type SchemaDefinitionNode, type SchemaExtensionNode } from 'graphql';
import { DEFAULT_ROOT_NAMES } from '../../schema/builtIns';
import { OPERATIONS, type Definition, type Roots, type SchemaHead } from '../../schema/model';
import type { Note } from '../../schema/note';
import { ProblemError } from '../../common/problem';
import { plural } from '../../common/wording';
import type { Draft, Mutable } from '../repairs/draft';
import { tooDeep } from '../limits';
import { mergeAnnotations, mergeExtensions } from './mergeExtensions';
import { readAnnotations, readDefinitionNode } from './readSdlNode';
import { syntaxProblem } from '../syntaxProblem';
import { TolerantParser } from './TolerantParser';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

type SchemaNode = SchemaDefinitionNode | SchemaExtensionNode;

/** Reads SDL files as the parts of one schema. */
export function readSdl(files: readonly TextFile[]): Draft {
  const notes: Note[] = [];
  const schemaNodes: SchemaNode[] = [];
  const all: Definition[] = [];
  let hasOperations = false;

  for (const file of files) {
    let operations = 0;
    for (const node of parseFile(file, notes)) {
      if (node.kind === 'OperationDefinition' || node.kind === 'FragmentDefinition') operations += 1;
      else if (node.kind === 'SchemaDefinition' || node.kind === 'SchemaExtension') schemaNodes.push(node);
      else all.push(readDefinitionNode(node, notes));
    }
    if (operations === 0) continue;
    hasOperations = true;
    notes.push({
      kind: 'skipped',
      message: `${file.name}: operations and fragments are not part of a schema (${operations}).`,
    });
  }
  if (all.length === 0 && hasOperations) {
    throw new ProblemError({
      title: `${files.map(({ name }) => name).join(', ')} holds operations (queries or fragments), and no schema.`,
      advice: 'Open the file that defines the types, or load the endpoint that these operations are sent to.',
    });
  }

  const definitions = mergeExtensions(all, notes);
  return { head: readHead(schemaNodes, definitions, notes), definitions, notes };
}

function parseFile({ name, text }: TextFile, notes: Note[]): readonly DefinitionNode[] {
  const parser = new TolerantParser(name, text);
  let definitions: readonly DefinitionNode[];
  try {
    definitions = parser.any('<SOF>', () => parser.parseDefinition(), '<EOF>');
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    // Only selection sets can nest without a count, until the stack ends.
    if (!(error instanceof GraphQLError)) throw tooDeep(`An operation in ${name}`);
    throw syntaxProblem(name, text, error.positions?.[0] ?? 0, error.message.replace('Syntax Error: ', ''));
  }
  for (const deviation of parser.deviations) notes.push({ kind: 'syntax', message: `${name}: ${deviation}` });
  const comments = parser.countComments();
  if (comments > 0) {
    const message = `${name}: # comments are not kept (${plural(comments, 'line')}). To keep one, make it a "description".`;
    notes.push({ kind: 'skipped', message });
  }
  return definitions;
}

function readHead(
  nodes: readonly SchemaNode[],
  definitions: ReadonlyMap<string, Definition>,
  notes: Note[],
): SchemaHead {
  const [base, ...repeats] = nodes.filter((node) => node.kind === 'SchemaDefinition');
  if (repeats.some((repeat) => JSON.stringify(repeat) !== JSON.stringify(base))) {
    notes.push({ kind: 'duplicate', message: 'There are two schema blocks, and they differ. The first is used.' });
  }
  const parts = [...(base ? [base] : []), ...nodes.filter((node) => node.kind === 'SchemaExtension')];
  const named: Mutable<Roots> = {};
  for (const { operation, type } of parts.flatMap((part) => part.operationTypes ?? [])) {
    named[operation] ??= type.name.value;
    if (named[operation] !== type.name.value) {
      notes.push({
        kind: 'duplicate',
        coordinate: type.name.value,
        message: `It is a second ${operation} root. The first is used.`,
      });
    }
  }
  const head = { ...mergeAnnotations(parts.map(readAnnotations), notes), unknownFacts: [] };
  if (base !== undefined) return { ...head, roots: named };

  const roots: Mutable<Roots> = { ...named };
  for (const operation of OPERATIONS) {
    if (definitions.has(DEFAULT_ROOT_NAMES[operation])) roots[operation] ??= DEFAULT_ROOT_NAMES[operation];
  }
  return { ...head, roots, extendedRoots: parts.length > 0 ? named : undefined };
}
