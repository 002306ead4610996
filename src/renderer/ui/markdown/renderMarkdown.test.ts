import { expect, test } from 'vitest';
import { renderMarkdown } from './renderMarkdown';

test.each([
  ['**a** `b`', '<strong>a</strong> <code>b</code>'],
  ['<script>a</script>', '&lt;script&gt;a&lt;/script&gt;'],
  [
    '[a](javascript:alert(1)) [b](#/run) [c](data:text/html,x)',
    '[a](javascript:alert(1)) [b](#/run) [c](data:text/html,x)',
  ],
  [
    '![a "b"](https://example.com/a.png)',
    '<a href="https://example.com/a.png" target="_blank" rel="noopener noreferrer">a &quot;b&quot;</a>',
  ],
  ['[a](mailto:a@example.com)', '<a href="mailto:a@example.com" target="_blank" rel="noopener noreferrer">a</a>'],
  ['# a', '<strong>a</strong>'],
])('%s', (text, html) => {
  expect(renderMarkdown(text).trim()).toBe(`<p>${html}</p>`);
});
