/** A small schema with every fact of the 2025 edition. It is in canonical form. */
export const SHOP = `"""A shop that sells *tea*."""
schema {
  query: Query
  mutation: Mutation
  subscription: Subscription
}

"""Marks what costs extra."""
directive @cost(weight: Int = 1) repeatable on FIELD_DEFINITION | OBJECT

scalar Long @specifiedBy(url: "https://example.com/long")

interface Node {
  id: ID!
}

interface Product implements Node {
  id: ID!
  name: String!
}

"""Leaves, sold by **weight**."""
type Tea implements Product & Node {
  id: ID!
  name: String!
  grade: Grade
  origins: [Garden!]!
  stock: Int
  colour: String @deprecated(reason: "Use grade.")
}

type Pot implements Product & Node {
  id: ID!
  name: String!
}

type Garden {
  country: String
}

union Found = Tea | Pot

enum Grade {
  LEAF
  BROKEN
  DUST @deprecated
}

input Lookup @oneOf {
  id: ID
  name: String
}

input Order {
  tea: ID!
  grams: Int = 100
}

type Query {
  node(id: ID!): Node
  tea(by: Lookup!): Tea
  teas(grade: Grade = LEAF, limit: Int @deprecated(reason: "All are sent.")): [Tea!]!
  search(text: String!): [Found!]!
}

type Mutation {
  place(order: Order!): Int
}

type Subscription {
  brewing(from: Int! = 3): Int
}
`;

const SENCHA = {
  __typename: 'Tea',
  id: '1',
  name: 'Sencha',
  grade: 'LEAF',
  origins: [{ country: 'Japan' }],
  stock: () => {
    throw new Error('The storeroom is locked.');
  },
};

export function shopRoot() {
  let orders = 0;
  return {
    tea: () => SENCHA,
    teas: () => [SENCHA],
    search: () => [SENCHA],
    place: () => (orders += 1),
    /** Counts down to one. From zero, it stays open and silent. */
    async *brewing({ from }) {
      if (from === 0) await new Promise(() => undefined);
      for (let brewing = from; brewing > 0; brewing -= 1) yield { brewing };
    },
  };
}
