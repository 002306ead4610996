import type {
  ASTNode,
  ConstDirectiveNode,
  ConstValueNode,
  FieldDefinitionNode,
  InputValueDefinitionNode,
  NameNode,
  OperationTypeDefinitionNode,
  StringValueNode,
  Token,
  TokenKind,
  TypeNode,
  ValueNode,
} from 'graphql';
import { Parser } from 'graphql/language/parser.js';
import { MAX_NESTING, tooDeep } from '../../common/errors/limits';
import type { MemberNode } from './readSdlNode';
import { TolerantLexer } from './TolerantLexer';

const KEYWORDS = ['schema', 'scalar', 'type', 'interface', 'union', 'enum', 'input', 'directive'] as const;
export type Keyword = (typeof KEYWORDS)[number];

/** A definition or an extension of any kind. */
export interface ParsedDefinition {
  readonly keyword: Keyword;
  readonly isExtension: boolean;
  readonly line: number;
  readonly description?: StringValueNode;
  /** Offsets in the text: of the definition with its description, and of each field. */
  readonly start: number;
  end: number;
  readonly memberSpans: (readonly [start: number, end: number])[];
  name: string;
  isRepeatable?: boolean;
  directives: ConstDirectiveNode[];
  members: readonly MemberNode[];
  interfaces: string[];
  /** A union's members, or a directive's locations. */
  names: string[];
  roots: readonly OperationTypeDefinitionNode[];
}

const OUT_OF_ORDER = 'Parts of a definition are in another order than the grammar’s.';

/** graphql-js's parser, taught the syntax that real files use and today's grammar refuses. */
export class TolerantParser extends Parser {
  readonly lexer: TolerantLexer;
  readonly #file: string;
  readonly #onDeviation: (message: string, line: number) => void;
  #depth = 0;
  #memberSpans: (readonly [number, number])[] = [];

  constructor(file: string, text: string, onDeviation: (message: string, line: number) => void) {
    const lexer = new TolerantLexer(text, onDeviation);
    super('', { noLocation: true, lexer });
    this.lexer = lexer;
    this.#file = file;
    this.#onDeviation = onDeviation;
    lexer.advance();
  }

  /** Gives nothing for a string that describes nothing. */
  parseNext(): ParsedDefinition | 'operation' | undefined {
    this.#depth = 0;
    this.#memberSpans = [];
    const { start } = this.lexer.token;
    const description = this.parseDescription();
    if (this.peek('<EOF>')) return this.#deviate('A string that describes nothing was ignored.');
    if (startsOperation(this.lexer.token)) return this.parseDefinition() && 'operation';
    const { line } = this.lexer.token;
    const isExtension = this.expectOptionalKeyword('extend');
    const keyword = KEYWORDS.find((one) => this.expectOptionalKeyword(one));
    if (keyword === undefined) throw this.unexpected();
    if (isExtension && description)
      this.#deviate('An extension has a description, which today’s grammar does not allow.');
    const parsed: ParsedDefinition = {
      keyword,
      isExtension,
      line,
      description,
      start,
      end: start,
      memberSpans: this.#memberSpans,
      name: '',
      directives: [],
      members: [],
      interfaces: [],
      names: [],
      roots: [],
    };
    if (keyword === 'directive') this.#parseDirectiveDefinition(parsed);
    else this.#parseTypeDefinition(parsed);
    if (this.peek('@')) this.#deviate(OUT_OF_ORDER);
    this.#addDirectives(parsed);
    parsed.end = this.lexer.lastToken.end;
    return parsed;
  }

  #parseTypeDefinition(parsed: ParsedDefinition): void {
    const { keyword } = parsed;
    if (keyword !== 'schema') parsed.name = this.parseName().value;
    this.#addDirectives(parsed);
    const canImplement = keyword === 'type' || keyword === 'interface';
    while (this.lexer.token.value === 'implements') {
      if (!canImplement) throw this.unexpected();
      this.advanceLexer();
      if (parsed.directives.length + parsed.interfaces.length > 0) this.#deviate(OUT_OF_ORDER);
      parsed.interfaces = parsed.interfaces.concat(this.#parseNames('&'));
      this.#addDirectives(parsed);
    }
    if (keyword === 'scalar') return;
    if (keyword === 'union') {
      const hasSign = this.expectOptionalToken('=');
      if (!hasSign && !(this.peek('Name') && this.lexer.lookahead().kind === '|')) return;
      if (!hasSign) this.#deviate('A union lacks its “=”.');
      parsed.names = this.#parseNames('|');
    } else if (keyword === 'schema') {
      parsed.roots = this.optionalMany('{', this.parseOperationTypeDefinition, '}') ?? [];
      if (parsed.roots.length === 0 && !parsed.isExtension) this.#deviate('A schema block names no root.');
    } else {
      if (this.peek('=') && this.lexer.lookahead().kind === '{' && this.expectToken('='))
        this.#deviate('An “=” before a body was ignored.');
      const members =
        keyword === 'enum'
          ? this.parseEnumValuesDefinition()
          : keyword === 'input'
            ? this.parseInputFieldsDefinition()
            : this.parseFieldsDefinition();
      parsed.members = members ?? [];
    }
  }

  #parseDirectiveDefinition(parsed: ParsedDefinition): void {
    if (!this.expectOptionalToken('@')) this.#deviate('A directive’s name lacks its “@”.');
    parsed.name = `@${this.parseName().value}`;
    parsed.members = this.parseArgumentDefs() ?? [];
    this.#addDirectives(parsed);
    parsed.isRepeatable = this.expectOptionalKeyword('repeatable');
    if (this.expectOptionalKeyword('on')) parsed.names = this.#parseNames('|');
    if (!this.expectOptionalKeyword('repeatable')) return;
    this.#deviate(OUT_OF_ORDER);
    parsed.isRepeatable = true;
  }

  /** The separator may be missing, as in 2017, or be left over at the end. */
  #parseNames(separator: '&' | '|'): string[] {
    const names: string[] = [];
    for (;;) {
      const previous = this.lexer.lastToken;
      const isSeparated = this.expectOptionalToken(separator);
      const { token } = this.lexer;
      const isExpected = isSeparated || names.length === 0;
      // A type may bear the name of a keyword, so only a new line makes that the start of a definition.
      const isNext = isExpected
        ? token.line > this.lexer.lastToken.line && startsDefinition(this.lexer, token)
        : isKeyword(token) || (separator === '|' && token.line > previous.line && token.column === 1);
      if (token.kind !== 'Name' || isNext) {
        // A list that stops at its separator was cut off. Subgraphs without entities print `union _Entity =`.
        if (isExpected && this.peek('<EOF>') && (isSeparated || separator === '&' || previous.kind !== '='))
          throw this.unexpected();
        if (isExpected) this.#deviate(`A list of names is empty, or ends in “${separator}”.`);
        return names;
      }
      if (!isExpected)
        this.#deviate(
          separator === '&' ? 'Interfaces are listed without “&”, as in 2017.' : 'Names are listed without “|”.',
        );
      names.push(this.parseName().value);
    }
  }

  #addDirectives(parsed: ParsedDefinition): void {
    parsed.directives = parsed.directives.concat(this.parseConstDirectives() ?? []);
  }

  /** Some printers give each line of a description its own string. Of other strings in a row, the last counts. */
  override parseDescription(): StringValueNode | undefined {
    let description: StringValueNode | undefined;
    while (this.peekDescription()) {
      this.lexer.mendDescription();
      const { token, lastToken } = this.lexer;
      const next = this.parseStringLiteral();
      if (next.value.includes('\0')) this.#deviate('A description holds a NUL character, which was kept.');
      const continues =
        description && token.kind === 'String' && lastToken.kind === 'String' && token.line <= lastToken.line + 1;
      if (description)
        this.#deviate(
          continues
            ? 'Strings in a row were read as the lines of one description.'
            : 'A string that describes nothing was ignored.',
        );
      description = continues ? { ...next, value: `${description?.value}\n${next.value}` } : next;
    }
    return description;
  }

  override parseFieldDefinition(): FieldDefinitionNode {
    const { start } = this.lexer.token;
    const field = super.parseFieldDefinition();
    this.#memberSpans.push([start, this.lexer.lastToken.end]);
    if (!this.expectOptionalToken('=')) return field;
    this.#deviate('A default value on an output field was ignored.');
    this.parseConstValueLiteral();
    return { ...field, directives: [...(field.directives ?? []), ...(this.parseConstDirectives() ?? [])] };
  }

  override parseInputValueDef(): InputValueDefinitionNode {
    const input = super.parseInputValueDef();
    if (input.defaultValue !== undefined || !this.expectOptionalToken('=')) return input;
    this.#deviate(OUT_OF_ORDER);
    return {
      ...input,
      defaultValue: this.parseConstValueLiteral(),
      directives: [...(input.directives ?? []), ...(this.parseConstDirectives() ?? [])],
    };
  }

  override optionalMany<T>(open: TokenKind, parseItem: () => T, close: TokenKind): T[] | undefined {
    if (!this.expectOptionalToken(open)) return undefined;
    if (this.peek(close)) this.#deviate(`An empty “${open}${close}” was read as nothing.`);
    const items: T[] = [];
    while (!this.expectOptionalToken(close)) {
      if (!this.peekDescription() || this.lexer.lookahead().kind !== close) items.push(parseItem.call(this));
      else if (this.parseDescription()) this.#deviate('A string that describes nothing was ignored.');
    }
    return items;
  }

  override parseName(): NameNode & { readonly line: number } {
    const { value, line } = this.expectToken('Name');
    return { kind: 'Name', value, line };
  }

  override parseEnumValueName(): NameNode {
    return this.parseName();
  }

  override parseTypeReference(): TypeNode {
    return this.#nested('A type', () => super.parseTypeReference());
  }

  override parseValueLiteral(isConst: true): ConstValueNode;
  override parseValueLiteral(isConst: boolean): ValueNode;
  override parseValueLiteral(isConst: boolean): ValueNode {
    return this.#nested('A value', () => super.parseValueLiteral(isConst));
  }

  #nested<T extends ASTNode>(what: string, parse: () => T): T {
    const opens = this.peek('[') || this.peek('{');
    if (opens && this.#depth >= MAX_NESTING) throw tooDeep(`${what} in ${this.#file}, line ${this.lexer.token.line},`);
    this.#depth += 1;
    const node = parse();
    this.#depth -= 1;
    return node;
  }

  #deviate(message: string): undefined {
    this.#onDeviation(message, this.lexer.lastToken.line || 1);
    return undefined;
  }
}

export function startsOperation({ kind, value }: Token): boolean {
  return kind === '{' || (kind === 'Name' && /^(?:query|mutation|subscription|fragment)$/.test(value));
}

/** Whether a definition clearly starts here, and not a field named `type` or a sentence. */
export function startsDefinition(lexer: TolerantLexer, token: Token): boolean {
  const keyword = token.kind === 'Name' && token.value === 'extend' ? lexer.after(token) : token;
  if (keyword.kind !== 'Name' || !KEYWORDS.includes(keyword.value as Keyword)) return false;
  const name = lexer.after(keyword);
  if (keyword.value === 'schema' || keyword.value === 'directive')
    return name.kind === '@' || (name.kind === '{' && keyword.value === 'schema');
  const next = lexer.after(name);
  return (
    name.kind === 'Name' &&
    (['{', '@', '=', '<EOF>'].includes(next.kind) ||
      next.value === 'implements' ||
      (next.line > name.line && name.line === keyword.line) ||
      isKeyword(next))
  );
}

function isKeyword(token: Token): boolean {
  return (
    token.kind === 'Name' &&
    (startsOperation(token) || [...KEYWORDS, 'extend', 'implements', 'repeatable'].includes(token.value))
  );
}
