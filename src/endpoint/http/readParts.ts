import { tryParseJson } from '../../common/data/json';
import { MAX_BYTES, tooLarge } from '../../common/errors/limits';
import { ProblemError } from '../../common/errors/problem';

/**
 * The bodies of a multipart reply as text, in batches as they arrive. The libraries for this parse the
 * JSON themselves, which rounds large numbers. Gives whether the closing boundary came.
 */
export async function readParts(
  response: Response,
  onParts: (parts: string[]) => void | Promise<void>,
): Promise<boolean> {
  const boundary = /boundary="?([^";]+)/i.exec(response.headers.get('content-type') ?? '')?.[1] ?? '-';
  const delimiter = `\n--${boundary}`;
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let [buffer, size, isTaken] = ['\n', 0, false];
  for (let next = await reader?.read(); next?.done === false; next = await reader?.read()) {
    if ((size += next.value.length) > MAX_BYTES) throw new ProblemError(tooLarge('The response'));
    const hasDelimiter = (buffer.slice(-delimiter.length) + next.value).includes(delimiter);
    buffer += next.value;
    const whole = hasDelimiter ? buffer.split(delimiter) : [buffer];
    buffer = whole.pop() ?? '';
    const bodies = whole.slice(isTaken ? 1 : 0).map(bodyOf);
    isTaken &&= whole.length === 0;
    // Some servers write a boundary only before the next part, which may be minutes away.
    if (!isTaken && /\}\s*$/.test(next.value.slice(-8)) && tryParseJson(bodyOf(buffer)) !== undefined) {
      bodies.push(bodyOf(buffer));
      isTaken = true;
    }
    const parts = bodies.filter((body) => body !== '');
    if (parts.length > 0) await onParts(parts);
    if (buffer.startsWith('--')) return true;
  }
  return false;
}

function bodyOf(part: string): string {
  const blank = /\r?\n\r?\n/.exec(part);
  return blank === null ? '' : part.slice(blank.index).trim();
}
