import { isPrintableAsBlockString, printBlockString } from 'graphql/language/blockString.js';
import { printString } from 'graphql/language/printString.js';

// oxlint-disable-next-line no-control-regex -- control characters are what rules out the short way
const NEEDS_CARE = /[\u0000-\u001f"\\]/;
const LONGEST_ONE_LINER = 70;

/** A description's lines, indented and ending in a newline. */
export function printDescription(text: string | undefined, indent: string): string {
  if (text === undefined) return '';
  // Nearly every description is one plain line, and the general way scans it five times.
  if (text[0] !== ' ' && !NEEDS_CARE.test(text)) {
    return text.length > LONGEST_ONE_LINER
      ? `${indent}"""\n${indent}${text}\n${indent}"""\n`
      : `${indent}"""${text}"""\n`;
  }
  const quoted = isPrintableAsBlockString(text) ? printBlockString(text) : printString(text);
  return `${indent}${quoted.replaceAll('\n', `\n${indent}`)}\n`;
}

/** Turns any text into whole comment lines, so that nothing in it can be read as SDL. */
export function printComment(text: string, indent: string): string {
  const lines = text.replace(/\n$/, '').split(/\r\n|[\r\n]/);
  return lines.map((line) => `${`${indent}# ${line}`.trimEnd()}\n`).join('');
}
