import { parse } from 'lossless-json';
import { tooDeep } from '../../common/errors/limits';
import { messageOf, type Problem } from '../../common/errors/problem';
import { syntaxProblem } from '../syntaxProblem';

/** Says where text that `JSON.parse` refused goes wrong. Browsers do not report that alike. */
export function explainBrokenJson(file: string, text: string): Problem {
  const error = failureOf(text);
  if (error instanceof RangeError) return tooDeep(`The JSON in ${file}`).problem;
  const [, reason = messageOf(error), position = '0'] = /^(.*) at position (\d+)$/s.exec(messageOf(error)) ?? [];
  const offset = Number(position);
  if (
    reason.includes('reached end of input') ||
    (!reason.startsWith('Expected end') && /^[\w\\.+-]{0,5}$/.test(text.slice(offset).trim()))
  ) {
    return {
      code: 'CUT_OFF',
      title: `${file} is cut off: its JSON is incomplete.`,
      quote: `…${text.trimEnd().slice(-120).toWellFormed()}`,
      advice: 'Download or save it again. If you copied it from a terminal, write it to a file instead.',
    };
  }
  return syntaxProblem(file, text, offset, `${reason}.`);
}

function failureOf(text: string): unknown {
  try {
    parse(text, null, { onDuplicateKey: () => undefined });
    return undefined;
  } catch (error) {
    return error;
  }
}
