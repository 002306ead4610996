import { Lexer, Source, type Token } from 'graphql';

export type Role = 'keyword' | 'type' | 'directive' | 'member' | 'argument' | 'value' | 'description' | 'comment';

export interface SdlToken {
  readonly from: number;
  readonly to: number;
  readonly role: Role;
}

/**
 * Tells what each word of printed SDL is, for colours and links. `text` must start at a definition,
 * and may stop anywhere. Punctuation gets no token.
 */
export function* tokenize(text: string): Generator<SdlToken, void> {
  const lexer = new Lexer(new Source(text));
  const reader = new RoleReader();
  let token = lexer.token;
  try {
    while (token.kind !== '<EOF>') {
      // The lexer passes over comments, but leaves them in its chain of tokens.
      if (token.next === null) lexer.advance();
      if (token.next === null) break;
      token = token.next;
      const role = reader.read(token, text);
      if (role !== undefined) yield { from: token.start - Number(role === 'directive'), to: token.end, role };
    }
  } catch {
    // The text stopped inside a string. What came before it stands.
  }
}

/** What a bracket holds: definitions of members or arguments, a type, or values. */
type Scope = 'members' | 'arguments' | 'type' | 'applied' | 'list' | 'object';

class RoleReader {
  readonly #scopes: Scope[] = [];
  #previous: Token | undefined;
  #previousRole: Role | undefined;
  #isDirectiveDefinition = false;

  read(token: Token, text: string): Role | undefined {
    if (token.kind === 'Comment') return 'comment';
    const role = this.#roleOf(token, text);
    this.#previous = token;
    this.#previousRole = role;
    return role;
  }

  #roleOf(token: Token, text: string): Role | undefined {
    const scope = this.#scopes.at(-1);
    const isValue = scope === 'applied' || scope === 'list' || scope === 'object' || this.#followsDefaultSign();
    switch (token.kind) {
      case 'Name':
        if (this.#previous?.kind === '@') return 'directive';
        if (scope === undefined) return this.#topLevelRole(token);
        if (isValue) return text[token.end] === ':' ? 'argument' : 'value';
        if (scope === 'type' || this.#previous?.kind === ':') return 'type';
        return scope === 'members' ? 'member' : 'argument';
      case 'String':
      case 'BlockString':
        return isValue ? 'value' : 'description';
      case 'Int':
      case 'Float':
        return 'value';
      case '{':
        this.#scopes.push(isValue ? 'object' : 'members');
        return undefined;
      case '[':
        this.#scopes.push(isValue ? 'list' : 'type');
        return undefined;
      case '(':
        this.#scopes.push(this.#isApplication() ? 'applied' : 'arguments');
        return undefined;
      case '}':
      case ']':
      case ')':
        this.#scopes.pop();
        return undefined;
      default:
        return undefined;
    }
  }

  /** The printer starts each definition on a new line, which tells `type type` apart. */
  #topLevelRole(token: Token): Role {
    if (token.column === 1 || (this.#previousRole === 'keyword' && this.#previous?.value === 'extend')) {
      this.#isDirectiveDefinition = token.value === 'directive';
      return 'keyword';
    }
    if (this.#isDirectiveDefinition) return token.value === 'on' || token.value === 'repeatable' ? 'keyword' : 'value';
    return this.#previousRole === 'type' ? 'keyword' : 'type';
  }

  #followsDefaultSign(): boolean {
    return this.#scopes.length > 0 && this.#previous?.kind === '=';
  }

  /** In `directive @a(…) @b(…)`, only the first parentheses define arguments. */
  #isApplication(): boolean {
    const keyword = this.#previous?.prev?.prev;
    return this.#previousRole === 'directive' && !(keyword?.value === 'directive' && keyword.column === 1);
  }
}
