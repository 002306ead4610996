import type { ProblemError } from '../../common/errors/problem';
import { shorten } from '../../common/text/wording';
import type { Header } from '../http/headers';
import { FLAGS, VALUE_OPTIONS } from './curlOptions';
import type { StatedRequest } from './parseCommand';
import { basicHeader } from './parseEndpoint';
import { shellCommands, type Argument } from './shellCommands';
import { unreadableCommand } from './unreadableCommand';

type Option = readonly [name: string, value: Argument];

/** Reads the first curl command in a text, as the shell and curl would. */
export function parseCurl(text: string): StatedRequest {
  const [words = [], ...others] = shellCommands(text)
    .map((command) => (command[0]?.value === 'sudo' ? command.slice(1) : command))
    .filter(([name]) => /(?:^|\/)curl(?:\.exe)?$/i.test(name?.value ?? ''));
  const next = words.findIndex(({ value }) => value === '--next' || value === '-:');
  const options = readOptions(words.slice(1, next < 0 ? undefined : next));
  const valuesOf = (pattern: RegExp): string[] =>
    options.filter(([name]) => pattern.test(name)).map(([, value]) => known(value));

  const [address, extra] = valuesOf(/^--url$/);
  if (address === undefined) throw unreadable('It has no URL.');
  if (extra !== undefined)
    throw unreadable(
      `It has more than one URL, or a word that lost its quotes: “${shorten(/\W/.test(extra) ? extra.replace(/[?@].*/s, '…') : `${extra.slice(0, 4)}…`, 60)}”.`,
    );
  const isGet = options.some(([name]) => name === '-G' || name === '--get');
  const pairs = options
    .filter(([name]) => name === '--url-query' || (isGet && /^(?:-d|--data.*)$/.test(name)))
    .filter(([, { value }]) => !/^(?:query|variables|operationName)\b/.test(value))
    .map(([name, pair]) => (/url/.test(name) ? known(pair).replace(/(?<==).*/s, encodeURIComponent) : known(pair)));
  // curl would read brackets as a range, so browsers escape them.
  const url = address.replace(/\\([[\]{}])/g, '$1');
  return {
    url: pairs.length === 0 ? url : `${url}${url.includes('?') ? '&' : '?'}${pairs.join('&')}`,
    headers: options.flatMap(headerOf),
    otherCount: others.length + (next < 0 ? 0 : 1),
  };
}

/** A word that belongs to no option counts as `--url`. */
function readOptions(all: readonly Argument[]): Option[] {
  const options: Option[] = [];
  const words = all.toReversed();
  const take = (name: string, attached?: Argument): void => {
    if (!VALUE_OPTIONS.has(name) && !FLAGS.has(name.replace(/^--no-/, '--')))
      throw unreadable(`Its option ${shorten(name, 40)} is not understood.`);
    const value = VALUE_OPTIONS.has(name) ? (attached ?? words.pop()) : { value: '' };
    if (value === undefined) throw unreadable(`Its option ${name} has no value, so it may have been cut off.`);
    options.push([name, value]);
  };
  for (let word = words.pop(); word !== undefined; word = words.pop()) {
    const { value } = word;
    if (value === '--') continue;
    if (!value.startsWith('-')) options.push(['--url', word]);
    else if (value.startsWith('--')) {
      const [name = '', attached] = value.split(/=(.*)/s);
      take(name, attached === undefined ? undefined : { ...word, value: attached });
    } else {
      // In a cluster, the first option that takes a value takes the rest of the word.
      for (let index = 1; index < value.length; index += 1) {
        const [name, rest] = [`-${value[index]}`, value.slice(index + 1)];
        take(name, rest === '' ? undefined : { ...word, value: rest });
        if (VALUE_OPTIONS.has(name)) break;
      }
    }
  }
  return options;
}

function headerOf([name, argument]: Option): Header[] {
  if (name === '-u' || name === '--user') return [basicHeader(known(argument))];
  if (name === '--oauth2-bearer') return [['Authorization', `Bearer ${known(argument)}`]];
  // Without an equals sign, the value names a cookie jar.
  if (name === '-b' || name === '--cookie') return argument.value.includes('=') ? [['Cookie', known(argument)]] : [];
  if (name !== '-H' && name !== '--header') return [];
  const text = known(argument);
  if (text.startsWith('@')) throw unreadable(`It reads its headers from the file ${shorten(text.slice(1), 60)}.`);
  const [, key, value] = /^(:?[^:;]+)(?::(.*)|;)$/s.exec(text) ?? [];
  if (key === undefined) throw unreadable(`One of its ${name} options is not a header.`);
  // `Name:` removes a header, and `Name;` sends an empty one.
  return value?.trim() === '' ? [] : [[key.trim(), value?.trim() ?? '']];
}

function known({ value, unknown }: Argument): string {
  if (unknown !== undefined) throw unreadable(`It uses ${shorten(unknown, 40)}, whose value only your shell knows.`);
  return value;
}

function unreadable(reason: string): ProblemError {
  return unreadableCommand('curl', reason);
}
