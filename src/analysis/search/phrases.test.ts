import { expect, test } from 'vitest';
import { GENERATED_API } from '../../../tests/support/generatedApi';
import { githubJson, read } from '../../../tests/support/schemas';
import { SHOP } from '../../../tests/support/shop';
import { Analyser } from '../Analyser';

/** Model-labelled phrases, each with what it should find. Weights may be tuned on the even ones only. */
const PHRASES = [
  [
    githubJson(),
    `reopen an issue = Mutation.reopenIssue; close the pull request = Mutation.closePullRequest;
    how do I add a comment = Mutation.addComment; star a repository = Mutation.addStar; archive repo = Mutation.archiveRepository;
    issue create = Mutation.createIssue; remove labels = Mutation.removeLabelsFromLabelable; follow a user = Mutation.followUser;
    get a user = Query.user; org teams = Organization.teams; organization members = Organization.membersWithRole;
    transfer issues = Mutation.transferIssue; rate limits = Query.rateLimit; default branch of a repo = Repository.defaultBranchRef;
    edit a discussion = Mutation.updateDiscussion; delete branch protection = Mutation.deleteBranchProtectionRule;
    who follows a user = User.followers; request reviews = Mutation.requestReviews; list licenses = Query.licenses;
    repository releases = Repository.releases; lock = Mutation.lockLockable; new label = Mutation.createLabel;
    pr review submit = Mutation.submitPullRequestReview; security advisory = SecurityAdvisory; commit history = Commit.history;
    make a repository = Mutation.createRepository; user gists = User.gists; pin an issue = Mutation.pinIssue`,
  ],
  [
    GENERATED_API,
    `add a customer = Mutation.insert_customers; remove an invoice = Mutation.delete_invoices; invoice = invoices;
    category = categories; change line item = Mutation.update_line_items; customer email = customers.email_address;
    when is an invoice due = invoices.due_date; invoices of a customer = customers.invoices; invoice total = invoices.total_amount;
    create category = Mutation.insert_categories`,
  ],
  [
    SHOP,
    `place an order = Mutation.place; list all teas = Query.teas; origin of a tea = Tea.origins; garden countries = Garden.country;
    tea grades = Tea.grade; sold by weight = Tea`,
  ],
];

test('a phrase finds what was meant among the first three results', async () => {
  const misses = [[], []];
  let count = 0;
  for (const [source, list] of PHRASES) {
    const analyser = new Analyser((await read(source)).schema);
    for (const [text, meant] of list.split(';').map((pair) => pair.trim().split(' = '))) {
      const found = analyser.search({ text, offset: 0, limit: 3 }).results.map(({ coordinate }) => coordinate.text);
      if (!found.includes(meant)) misses[count % 2].push(`${text}: ${found}`);
      count += 1;
    }
  }
  expect(count).toBe(44);
  for (const half of misses) expect(half.length, half.join('\n')).toBeLessThanOrEqual(4);
});

test('“who” brings forward the fields that give people', async () => {
  const analyser = new Analyser((await read(githubJson())).schema);
  const [first] = analyser.search({ text: 'who starred this', offset: 0, limit: 1 }).results;
  expect(first.coordinate.text).toBe('Repository.stargazers');
});

test('a possessive is no word of its own', async () => {
  const analyser = new Analyser((await read(GENERATED_API)).schema);
  const search = (text) => analyser.search({ text, offset: 0, limit: 5 });
  expect(search('an invoice’s due date')).toEqual(search('an invoice due date'));
});

test('an exact name comes first, and a table in the plural before the other fields of that name', async () => {
  const tables = ['likes', 'reviews', 'editions'].map((name) => `type ${name} { book: books }`);
  const { schema } = await read(`type Query { a: likes } type books { id: ID } ${tables.join(' ')}`);
  const { results } = new Analyser(schema).search({ text: 'book', offset: 0, limit: 3 });
  expect(results.map(({ coordinate }) => coordinate.text)).toEqual(['likes.book', 'books', 'reviews.book']);
});

test('a deletion that the phrase does not ask for comes after its twin', async () => {
  const { schema } = await read('type Query { a: Int } type Mutation { delete_follow: Int, insert_follow: Int }');
  const first = (text) => new Analyser(schema).search({ text, offset: 0, limit: 1 }).results[0].coordinate.text;
  expect(['follow a user', 'drop a follow'].map(first)).toEqual(['Mutation.insert_follow', 'Mutation.delete_follow']);
});
