import { expect, test } from 'vitest';
import { githubJson, schemaOf } from '../../../tests/support/schemas';
import { Analyser } from '../Analyser';

const sourcesOf = (analyser, coordinate) =>
  analyser
    .idSources(coordinate)
    .map(({ path, type, steps }) => `${path} ${type} ${steps.map(({ name }) => name).join('.')}`.trim());

const tracker = new Analyser(
  await schemaOf(`
    type Query { node(id: ID!): Node, issue(id: ID!): Issue, issues: [Issue], states: [State], workflowStates: [WorkflowState], team(key: String!): Team
      issuesByTeam(id: ID!): [Issue], drafts(draftIds: [ID!]!): [Draft], findChannels: ChannelResult }
    type ChannelResult { count: Int, channels: [Channel] } input Place { channelId: ID }
    interface Node { id: ID! }
    type Issue implements Node { id: ID!, state: WorkflowState, labels: [IssueLabel] } type IssueLabel { id: ID! }
    type WorkflowState { id: ID! } type State { id: ID! } type Team { id: ID! } type Channel { id: ID! } type Draft implements Node { id: ID! }
    input IssueUpdateInput { stateId: ID, addedLabelIds: [String], slackChannelId: String, externalId: ID, clientMutationId: ID }
    input IssueCreateInput { id: ID, teamId: ID! }
    type Mutation {
      issueUpdate(id: ID!, input: IssueUpdateInput!): Issue
      issueCreate(input: IssueCreateInput!): Issue
      issueLabelCreate("The ID of the issue to label." id: ID!): IssueLabel
      issueMove("ID of a board column." id: ID!, subjectId: ID): Issue
      draftDelete(id: ID!): Boolean
      teamDelete("ID of an issue to delete." id: ID!): Boolean
      move(from: Place, to: Place): Boolean
    }`),
);

test.each([
  [
    'Mutation.issueUpdate',
    ['id Issue issues', 'input.stateId WorkflowState workflowStates', 'input.addedLabelIds IssueLabel issues.labels'],
  ],
  ['Mutation.issueCreate', ['input.teamId Team team']],
  ['Mutation.issueLabelCreate', ['id Issue issues']],
  ['Mutation.issueMove', []],
  ['Mutation.draftDelete', ['id Draft']],
  ['Query.issue', ['id Issue issues']],
  ['Query.node', []],
  ['Query.issuesByTeam', ['id Team team']],
  ['Query.drafts', ['draftIds Draft']],
  ['Mutation.teamDelete', []],
  ['Mutation.move', ['from.channelId Channel findChannels.channels', 'to.channelId Channel findChannels.channels']],
])('the IDs of %s', (coordinate, expected) => {
  expect(sourcesOf(tracker, coordinate)).toEqual(expected);
});

test('on GitHub, a project of ProjectV2 is no classic Project, and an interface is reached by an implementer', async () => {
  const github = new Analyser(await schemaOf(githubJson()));
  expect(sourcesOf(github, 'Mutation.linkProjectV2ToTeam')).toEqual([
    expect.stringMatching(/^input.projectId ProjectV2 /),
    'input.teamId Team organization.teams',
  ]);
  expect(sourcesOf(github, 'Mutation.addStar')).toEqual([
    expect.stringMatching(/^input.starrableId Starrable \w+.Starrable$/),
  ]);
});
