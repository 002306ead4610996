import { readFileSync } from 'node:fs';
import { colord } from 'colord';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { themeStyles } from './theme';

const tokens = readFileSync('src/renderer/styles/tokens.css', 'utf8');
const pair = (css, name) => new RegExp(`--${name}: light-dark\\((#\\w+), (#\\w+)\\)`).exec(css).slice(1);

test('any colour is readable on every surface, in both themes', () => {
  const channel = fc.integer({ min: 0, max: 255 });
  fc.assert(
    fc.property(fc.record({ r: channel, g: channel, b: channel }), (rgb) => {
      const css = themeStyles(colord(rgb).toHex());
      const surfaces = [
        ...['page', 'surface', 'raised', 'hover'].map((name) => pair(tokens, name)),
        pair(css, 'accent-wash'),
      ];
      for (const [theme, accent] of pair(css, 'accent').entries()) {
        for (const surface of surfaces) expect(colord(accent).contrast(surface[theme])).toBeGreaterThanOrEqual(4.5);
        expect(colord(pair(tokens, 'text-faint')[theme]).contrast(surfaces.at(-1)[theme])).toBeGreaterThanOrEqual(4.5);
      }
      expect(colord(/--accent-fill: (#\w+)/.exec(css)[1]).contrast('#fff')).toBeGreaterThanOrEqual(4.5);
    }),
    { seed: 47, numRuns: 200 },
  );
});
