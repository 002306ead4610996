import { type JsonObject, isObject } from '../../common/data/json';
import jsTokens from 'js-tokens';

const MAX_DEPTH = 50;

/** The outermost object literals of a script. What is computed in them is `undefined`, since the script is never run. */
export function objectLiteralsIn(code: string): JsonObject[] {
  const tokens = [...jsTokens(code)].filter(({ type }) => !/Comment|WhiteSpace|LineTerminator/.test(type));
  const constants = new Map<string, unknown>();
  let at = 0;
  const peek = (ahead: number = 0): string => tokens[at + ahead]?.value ?? '';
  const isText = (ahead: number = 0): boolean =>
    /^(?:StringLiteral|NoSubstitutionTemplate)$/.test(tokens[at + ahead]?.type ?? '');

  /** Stops at the comma or bracket that ends the expression. */
  function skipExpression(): void {
    for (let depth = 0; at < tokens.length && (depth > 0 || !/^[,;\]})]$/.test(peek())); at += 1)
      depth += Number(/^[[{(]$/.test(peek())) - Number(/^[\]})]$/.test(peek()));
  }

  function items<T>(readItem: () => T): T[] {
    const found: T[] = [];
    for (at += 1; at < tokens.length && !/^[\]})]$/.test(peek()); at += Number(/^[,;]$/.test(peek()))) {
      found.push(readItem());
      skipExpression();
    }
    at += 1;
    return found;
  }

  function entry(depth: number): [string, unknown] {
    const key = isText() ? peek().slice(1, -1) : peek();
    if (peek(1) !== ':') return [key, constants.get(key)];
    at += 2;
    return [key, value(depth)];
  }

  function value(depth: number): unknown {
    if (depth > MAX_DEPTH) return undefined;
    if (peek() === '{') return Object.fromEntries(items(() => entry(depth + 1)));
    if (peek() === '[') return items(() => value(depth + 1));
    if (peek() === 'path' && /^(?:join|resolve)$/.test(peek(2)) && peek(3) === '(') {
      at += 3;
      const parts = items(() => (peek() === '__dirname' ? '.' : value(depth + 1)));
      return parts.every((part) => typeof part === 'string') ? parts.join('/') : undefined;
    }
    // `process.env.SCHEMA || 'schema.graphql'` gives its default.
    if (peek() === 'process' && /^(?:\|\||\?\?)$/.test(peek(5))) {
      at += 6;
      return value(depth + 1);
    }
    if (/^[+.(?]$/.test(peek(1))) return undefined;
    return isText() ? peek().slice(1, -1) : constants.get(peek());
  }

  const objects: JsonObject[] = [];
  while (at < tokens.length) {
    const name = tokens[at - 1]?.value === '=' ? tokens[at - 2]?.value : undefined;
    const start = at;
    const isLiteral =
      (peek() === '{' && /^(?:[=(]|default|return)$/.test(tokens[at - 1]?.value ?? '')) ||
      (name !== undefined && (peek() === '[' || isText()));
    const found = isLiteral ? value(0) : undefined;
    if (name !== undefined && found !== undefined) constants.set(name, found);
    if (isObject(found)) objects.push(found);
    at = Math.max(at, start + 1);
  }
  return objects;
}
