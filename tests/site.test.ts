import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SHOP } from './support/shop';

function publisher() {
  const cwd = mkdtempSync(join(tmpdir(), 'schemascope-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const site = join(cwd, 'site');
  return {
    site,
    read: (name) => readFileSync(join(site, name), 'utf8'),
    pages: () => readdirSync(site, { recursive: true }).filter((name) => name.endsWith('.html')),
    publish(sdl, ...options) {
      writeFileSync(join(cwd, 'a.graphql'), sdl);
      const args = [resolve('bin/schemascope.js'), 'a.graphql', '--out', 'site', ...options];
      return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    },
  };
}

test('every link leads to a file, no page has an inline style, and the sitemap lists them all', () => {
  const { site, publish, pages, read } = publisher();
  const sdl = `${SHOP} extend type Query { odd: Undeclared @unknown, """|a|\n|:-:|\n|b|""" table: Int }`;
  expect(publish(sdl, '--url', 'https://docs.test/a&b', '--allow-incomplete').stderr).toMatch(/^(?:note: .*\n)+$/);
  for (const page of pages()) {
    expect(read(page)).not.toContain(' style=');
    const links = Array.from(read(page).matchAll(/(?:href|src)="(\.[^"#]*)/g), ([, link]) => link);
    expect(
      links.filter((link) => !existsSync(join(site, dirname(page), link))),
      page,
    ).toEqual([]);
  }
  expect(read('sitemap.xml').match(/<loc>https:\/\/docs\.test\/a&amp;b\//g)).toHaveLength(pages().length);
});

test('file names are safe wherever case is ignored, on Windows and on GitHub Pages', () => {
  const { publish, pages } = publisher();
  const names = ['users', 'Users', 'CON', 'index', 'assets', '_text', 'L'.repeat(300)];
  publish(`type Query { nul: Int, NUL: Int } ${names.map((name) => `type ${name} { id: ID }`).join(' ')}`);
  expect(new Set(pages().map((page) => page.toLowerCase())).size).toBe(pages().length);
  expect(pages().filter((page) => /\/(?:con\.|_)|.{200}/i.test(page))).toEqual([]);
  expect(pages().filter((page) => /users|NUL/i.test(page))).toHaveLength(4);
});

test('a second run removes what has gone, and one that fails leaves the earlier site', () => {
  const { site, publish, pages, read } = publisher();
  publish('type Query { a: Old } type Old { id: ID }');
  writeFileSync(join(site, 'types/New.html'), 'mine');
  const before = [pages(), read('schema.graphql')];
  expect(publish('type Query { a: New } type New { id: ID }').stderr).toContain('not written by Schemascope');
  expect([pages(), read('schema.graphql')]).toEqual(before);
  publish('type Query { a: Int }');
  expect(pages().filter((page) => /Old|New/.test(page))).toEqual(['types/New.html']);
});

test('text from the schema and the title stays text', () => {
  const { publish, read } = publisher();
  publish('type Query { a: Tea } """\n"></title><script>$&\n""" type Tea { id: ID }', '--title', '</script>$&');
  expect(read('types/Tea.html').match(/<\/?script/g)).toHaveLength(6);
  expect(read('types/Tea.html')).toContain('<title>Tea · &lt;/script&gt;$&amp;</title>');
});
