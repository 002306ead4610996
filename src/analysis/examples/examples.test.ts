import { buildClientSchema, buildSchema, execute, getVariableValues, parse, validate } from 'graphql';
import { expect, test } from 'vitest';
import { githubJson, schemaOf } from '../../../tests/support/schemas';
import { Analyser } from '../Analyser';
import { variableChoices } from '../operations/variableChoices';

const SDL = `type Query { tea(id: ID, slug: String): Tea } type Tea { id: ID!, name: String, grade: Grade } enum Grade { LEAF DUST }
  type UserError { field: String, message: String, hint: String } input TeaInput { name: String, grades: [Grade] }
  type Payload { clientMutationId: String, userErrors: [UserError!]!, tea: Tea } type Made { tea: Tea } union Outcome = Made | UserError
  type Mutation { teaUpdate(id: ID, input: TeaInput): Payload, teaCreate(input: TeaInput!): Outcome }`;
const schema = await schemaOf(SDL);
const oneLine = (coordinate) => new Analyser(schema).operation(coordinate, 0).query.replace(/\s+/g, ' ');

test('a mutation names what it acts on, and selects what it changed beside its errors', () => {
  expect(oneLine('Mutation.teaUpdate')).toContain(
    'teaUpdate(id: $id, input: $input) { tea { id name grade } userErrors { field message',
  );
  expect(oneLine('Mutation.teaCreate')).toContain('... on Made { tea { id');
  expect(oneLine('Query.tea')).toContain('tea(id: $id)');
  expect(validate(buildSchema(SDL), parse(oneLine('Mutation.teaCreate')))).toEqual([]);
});

test('each of GitHub’s root fields has a valid example, whose example response a server could give', async () => {
  const model = await schemaOf(githubJson());
  const [analyser, built] = [new Analyser(model), buildClientSchema(JSON.parse(githubJson()), { assumeValid: true })];
  for (const root of ['Query', 'Mutation']) {
    for (const { name } of model.definitions.get(root).members) {
      const { query, variables } = analyser.operation(`${root}.${name}`, 0);
      const [document, variableValues] = [parse(query), JSON.parse(variables || '{}')];
      expect(validate(built, document), query).toEqual([]);
      expect(
        getVariableValues(built, document.definitions[0].variableDefinitions ?? [], variableValues).errors,
        query,
      ).toBeUndefined();
      const { data } = JSON.parse(analyser.exampleResponse(query));
      expect(await execute({ schema: built, document, variableValues, rootValue: data }), query).toEqual({ data });
    }
  }
});

test('an example response follows aliases and directives, and ends on fragments that spread each other', async () => {
  const text = new Analyser(schema).exampleResponse(
    '{ a: tea { ...A name @skip(if: true) } } fragment A on Tea { grade ...A }',
  );
  expect(JSON.parse(text)).toEqual({ data: { a: { grade: 'LEAF' } } });
});

test.each([
  [[''], true, ['input']],
  [['input', ''], true, ['name', 'grades']],
  [['input', 'grades', 0], false, ['LEAF', 'DUST']],
  [['input', 'name'], false, []],
])('the variables complete at %j', (path, isKey, labels) => {
  const [operation] = parse('mutation ($input: TeaInput!) { a }').definitions;
  expect(
    variableChoices(operation, (name) => schema.definitions.get(name), path, isKey).map(({ label }) => label),
  ).toEqual(labels);
});
