import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as fc from 'fast-check';
import { buildClientSchema, parse, validate } from 'graphql';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { Analyser } from '../src/analysis/Analyser';
import { pageMarkdown } from '../src/analysis/reports/page/pageMarkdown';
import { readFiles } from '../src/read/readFiles';
import { filesBelow, runIn, scratch } from './support/command';
import { githubJson } from './support/schemas';

const DEMO = resolve('src/demo/schema.graphql');

async function dataOf(text) {
  const { schema } = await readFiles([{ name: 'schema', bytes: new TextEncoder().encode(text) }]);
  return { schema, analyser: new Analyser(schema) };
}

test('each of GitHub’s operations fits, with every argument, every field of its result, and a valid example', async () => {
  const data = await dataOf(githubJson());
  const json = JSON.parse(githubJson());
  const built = buildClientSchema(json.data ?? json, { assumeValid: true });
  for (const root of [built.getQueryType(), built.getMutationType()]) {
    for (const { name, args, type } of Object.values(root.getFields())) {
      const text = pageMarkdown(data, { coordinate: `${root}.${name}` });
      const fieldsOf = (wrapped) => Object.keys(built.getType(String(wrapped).replace(/\W/g, '')).getFields?.() ?? {});
      const names = [...args.flatMap((one) => [one.name, ...fieldsOf(one.type)]), ...fieldsOf(type)];
      expect(
        names.filter((one) => !new RegExp(`^- \`${one}[(:]`, 'm').test(text)),
        name,
      ).toEqual([]);
      expect(Buffer.byteLength(text), name).toBeLessThan(16_000);
      expect(validate(built, parse(/```graphql\n([^`]*)/.exec(text)[1]))).toEqual([]);
    }
  }
});

test('descriptions are shortened before names are dropped, and the page says what it left out', async () => {
  const inputs = (count) =>
    Array.from(
      { length: count },
      (_, n) =>
        `input I${n} { ${Array.from({ length: 30 }, (__, m) => `"One. ${'More. '.repeat(30)}" f${m}: I${(n + 1) % count}`).join(' ')} }`,
    );
  const textFor = async (count) =>
    pageMarkdown(await dataOf(`type Query { a(i: I0): Int } ${inputs(count).join(' ')}`), { coordinate: 'Query.a' });
  expect(await textFor(2)).not.toContain('Left out');
  expect(await textFor(10)).toMatch(/### `I9`.*## Left out\n\nDescriptions are shortened/s);
  const text = await textFor(100);
  expect(text).toMatch(/no room for `I\d+`.*schemascope show SOURCE 'I\d+'/);
  expect(text).not.toContain('More.');
  expect(text.length).toBeLessThan(16_000);
});

test('no description changes the structure of a page', async () => {
  const pieces = [
    '\n',
    '\n\n',
    '\r',
    ' ',
    '    ',
    '# ',
    '```',
    '`',
    '``',
    '~~~',
    '<!--',
    '<b>',
    '- ',
    '1. ',
    '> ',
    '===',
    '---',
    '|',
    '\\',
    '[a]: b',
    '![a](b)',
    '*',
    'word',
    '&lt;',
  ];
  const parser = new MarkdownIt({ html: true });
  async function structureWith(description) {
    const quoted = JSON.stringify(`a${description}`.slice(Number(/\S/.test(description))));
    const data = await dataOf(
      `type Query { ${quoted} a(${quoted} b: I): T } ${quoted} input I { ${quoted} c: Int } ${quoted} type T { ${quoted} d: Int }`,
    );
    const tokens = ['Query.a', 'T'].flatMap((coordinate) => parser.parse(pageMarkdown(data, { coordinate }), {}));
    const inline = tokens.flatMap(({ children }) => children ?? []).filter(({ type }) => /html|image|link/.test(type));
    const blocks = tokens.filter(
      ({ level, type }) =>
        (level === 0 && !type.startsWith('paragraph')) || /heading|fence|html|code_block|table/.test(type),
    );
    return [...blocks, ...inline].map(({ type }) => type);
  }
  const expected = await structureWith('Plain.');
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), async (parts) => {
      expect(await structureWith(parts.join(''))).toEqual(expected);
    }),
    { seed: 48, numRuns: 600 },
  );
});

test('search and show lead from a goal to a call, and an unknown name is refused with what is near', () => {
  const run = (...args) => runIn(scratch(), args);
  expect(run('search', DEMO, 'rate', 'a', 'film').stdout).toMatch(
    /^Mutation\.rateFilm {2}Film {2}Records your verdict/,
  );
  expect(JSON.parse(run('search', DEMO, 'e', '--json').stdout).results).toHaveLength(10);
  expect(run('show', DEMO, 'Mutation.rateFilm', 'Human.height(unit:)', 'Episode').stdout.match(/^# .*/gm)).toEqual([
    '# Mutation.rateFilm',
    '# Human.height(unit:)',
    '# Episode',
  ]);
  expect(run('show', DEMO, 'Film', 'Mutation.rateFlim')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Mutation.rateFilm'),
  });
  expect(run('show', DEMO).status).toBe(2);
  expect(runIn(scratch({ 'a.json': githubJson() }), ['show', 'a.json', '--topic', 'issues']).stdout).toMatch(
    /^# Issues\n.*closeIssue/s,
  );
  const checked = runIn(scratch({ 'a.graphql': '{ hero { name } }' }), ['check', '--schema', DEMO, 'a.graphql']);
  expect(checked).toMatchObject({ status: 0, stdout: expect.stringMatching(/^.*0 errors.*\n$/) });
});

test('each page of a site has a twin with the owner’s example and nothing hidden, and each link leads to a twin', () => {
  const cwd = scratch({ 'a.graphql': `${readFileSync(DEMO, 'utf8')} extend type Film { hunter2: Int }` });
  runIn(cwd, ['a.graphql', '--docs', resolve('docs/example'), '--out', 'site', '--hide', 'Film.hunter2']);
  const files = filesBelow(join(cwd, 'site'));
  const twins = [...files.keys()].filter((name) => name.endsWith('.html')).map((name) => name.replace(/html$/, 'md'));
  for (const name of [...twins, 'llms.txt']) {
    expect(files.get(name), name).toMatch(/^# (?![^]*hunter2)/);
    for (const [, link] of files.get(name).matchAll(/\]\(([^#)]*)/g))
      expect(files.has(join(dirname(name), link)) && !link.endsWith('.html'), `${link} in ${name}`).toBe(true);
  }
  expect(files.get('operations/Mutation.rateFilm.md')).toMatch(/mutation Rate\(.*YOUR_TOKEN.*Empire Strikes Back/s);
});

test('a page keeps what a caller would miss', async () => {
  const data =
    await dataOf(`type Query { search(first: Int, sep: String = "a   b"): HitPayload, at: Moment, a: Query, b: B }
    type HitPayload { nodes: [Hit!]!, pageInfo: PageInfo! } type PageInfo { hasNextPage: Boolean! } type B { hit: Hit }
    type Hit { """\`\`\`rm\`\`\` is *final*.\n\`\`\`sh\na # one\nb\n\`\`\`""" id("Of old." p: Int @deprecated, q: Int): ID @tag(name: "x") }`);
  const text = pageMarkdown(data, { coordinate: 'Query.search' });
  for (const part of ['"a   b"', 'rm', 'is final. `a # one` `b`', 'p: Int @deprecated', 'Of old.', '@tag(name: "x")'])
    expect(text).toContain(part);
  expect(text).toMatch(/```graphql.*nodes \{/s);
  expect(pageMarkdown(data, { coordinate: 'Moment' })).toContain('does not declare it');
  expect(() => pageMarkdown(data, { coordinate: 'hit' })).toThrow(
    expect.objectContaining({ problem: expect.objectContaining({ quote: expect.stringMatching(/: Hit, B\.hit/) }) }),
  );
});

test('of an operation’s arguments, the one that was shortened is named', async () => {
  const data = await dataOf(`type Query { a("Short." b: Int, "One. ${'More. '.repeat(3000)}" c: Int): Int }`);
  expect(pageMarkdown(data, { coordinate: 'Query.a' })).toContain('in `Query.a(c:)`.');
});
