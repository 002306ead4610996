import { colord, extend, type Colord } from 'colord';
import a11y from 'colord/plugins/a11y';
import mix from 'colord/plugins/mix';
import names from 'colord/plugins/names';

extend([a11y, mix, names]);

/** WCAG's least contrast for text. */
const READABLE = 4.5;
/** From tokens.css: each theme's page, and its surface with the least contrast. */
const LIGHT = { page: '#ffffff', hover: '#eceef2' };
const DARK = { page: '#14161b', hover: '#272c35' };

export function isColor(text: string): boolean {
  return colord(text).isValid();
}

/** The owner's colour as the accent, made as much darker or lighter as each theme needs. */
export function themeStyles(color: string): string {
  const own = colord(color).alpha(1);
  const [lightWash, darkWash] = [colord(LIGHT.page).mix(own, 0.08).toHex(), colord(DARK.page).mix(own, 0.14).toHex()];
  const light = readable(own, [LIGHT.hover, lightWash], -0.01);
  const dark = readable(own, [DARK.hover, darkWash], 0.01);
  // A button has white text.
  const fill = readable(own, ['#ffffff'], -0.01);
  return `:root {
  --accent: light-dark(${light.toHex()}, ${dark.toHex()});
  --accent-fill: ${fill.toHex()};
  --accent-wash: light-dark(${lightWash}, ${darkWash});
}
`;
}

function readable(color: Colord, backgrounds: readonly string[], step: number): Colord {
  const shades = Array.from({ length: 101 }, (_, count) => colord(color.lighten(count * step).toHex()));
  return (
    shades.find((shade) => backgrounds.every((one) => shade.contrast(one) >= READABLE)) ?? color.lighten(100 * step)
  );
}
