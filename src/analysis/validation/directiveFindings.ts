import {
  KnownDirectivesRule,
  parse,
  Source,
  UniqueArgumentNamesRule,
  UniqueDirectivesPerLocationRule,
  UniqueInputFieldNamesRule,
  type DefinitionNode,
  type GraphQLError,
} from 'graphql';
import { KnownArgumentNamesOnDirectivesRule } from 'graphql/validation/rules/KnownArgumentNamesRule.js';
import { ProvidedRequiredArgumentsOnDirectivesRule } from 'graphql/validation/rules/ProvidedRequiredArgumentsRule.js';
import { validateSDL } from 'graphql/validation/validate.js';
import { printSchema } from '../../printer/printSchema';
import { memberCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';

export interface Finding {
  readonly message: string;
  readonly coordinate?: string;
}

/** The other rules for SDL are about duplicates and undeclared names, which the reader notes as it merges. */
const RULES = [
  KnownDirectivesRule,
  UniqueDirectivesPerLocationRule,
  KnownArgumentNamesOnDirectivesRule,
  ProvidedRequiredArgumentsOnDirectivesRule,
  UniqueArgumentNamesRule,
  UniqueInputFieldNamesRule,
];

/** Applied directives that are misplaced, repeated or given the wrong arguments. */
export function directiveFindings(schema: Schema): Finding[] {
  if (schema.unknownFacts.includes('appliedDirectives')) return [];
  const { text, names, starts } = printSchema(schema);
  // Each definition is a source of its own, since an error searches its source for its line.
  const parsed = new Map(
    names.map((name, index) => [name, parseDefinition(name, text.slice(starts[index], starts[index + 1]))]),
  );
  return validateSDL({ kind: 'Document', definitions: [...parsed.values()].flat() }, undefined, RULES)
    .filter(({ message }) => !message.startsWith('Unknown directive'))
    .map((error) => ({ message: error.message, coordinate: coordinateOf(error, parsed) }));
}

/** A definition that SDL cannot spell is only a comment. */
function parseDefinition(name: string, text: string): readonly DefinitionNode[] {
  return /^[^#\n]/m.test(text) ? parse(new Source(text, name)).definitions : [];
}

function coordinateOf(
  { source, positions: [position = 0] = [] }: GraphQLError,
  parsed: ReadonlyMap<string, readonly DefinitionNode[]>,
): string | undefined {
  const name = source?.name ?? '';
  const [node] = parsed.get(name) ?? [];
  const members = node && ('fields' in node ? node.fields : 'values' in node ? node.values : undefined);
  const member = members?.find(({ loc }) => loc !== undefined && loc.start <= position && position < loc.end);
  return member ? memberCoordinate(name, member.name.value) : name || undefined;
}
