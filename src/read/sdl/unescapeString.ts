const ESCAPE = /\\(?:u\{([\da-fA-F]{1,8})\}|u([\da-fA-F]{4})|(.))/gs;
const SIMPLE: Readonly<Record<string, string>> = {
  '"': '"',
  '\\': '\\',
  '/': '/',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

/** The value of a string's inside. One bad escape shows that its author meant backslashes as text, as in `C:\new\dir`. */
export function unescapeString(raw: string): { value: string; isRepaired: boolean } {
  if (!raw.includes('\\')) return { value: raw, isRepaired: false };
  let isValid = true;
  const value = raw.replace(ESCAPE, (_, long?: string, short?: string, letter: string = '') => {
    const code = Number.parseInt(long ?? short ?? '', 16);
    const character = code <= 0x10_ff_ff ? String.fromCodePoint(code) : SIMPLE[letter];
    isValid &&= character !== undefined;
    return character ?? '';
  });
  if (isValid && value.isWellFormed()) return { value, isRepaired: false };
  return { value: raw.replace(/\\(["\\])/g, '$1'), isRepaired: true };
}
