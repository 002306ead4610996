import { splitWords } from '../../common/text/words';

const DATE_TIME = '2026-01-31T12:00:00Z';

/** Custom scalars are told by their names. The first match stands. */
const BY_SCALAR: readonly (readonly [RegExp, unknown])[] = [
  [/^ID$/, '1'],
  [/^Boolean$/, true],
  [/^(?:File|\w*Upload)$/, null],
  [/date_?time|timestamp|instant/i, DATE_TIME],
  [/^date|Date$/, '2026-01-31'],
  [/^time|Time$/, '12:00:00'],
  [/ur[il]$/i, 'https://example.com'],
  [/[gu]uid/i, '00000000-0000-4000-8000-000000000000'],
  [/email/i, 'name@example.com'],
  [/jsonstring/i, '{}'],
  [/json/i, {}],
  [/ObjectID$/, '0123456789abcdef0123456789abcdef01234567'],
  [/html/i, '<p>Example text</p>'],
  [/float|double|decimal|numeric/i, 1.5],
  [/^(?:big|small)?int|Int$|^long$/i, 1],
];

/** These match the words of a field's name, with spaces between them. */
const TEXT_BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/\bemail$/, 'name@example.com'],
  [/\b(?:ur[il]|link|href|website)$/, 'https://example.com'],
  [/\b(?:at|timestamp|created|updated|modified)$/, DATE_TIME],
  [/\bdate$/, '2026-01-31'],
  [/\bphone(?: number)?$/, '+12025550123'],
  [/\bcurrency(?: code)?$/, 'USD'],
  [/\bcountry(?: code)?$/, 'US'],
  [/\b(?:locale|language)(?: code)?$/, 'en'],
  [/\b(?:postal code|zip)$/, '10001'],
  [/\bcolou?r$/, '#4a46d4'],
  [/\b(?:slug|handle|login|username)$/, 'example'],
  [/\bcursor$/, 'Y3Vyc29yOjE='],
  [/\b(?:i?ids?|number)$/, '1'],
  [/\bpath$/, 'path/to/example'],
  [/\bbranch(?: name)?$|\bref$/, 'main'],
];
const NUMBER_BY_NAME: readonly (readonly [RegExp, number])[] = [
  [/^(?:first|last|limit)$/, 10],
  [/\blat(?:itude)?$/, 51.5],
  [/\b(?:lon|lng|longitude)$/, -0.12],
  [/\b(?:price|amount|cost)$/, 19.99],
  [/\byear$/, 2026],
  [/\b(?:width|height)$/, 640],
];

/** A plausible value, by the scalar and by the name of what holds it. */
export function exampleScalar(name: string, scalar: string, description: string = ''): unknown {
  const words = splitWords(name).join(' ');
  // GitLab's paths are of the type ID, and so are its global ids, each under a scalar of its own.
  if (words.endsWith('path') && scalar === 'ID') return 'group/project';
  if (/^[A-Z]\w+ID$/.test(scalar) && !/[GU]UID$|ObjectID$/.test(scalar)) return '1';
  if (scalar === 'Time' && !/time of day/i.test(description)) return DATE_TIME;
  const value = BY_SCALAR.find(([pattern]) => pattern.test(scalar));
  if (value === undefined) return TEXT_BY_NAME.find(([pattern]) => pattern.test(words))?.[1] ?? `Example ${words}`;
  if (value[1] === true) return !/^has (?:next|previous) page$|\b(?:deleted|archived|disabled|locked)$/.test(words);
  const number =
    typeof value[1] === 'number' ? NUMBER_BY_NAME.find(([pattern]) => pattern.test(words))?.[1] : undefined;
  return number === undefined ? value[1] : value[1] === 1 ? Math.round(number) : number;
}
