import * as fc from 'fast-check';
import { buildSchema, executeSync, parse } from 'graphql';
import { expect, test } from 'vitest';
import { responseMisfits } from './misfits';

const schema = buildSchema(`interface Pet { name: String!, pal: Pet } enum Size { S, L }
  type Cat implements Pet { name: String!, pal: Pet, lives: Int! } type Dog implements Pet { name: String!, pal: Pet, size: Size }
  type Eel implements Pet { name: String!, pal: Pet } type Query { pets: [Pet!]! }`);
const document = parse(`{ pets { kind: __typename ...P pal { ...P gone: name @skip(if: true) } } }
  fragment P on Pet { name ... on Cat { lives } ... on Dog { size } }`);
const { pet } = fc.letrec((tie) => ({
  pet: fc.record({
    __typename: fc.constantFrom('Cat', 'Dog', 'Eel'),
    name: fc.constantFrom('Cat', 'Rex'),
    lives: fc.nat(9),
    size: fc.constantFrom('S', 'L', null),
    pal: fc.option(tie('pet'), { maxDepth: 1 }),
  }),
}));

test('what a server gives fits, and with one value spoilt it does not', () => {
  const spoilers = [
    (one) => delete one.name,
    (one) => (one.name = null),
    (one) => (one.name = 1),
    (one) => (one.extra = 1),
    (one) => (one.size = 'XL'),
    (one) => (one.kind = 'Cow'),
    (one) => (one.pal = []),
  ];
  fc.assert(
    fc.property(fc.array(pet, { minLength: 1 }), fc.constantFrom(...spoilers), (pets, spoil) => {
      const response = JSON.parse(JSON.stringify(executeSync({ schema, document, rootValue: { pets } })));
      expect(responseMisfits(schema, document, response)).toEqual([]);
      spoil(response.data.pets[0]);
      expect(responseMisfits(schema, document, response)[0].path.slice(0, 3)).toEqual(['data', 'pets', 0]);
    }),
    { seed: 47 },
  );
});
