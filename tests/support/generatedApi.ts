const table = (name, columns) => `
  type ${name} { id: ID! ${columns} }
  type ${name}_aggregate { aggregate: ${name}_aggregate_fields, nodes: [${name}!]! }
  type ${name}_aggregate_fields { count: Int }
  type ${name}_mutation_response { affected_rows: Int!, returning: [${name}!]! }
  input ${name}_bool_exp { _and: [${name}_bool_exp!], id: ID }
  input ${name}_insert_input { id: ID }
  extend type Query {
    ${name}(where: ${name}_bool_exp): [${name}!]!
    ${name}_aggregate(where: ${name}_bool_exp): ${name}_aggregate!
    ${name}_by_pk(id: ID!): ${name}
  }
  extend type Mutation {
    insert_${name}(objects: [${name}_insert_input!]!): ${name}_mutation_response
    update_${name}(where: ${name}_bool_exp!): ${name}_mutation_response
    delete_${name}(where: ${name}_bool_exp!): ${name}_mutation_response
  }`;

/** An API as it is generated from database tables. */
export const GENERATED_API = [
  'type Query type Mutation',
  table('customers', 'email_address: String, invoices: [invoices!]!, invoices_aggregate: invoices_aggregate!'),
  table('invoices', 'due_date: String, total_amount: Int, customer: customers!, line_items: [line_items!]!'),
  table('line_items', 'quantity: Int, invoice: invoices!, category: categories'),
  table('categories', 'title: String'),
].join('\n');
