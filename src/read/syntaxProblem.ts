import type { Problem } from '../common/errors/problem';

const CONTEXT = 60;

/** Names the file, line and column of `offset`, and shows that line with a pointer. */
export function syntaxProblem(file: string, text: string, offset: number, reason: string): Problem {
  const lines = text.slice(0, offset).split(/\r\n|[\r\n]/);
  const before = lines.at(-1) ?? '';
  const [after] = text.slice(offset, offset + CONTEXT).split(/[\r\n]/);
  const shown = `${lines.length} | ${before.length > CONTEXT ? '…' : ''}${before.slice(-CONTEXT)}`.replaceAll(
    '\t',
    ' ',
  );
  const isAtEnd = text.slice(offset).trim() === '';
  return {
    code: 'SYNTAX',
    title: `Syntax error in ${file}, line ${lines.length}, column ${before.length + 1}: ${reason}`,
    quote: `${shown}${after}\n${' '.repeat(shown.length)}^`,
    advice: isAtEnd
      ? 'The text ends too early, so it may have been cut off. Save or download it again.'
      : 'Correct that line, and try again.',
  };
}
