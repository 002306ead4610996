import { expect, test } from 'vitest';
import { githubJson, read } from '../../../tests/support/schemas';
import { Analyser } from '../Analyser';

const index = new Analyser((await read(githubJson())).schema);
const search = (text, options) => index.search({ text, offset: 0, limit: 5, ...options });
const found = (text, options) => search(text, options).results.map(({ coordinate }) => coordinate.text);

test.each([
  ['repository', 'Repository'],
  ['REPOSITORY', 'Repository'],
  ['Repository.issues', 'Repository.issues'],
  ['repository.issues(first:)', 'Repository.issues(first:)'],
  ['merge pull request', 'Mutation.mergePullRequest'],
  ['PRRT', 'PullRequestReviewThread'],
  ['Repositroy', 'Repository'],
  ['followRenames', 'Query.repository(followRenames:)'],
  ['@include', '@include'],
  ['users watching the repository', 'Repository.watchers'],
])('%s finds %s first', (text, coordinate) => {
  expect(found(text)[0]).toBe(coordinate);
});

test('a root field comes before deeper members of its name', () => {
  expect(found('repository').slice(0, 2)).toEqual(['Repository', 'Query.repository']);
});

test('filters narrow by kind and by deprecation', () => {
  expect(new Set(search('merge', { kinds: ['enumValue'], limit: 99 }).results.map(({ kind }) => kind))).toEqual(
    new Set(['enumValue']),
  );
  for (const [deprecated, expected] of [
    ['only', true],
    ['never', false],
  ]) {
    expect(
      new Set(search('project', { deprecated, limit: 9999 }).results.map(({ isDeprecated }) => isDeprecated)),
    ).toEqual(new Set([expected]));
  }
});

test('the last of thousands of results can be reached', () => {
  const { total } = search('id');
  expect(total).toBeGreaterThan(2000);
  expect(found('id', { offset: total - 2 })).toHaveLength(2);
});

test('matches are highlighted', () => {
  const { text, ranges } = search('PRRT').results[0].coordinate;
  expect(ranges.map(([from, to]) => text.slice(from, to))).toEqual(['P', 'R', 'R', 'T']);
});

test.each(['(', '\\', '.*', '[a', '@', '_'])('%s is text, not a pattern', (text) => {
  expect(() => search(text)).not.toThrow();
});

test.each([
  ['merge a PR', 'Mutation.mergePullRequest'],
  ['repository.name', 'Repository.name'],
  ['returns:codeofconduct', 'Query.codeOfConduct'],
  ['create returns:Label', 'Mutation.createLabel'],
  ['takes:PullRequestMergeMethod merge', 'Mutation.mergePullRequest'],
])('%s finds %s', (text, coordinate) => {
  expect(found(text).slice(0, 2)).toContain(coordinate);
});

test('directive: finds where it is applied, and a summary holds no Markdown', () => {
  expect(search('directive:deprecated', { limit: 999 }).results.filter(({ isDeprecated }) => !isDeprecated)).toEqual(
    [],
  );
  expect(search('directive:deprecated').total).toBeGreaterThan(50);
  expect(
    search('docs.github.com', { limit: 99 })
      .results.map(({ summary }) => summary.text)
      .join(),
  ).not.toContain('](');
});
