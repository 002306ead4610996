import { expect, test } from 'vitest';
import { githubJson, schemaOf } from '../../../tests/support/schemas';
import { splitWords } from '../../common/text/words';
import { Analyser } from '../Analyser';

const found = (analyser, text, limit = 3) => analyser.search({ text, offset: 0, limit }).results;
const coordinates = (...query) => found(...query).map(({ coordinate }) => coordinate.text);

const small = new Analyser(
  await schemaOf(`
    type Query { issues: [Issue], issue(id: ID!): Issue, warehouses: [Warehouse], event: Event, me: Account, project: Project }
    type Mutation { customerUpsert: Int, deleteAccount: Int, deleteViewer: Int, addComment: Int, f(filter: ProjectFilter): Int }
    type Issue { id: ID } type Warehouse { id: ID } type Account { id: ID } type Comment { id: ID }
    type Event { comments: [Comment] } type Project { targetDate: String, issues: [Issue] }
    input ProjectFilter { "Comparator for the project target date." targetDate: String }`),
);

test.each([
  ['open issues', 'Query.issues'],
  ['comments on an event', 'Event.comments'],
  ['delete my account', 'Mutation.deleteAccount'],
  ['project target date', 'Project.targetDate'],
  ['targetDate', 'Project.targetDate'],
  ['list warehoses', 'Query.warehouses'],
  ['traget dtae of a project', 'Project.targetDate'],
  ['dleete my account', 'Mutation.deleteAccount'],
])('%s finds %s first', (text, coordinate) => {
  expect(coordinates(small, text)[0]).toBe(coordinate);
});

test('a guess removes nothing, and a mended slip is shown', () => {
  expect(coordinates(small, 'comment on an event')).toEqual(
    expect.arrayContaining(['Event.comments', 'Mutation.addComment']),
  );
  expect(found(small, 'list warehoses')[0].synonyms).toBe('warehoses → warehouse');
});

test('“FIELD of a TYPE” finds that field on GitHub, also with a slip', async () => {
  const schema = await schemaOf(githubJson());
  const github = new Analyser(schema);
  const spaced = (name) => splitWords(name).join(' ');
  const phrases = github
    .mainTypes()
    .flatMap(({ name }) => schema.definitions.get(name).members.map((field) => [name, field]))
    .filter(([, { deprecation }], index) => deprecation === undefined && index % 5 === 0)
    .map(([type, { name }]) => [`${spaced(name)} of a ${spaced(type)}`, `${type}.${name}`]);
  const withSlip = (text) => text.replace(/\b(\w{3})(\w)(\w)(?=\w)/, '$1$3$2');
  const shareOf = (change) =>
    phrases.filter(([text, right]) => coordinates(github, change(text)).includes(right)).length / phrases.length;
  expect(phrases.length).toBeGreaterThan(100);
  expect(shareOf(String)).toBeGreaterThanOrEqual(0.98);
  expect(shareOf(withSlip)).toBeGreaterThanOrEqual(0.93);
});
