import { parse } from 'lossless-json';
import { messageOf, ProblemError } from '../../common/problem';
import { tryParseJson } from '../../common/json';
import { tooDeep } from '../limits';
import { syntaxProblem } from '../syntaxProblem';

/**
 * For text that `JSON.parse` refused. Gives the JSON when only a stray tail follows it, such as a
 * shell prompt, and otherwise says where it fails: browsers do not report that alike.
 */
export function parseFlawedJson(file: string, text: string): unknown {
  const error = failureOf(text);
  if (error instanceof RangeError) throw tooDeep(`The JSON in ${file}`);
  const [, reason = messageOf(error), position = '0'] = /^(.*) at position (\d+)$/s.exec(messageOf(error)) ?? [];
  const offset = Number(position);
  const tail = text.slice(offset).trim();

  if (reason.startsWith('Expected end of input') && !/["{}]/.test(tail)) return tryParseJson(text.slice(0, offset));
  if (reason.includes('reached end of input') || /^[\w\\.+-]{0,5}$/.test(tail)) {
    throw new ProblemError({
      title: `${file} is cut off: its JSON is incomplete.`,
      quote: `…${text.trimEnd().slice(-120).toWellFormed()}`,
      advice: 'Download or save it again. If you copied it from a terminal, write it to a file instead.',
    });
  }
  throw syntaxProblem(file, text, offset, `${reason}.`);
}

function failureOf(text: string): unknown {
  try {
    parse(text, null, { onDuplicateKey: () => undefined });
    return undefined;
  } catch (error) {
    return error;
  }
}
