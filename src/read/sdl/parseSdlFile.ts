import { GraphQLError, type Token } from 'graphql';
import { tooDeep } from '../../common/errors/limits';
import { ProblemError } from '../../common/errors/problem';
import { INVALID, type TolerantLexer } from './TolerantLexer';
import { startsDefinition, startsOperation, TolerantParser, type ParsedDefinition } from './TolerantParser';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

export interface SyntaxFault {
  readonly offset: number;
  readonly line: number;
  readonly reason: string;
  /** The name of the definition that it breaks, where one clearly starts. */
  readonly definition?: string;
  readonly isInOperation: boolean;
}

export interface ParsedFile extends TextFile {
  readonly definitions: readonly ParsedDefinition[];
  readonly faults: readonly SyntaxFault[];
  readonly operationCount: number;
  /** What was accepted against the grammar or not kept, each with its first line. */
  readonly deviations: ReadonlyMap<string, number>;
  readonly firstCommentLine?: number;
}

/** Parses every definition that can be parsed, and lists the errors in the others. */
export function parseSdlFile(file: TextFile): ParsedFile {
  const deviations = new Map<string, number>();
  const parser = new TolerantParser(
    file.name,
    file.text,
    (message, line) => void (deviations.has(message) || deviations.set(message, line)),
  );
  const { lexer } = parser;
  const definitions: ParsedDefinition[] = [];
  const faults: SyntaxFault[] = [];
  let operationCount = 0;

  while (lexer.token.kind !== '<EOF>') {
    let start = lexer.token;
    try {
      const parsed = parser.parseNext();
      if (parsed === 'operation') operationCount += 1;
      else if (parsed !== undefined) definitions.push(parsed);
    } catch (error) {
      if (error instanceof ProblemError) throw error;
      // Only selection sets can nest without a count, until the stack ends.
      if (!(error instanceof GraphQLError)) throw tooDeep(`An operation in ${file.name}`);
      while (isString(start)) start = lexer.after(start);
      const { kind, value, start: offset, line } = lexer.token;
      const reason = kind === INVALID ? value : error.message.replace('Syntax Error: ', '');
      faults.push({
        offset,
        line,
        reason,
        definition: definitionName(lexer, start),
        isInOperation: startsOperation(start),
      });
      lexer.token = nextDefinition(lexer, start);
    }
  }
  return {
    ...file,
    definitions,
    faults,
    operationCount,
    deviations,
    firstCommentLine: lexer.firstCommentLine || undefined,
  };
}

function definitionName(lexer: TolerantLexer, start: Token): string | undefined {
  if (!startsDefinition(lexer, start)) return undefined;
  const keyword = start.value === 'extend' ? lexer.after(start) : start;
  const name = lexer.after(keyword);
  return keyword.value === 'schema' ? 'schema' : name.kind === '@' ? `@${lexer.after(name).value}` : name.value;
}

/** It searches from the broken definition's start, since a missing brace shows only inside the next one. */
function nextDefinition(lexer: TolerantLexer, broken: Token): Token {
  let previous = broken.value === 'extend' ? lexer.after(broken) : broken;
  for (let token = lexer.after(previous); token.kind !== '<EOF>'; previous = token, token = lexer.after(token)) {
    const isApart = token.line > previous.line || previous.kind === '}' || isString(previous);
    if (isApart && startsDefinition(lexer, token)) return isString(previous) ? previous : token;
  }
  return lexer.after(previous);
}

function isString({ kind }: Token): boolean {
  return kind === 'String' || kind === 'BlockString';
}
