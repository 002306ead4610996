import { Lexer, Source, type ConstObjectFieldNode, type ConstValueNode, type Token } from 'graphql';

/**
 * Reads what graphql-js's `parseConstValue` reads, and gives nothing for any other text. Defaults are
 * read before the first paint, whose budget has room for the lexer but not for the whole parser.
 */
export function parseValue(text: string): ConstValueNode | undefined {
  const lexer = new Lexer(new Source(text));
  try {
    const value = valueFrom(lexer.advance(), lexer);
    return lexer.advance().kind === '<EOF>' ? value : undefined;
  } catch {
    return undefined;
  }
}

function valueFrom({ kind, value }: Token, lexer: Lexer): ConstValueNode {
  switch (kind) {
    case '[':
      return { kind: 'ListValue', values: itemsUntil(']', lexer, valueFrom) };
    case '{':
      return { kind: 'ObjectValue', fields: itemsUntil('}', lexer, fieldFrom) };
    case 'Int':
    case 'Float':
      return { kind: `${kind}Value`, value };
    case 'String':
    case 'BlockString':
      return { kind: 'StringValue', value };
    case 'Name':
      if (value === 'true' || value === 'false') return { kind: 'BooleanValue', value: value === 'true' };
      return value === 'null' ? { kind: 'NullValue' } : { kind: 'EnumValue', value };
    default:
      throw new SyntaxError('Expected a value.');
  }
}

function fieldFrom({ kind, value }: Token, lexer: Lexer): ConstObjectFieldNode {
  if (kind !== 'Name' || lexer.advance().kind !== ':') throw new SyntaxError('Expected a field.');
  return { kind: 'ObjectField', name: { kind: 'Name', value }, value: valueFrom(lexer.advance(), lexer) };
}

function itemsUntil<Item>(end: string, lexer: Lexer, itemFrom: (token: Token, lexer: Lexer) => Item): Item[] {
  const items: Item[] = [];
  for (let token = lexer.advance(); token.kind !== end; token = lexer.advance()) items.push(itemFrom(token, lexer));
  return items;
}
