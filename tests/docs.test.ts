import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { filesBelow, runIn, scratch } from './support/command';

const SDL = `directive @internal on FIELD_DEFINITION
  type Query { book(id: ID!, lang: String): Book, audit: Int @internal }
  type Mutation { lend(input: LoanInput!): Loan, fines: Fines }
  type Fines { pay(id: ID!): Loan }
  type Book { id: ID!, title: String, shelf: Int @deprecated(reason: "Renumbered.") }
  input LoanInput { book: ID!, days: Int, desk: Int @deprecated }
  type Loan { due: String! }`;
const DOT = Buffer.from('89504e470d0a1a0a', 'hex');
const block = (text, info = 'graphql') => `\`\`\`${info}\n${text}\n\`\`\`\n`;

function publish(docs, ...options) {
  const cwd = scratch({ 'schema.graphql': SDL, 'secret.png': DOT });
  for (const [name, content] of Object.entries(docs)) {
    mkdirSync(dirname(join(cwd, 'docs', name)), { recursive: true });
    writeFileSync(join(cwd, 'docs', name), content);
  }
  const again = () => runIn(cwd, ['schema.graphql', '--out', 'site', '--docs', 'docs', ...options]);
  const { status, stderr } = again();
  return {
    cwd,
    again,
    status,
    stderr,
    files: existsSync(join(cwd, 'site')) ? filesBelow(join(cwd, 'site')) : undefined,
  };
}
const textOf = (html) => html.replace(/<[^>]+>/g, '').replaceAll('&quot;', '"');

test('one run names every fault by file and line, and writes nothing', () => {
  const { status, stderr, files } = publish(
    {
      'a.md': `---\ntitle: A\n---\n<!-- two\nlines -->\nOne\n[two](Query.shelf) [hidden](Query.audit)\n\n|a|\n|-|\n|[b](b.md#nope)|\n\n- item\n\n  ${block('{ audit }').replaceAll('\n', '\n  ')}`,
      'b.md': `![gone](gone.png)\n![outside](../secret.png)\n![text](notes.txt)\n[notes](notes.txt)\n${block('{ book(id: 1) { ... } }')}`,
      'notes.txt': 'Private.',
      'examples/lend.graphql': 'mutation ($input: LoanInput!) { lend(input: $input) { due } }',
      'examples/lend.variables.json': '{\n"input": {\n"book": "1",\n"weeks": 2 },\n"more": 1 }',
      'examples/lend.response.json': '{ "data": {\n"lend": {\n"due": null,\n"fee": 1 } } }',
      'site.yml':
        'colour: red\ncolor: #123\ntopics:\n  Loans:\n    - Mutation.lend\n    - Book.title\nversions:\n  - { name: "1", schema: gone.graphql }',
    },
    '--hide',
    '@internal',
  );
  expect([status, files]).toEqual([1, undefined]);
  expect(stderr.match(/^docs\S+(?=: )/gm)).toEqual(
    [
      'a.md:7',
      'a.md:7',
      'a.md:11',
      'a.md:16',
      'b.md:1',
      'b.md:2',
      'b.md:3',
      'b.md:4',
      'b.md:6',
      ...['response.json:3', 'response.json:4', 'variables.json:2', 'variables.json:5'].map(
        (one) => `examples/lend.${one}`,
      ),
      'site.yml:1',
      'site.yml:2',
      'site.yml:6',
      'site.yml:8',
    ].map((one) => `docs/${one}`),
  );
  expect(stderr).toMatch(/no key “colour”/);
});

test('a fault leaves the earlier site as it was', () => {
  const { cwd, again, files } = publish({ 'a.md': '[a](Book.title)' });
  writeFileSync(join(cwd, 'schema.graphql'), SDL.replace('title: String,', ''));
  expect(again().status).toBe(1);
  expect(filesBelow(join(cwd, 'site'))).toEqual(files);
});

test('SDL and partial blocks are left alone, fragments are shared, and what is deprecated is a warning', () => {
  const { status, stderr, files } = publish({
    'a.md': [
      block('type Book { ... }'),
      block('book { ... }', 'graphql partial'),
      block('{ book(id: 1) { ...B } }'),
      '[s](Book.shelf)',
    ].join(''),
    'b.md':
      block('fragment B on Book { shelf }') +
      block('mutation ($i: LoanInput!) { lend(input: $i) { due } }') +
      block('{"i": {"book": "1", "desk": 1}}', 'json variables'),
  });
  expect(status).toBe(0);
  expect(stderr.match(/^warning: \S+/gm)).toEqual(
    ['a.md:10:', 'b.md:2:', 'b.md:8:'].map((one) => `warning: docs/${one}`),
  );
  expect(files.get('operations/Query.book.html')).toMatch(/Guides.*href="..\/guides\/a.html"/);
});

test('only what is shown leaves the folder, and text stays text', () => {
  const { cwd, again, files } = publish({
    'a.md':
      '![a](<my images/a.png>) <script>x</script> [b](javascript:alert(1)) <!-- hunter2 --> `<!-- kept -->` [c](tel:+1)',
    'my images/a.png': DOT,
    'my images/hunter2.png': DOT,
    '.draft.md': 'hunter2',
    'examples/.env': 'hunter2',
  });
  expect([...files].filter((file) => file.join().includes('hunter2'))).toEqual([]);
  expect([...files.keys()].filter((name) => name.startsWith('images'))).toHaveLength(1);
  expect(files.get('guides/a.html')).toMatch(/&lt;script&gt;x.*\[b\]\(javascript.*&lt;!-- kept.*href="tel:/);
  symlinkSync(join(cwd, 'secret.png'), join(cwd, 'docs/link.png'));
  writeFileSync(join(cwd, 'docs/b.md'), '![a](link.png)');
  expect(again().stderr).toMatch(/b\.md:1: link\.png is no file inside the folder/);
});

test('files as Windows saves them give the same site', () => {
  const docs = {
    'a.md': `---\ntitle: Café\norder: 2\n---\n\n## One\n\n${block('{ book(id: 1) { id } }')}`,
    'examples/b.graphql': 'query ($id: ID!) {\n  book(id: $id) { id }\n}\n',
    'examples/b.variables.json': '{\n"id": "é"\n}\n',
    'site.yml': 'links:\n  Café: https://a.test/\n',
  };
  const { files } = publish(docs);
  expect(textOf(files.get('operations/Query.book.html'))).toContain('"id": "é"');
  for (const encode of [
    (text) => `\uFEFF${text}`,
    (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    (text) => Buffer.from(text, 'latin1'),
  ]) {
    const saved = Object.entries(docs).map(([name, text]) => [name, encode(text.replaceAll('\n', '\r\n'))]);
    expect(publish(Object.fromEntries(saved)).files).toEqual(files);
  }
});

test('a description for search engines has no table and no front matter', () => {
  const { files } = publish({ 'index.md': '---\ntitle: Welcome\n---\n|a|\n|-|\n|b|\n\nWe lend *books*. And more.' });
  expect(files.get('index.html')).toContain('name="description" content="We lend books."');
});

test('an operation in a namespace has a page and its owner’s example, and the namespace’s example calls one', () => {
  const { files } = publish({ 'examples/a.graphql': 'mutation Mine { fines { pay(id: 1) { due } } }' });
  expect(textOf(files.get('operations/Fines.pay.html'))).toContain('mutation Mine');
  expect(textOf(files.get('operations/Mutation.fines.html'))).toMatch(/fines \{\s*pay\(id: \$id\) \{\s*due/);
});

test('examples whose names differ only in their extension are both shown', () => {
  const { files } = publish({
    'examples/a.gql': 'query First { book(id: 1) { id } }',
    'examples/a.graphql': 'mutation Second { fines { pay(id: 1) { due } } }',
  });
  expect(textOf(files.get('operations/Query.book.html'))).toContain('query First');
  expect(textOf(files.get('operations/Fines.pay.html'))).toContain('mutation Second');
});

test('--intro stands in for index.md, and a picture on another host becomes a link', () => {
  const docs = { 'index.md': 'Unwanted', '.intro.md': 'Welcome ![chart](https://a.test/a.png)' };
  const page = publish(docs, '--intro', 'docs/.intro.md').files.get('index.html');
  expect(page).toMatch(/Welcome.*<a [^>]*href="https:\/\/a\.test\/a\.png"/);
  expect(page).not.toMatch(/Unwanted|<img[^>]*a\.test/);
});

test('a version that is a URL is refused', () => {
  const { status, stderr } = publish({ 'site.yml': 'versions:\n- { name: old, schema: "https://a.test/graphql" }' });
  expect(status).toBe(1);
  expect(stderr).toMatch(/site\.yml:2: .*no URL/);
});

test('a changelog comes from files and revisions, and names nothing that is or was hidden', () => {
  const { cwd, again } = publish({ 'a.md': '' }, '--hide', '@internal', '--hide', 'Book.hunter3');
  const old = SDL.replace('audit: Int @internal', 'audit(hunter2: ID): String, hunter4: Int @internal').replace(
    'title',
    'hunter3: Int, isbn',
  );
  writeFileSync(join(cwd, 'v1.graphql'), old.replace(', lang: String', ''));
  writeFileSync(
    join(cwd, 'old.graphql'),
    old.replace(' @deprecated(reason: "Renumbered.")', '').replaceAll('audit(hunter2: ID): String', 'audit: ID'),
  );
  for (const line of ['init -q', 'add old.graphql', '-c user.name=a -c user.email=a@a.test commit -qm a'])
    execFileSync('git', line.split(' '), { cwd });
  writeFileSync(
    join(cwd, 'docs/site.yml'),
    'versions:\n- { name: 1.10, schema: "git:HEAD:../old.graphql" }\n- { name: 1.0, schema: ../v1.graphql }',
  );
  expect(again().status).toBe(0);
  const files = filesBelow(join(cwd, 'site'));
  expect(textOf(files.get('changelog.html'))).toMatch(
    /Since 1\.10\s+Breaking changes\s+Book\.isbn.*Deprecations\s+Book\.shelf: Renumbered.*Additions\s+Book\.title.*From 1\.0 to 1\.10.*Query\.book\(lang:\)/s,
  );
  expect(
    [...files].filter(([name, text]) => !name.startsWith('assets') && /hunter|audit/.test(text)).map(([name]) => name),
  ).toEqual([]);
});

test('the manual’s example publishes without a warning, with its topics, and every link leads to a file', () => {
  const cwd = scratch();
  const args = [
    resolve('src/demo/schema.graphql'),
    '--docs',
    resolve('docs/example'),
    '--out',
    'site',
    '--url',
    'https://a.test/',
  ];
  expect(runIn(cwd, args).stderr).toBe('');
  const files = filesBelow(join(cwd, 'site'));
  expect(files.get('topics/starships.html')).toContain('data-coordinate="Mutation.deleteStarship"');
  expect(files.get('sitemap.xml')).toContain('/guides/reviews.html<');
  for (const [name, html] of [...files].filter(([one]) => one.endsWith('.html')))
    for (const [, link] of html.matchAll(/(?:href|src)="(\.[^"#]*)/g))
      expect(files.has(join(dirname(name), link)), link).toBe(true);
});

test('a comment leaves no trace wherever it stands, and a draft is not published', () => {
  const listed = `1. ${block('{ book(id: 1) { id } }').replaceAll('\n', '\n   ')}`;
  const { files } = publish({
    'a.md': `${listed}\n<!-- hunter2 -->\n\n${block('<!-- kept -->', 'html')}\nOne\n<!-- hunter2\n\n${block('hunter2')}-->\ntwo\n\n|a|\n|-|\n<!-- |hunter2| -->\n|b|`,
    'b.md': '---\ndraft: true\n---\nhunter2',
  });
  expect([...files].filter(([, text]) => text.includes('hunter2'))).toEqual([]);
  expect(files.get('guides/a.html')).toMatch(/&lt;!-- kept.*<p>One\ntwo<\/p>.*<td>b<\/td>/s);
});

test('an open comment, variables without an operation and a described operation are faults, each at its line', () => {
  const { stderr } = publish({
    'a.md': 'a\n\nb <!-- open',
    'b.md': block('{}', 'json variables') + block('"""Doc"""\nquery { gone'),
    'c.md': '<!-- a -->\n`one\ntwo` [a](gone.md)',
    'd.md': `${block('{ book(id: 1) { ...B } }')}${block('fragment B on Book { id }')}${block('{"data":{"book":null}}', 'json response')}[a](a.md?b=1)`,
    'site.yml': 'links:\n# Status: https://a.test/',
  });
  expect(stderr.match(/^docs\S+(?=: )/gm)).toEqual(['docs/a.md:3', 'docs/b.md:2', 'docs/b.md:7', 'docs/c.md:3']);
});

test('each example of a field is on its page', () => {
  const { files } = publish({
    'examples/a.graphql': 'query A { book(id: 1) { id } }',
    'examples/b.graphql': 'query B { book(id: 1) { title } }',
  });
  expect(textOf(files.get('operations/Query.book.html'))).toMatch(/query A.*query B/s);
});

test('a changelog lists a removed field whose type is now private, and nothing that was hidden before it went', () => {
  const { cwd, again } = publish({ 'a.md': '' }, '--hide', '@internal');
  const version = (fields) =>
    `${SDL} extend type Query { ledger: Hunter2 @internal ${fields} } type Hunter2 { id: ID }`;
  writeFileSync(join(cwd, 'schema.graphql'), version(''));
  writeFileSync(join(cwd, '2.graphql'), version('stats: Hunter2, hunter3: Int @internal'));
  writeFileSync(join(cwd, '1.graphql'), version('stats: Hunter2, hunter3: Int'));
  writeFileSync(
    join(cwd, 'docs/site.yml'),
    'versions: [{ name: 2, schema: ../2.graphql }, { name: 1, schema: ../1.graphql }]',
  );
  again();
  const text = textOf(filesBelow(join(cwd, 'site')).get('changelog.html'));
  expect(text).toMatch(/Since 2\s+Breaking changes\s+Query\.stats: field removed\s+From 1 to 2\s+Nothing changed/);
  expect(text).not.toMatch(/hunter/i);
});
