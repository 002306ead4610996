import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { schemaOf } from '../../../tests/support/schemas';
import { compareSchemas } from '../changes/compareSchemas';
import { changesMarkdown } from './changesMarkdown';

async function report(before, after, topics = []) {
  const changes = compareSchemas(await schemaOf(before), await schemaOf(after));
  return changesMarkdown(changes, { labels: ['<b>old', 'new'], topics });
}

test('schema text becomes neither markup nor a mention', async () => {
  const markdown = await report(
    'type Query { a: Int }',
    'type Query { a: Int @deprecated(reason: "`` <img src=x> [a](b)\\n# @team `") } type Tea { id: ID }',
    [{ name: '</summary>\n\n<img> @team', types: ['Tea'], operations: [] }],
  );
  const html = new MarkdownIt({ html: true }).render(markdown);
  expect(html).toContain('<code>`` &lt;img src=x&gt; [a](b) # @team `</code>');
  expect(html.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/<(?:img|a|b)\b|@/);
});

test('a verdict comes first, then the groups, and an addition goes with its operation’s topic', async () => {
  const markdown = await report(
    'type Query { gone: Int, old: Int, mood: Mood } enum Mood { CALM }',
    'type Query { old: Int @deprecated, mood: Mood } enum Mood { CALM, WILD } input BrewTeaInput { id: ID }',
    [{ name: 'Teas', types: [], operations: [{ name: 'brewTea', coordinate: 'Mutation.brewTea' }] }],
  );
  expect(markdown).toMatch(/^\*\*1 breaking change\*\*, 1 deprecated, 1 dangerous, 1 safe\.\n/);
  expect(markdown).toMatch(
    /Breaking.*Query\.gone.*Deprecated.*Query\.old.*Dangerous.*WILD.*<details>.*Teas.*BrewTeaInput/s,
  );
});

test('a long report fits a comment, and accounts for every change', async () => {
  const types = (name) => Array.from({ length: 3000 }, (_, index) => `type ${name}${index} { id: ID }`).join(' ');
  const markdown = await report(`type Query { a: Int } ${types('Gone')}`, `type Query { a: Int } ${types('Added')}`);
  const leftOut = Array.from(markdown.matchAll(/and ([\d,]+) more/g), ([, count]) => Number(count.replace(',', '')));
  expect(markdown.length).toBeLessThan(65_536);
  expect(leftOut.reduce((total, count) => total + count, markdown.match(/^- /gm).length)).toBe(6000);
});
