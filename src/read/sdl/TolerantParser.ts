import type { ASTNode, DefinitionNode, NamedTypeNode, NameNode, Token, TokenKind, TypeNode } from 'graphql';
import type { ConstValueNode, ValueNode } from 'graphql';
import { Parser } from 'graphql/language/parser.js';
import { MAX_NESTING, tooDeep } from '../limits';

/** graphql-js's parser, taught the syntax that real files use and today's grammar refuses. */
export class TolerantParser extends Parser {
  /** What was accepted against the grammar, each said once. */
  readonly deviations = new Set<string>();
  readonly #file: string;
  readonly #firstToken: Token;
  #depth = 0;

  constructor(file: string, text: string) {
    super(text, { noLocation: true });
    this.#file = file;
    this.#firstToken = this._lexer.token;
  }

  /** Only after parsing. */
  countComments(): number {
    let count = 0;
    for (let token = this.#firstToken.next; token !== null; token = token.next)
      if (token.kind === 'Comment') count += 1;
    return count;
  }

  override parseDefinition(): DefinitionNode {
    const next = this.peekDescription() ? this._lexer.lookahead() : undefined;
    if (next?.kind !== 'Name' || next.value !== 'extend') return super.parseDefinition();
    const description = this.parseDescription();
    this.deviations.add('An extension has a description, which today’s grammar does not allow.');
    return Object.assign(super.parseDefinition(), { description });
  }

  /** In 2017, interfaces were set apart by commas or spaces. */
  override parseImplementsInterfaces(): NamedTypeNode[] | undefined {
    const interfaces = super.parseImplementsInterfaces();
    if (interfaces === undefined) return undefined;
    while (this.peek('Name') && !this.#startsDefinition()) {
      this.deviations.add('Interfaces are listed without “&”, as in 2017.');
      interfaces.push(...this.delimitedMany('&', this.parseNamedType));
    }
    return interfaces;
  }

  override optionalMany<T>(open: TokenKind, parseItem: () => T, close: TokenKind): T[] | undefined {
    return this.#skipEmpty(open, close) ? [] : super.optionalMany(open, parseItem, close);
  }

  override parseDirectiveLocation(): NameNode {
    return this.parseName();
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
    if (opens && this.#depth >= MAX_NESTING) throw tooDeep(`${what} in ${this.#file}, line ${this._lexer.token.line},`);
    this.#depth += 1;
    const node = parse();
    this.#depth -= 1;
    return node;
  }

  #skipEmpty(open: TokenKind, close: TokenKind): boolean {
    if (!this.peek(open) || this._lexer.lookahead().kind !== close) return false;
    this.deviations.add(`An empty “${open}${close}” was read as nothing.`);
    this.expectToken(open);
    this.expectToken(close);
    return true;
  }

  #startsDefinition(): boolean {
    return /^(?:schema|scalar|type|interface|union|enum|input|directive|extend|query|mutation|subscription|fragment)$/.test(
      this._lexer.token.value,
    );
  }
}
