import { expect, test } from 'vitest';
import { tokenize } from './tokenize';

const roles = (text) => [...tokenize(text)].map(({ from, to, role }) => `${role}:${text.slice(from, to)}`).join(' ');

test.each([
  ['scalar Date', 'keyword:scalar type:Date'],
  [
    'type type implements on {\n  input(type: [T!] = [A]): T\n}',
    'keyword:type type:type keyword:implements type:on member:input argument:type type:T value:A type:T',
  ],
  [
    '"""a"""\nunion U @d(x: { y: 1 }) = A | B',
    'description:"""a""" keyword:union type:U directive:@d argument:x argument:y value:1 type:A type:B',
  ],
  [
    '# c\ndirective @d(a: T = "s") repeatable on FIELD',
    'comment:# c keyword:directive directive:@d argument:a type:T value:"s" keyword:repeatable keyword:on value:FIELD',
  ],
  ['extend enum E {\n  A\n  """cut', 'keyword:extend keyword:enum type:E member:A'],
])('it tells the words of %j apart', (text, expected) => {
  expect(roles(text)).toBe(expected);
});
