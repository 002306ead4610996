/** An export can be longer than any string, so its bodies stay out of the JSON text that is written or parsed. */

import { concatBytes } from '../common/data/concatBytes';

/** Inside a JSON string these quotes would be escaped, so it matches only the key. */
const KEY = '"gzip": "';
const QUOTE = 34;
const BACKSLASH = 92;

/** No Base64 text starts like this. */
export function placeholder(index: number): string {
  return `#${index}`;
}

export function insertBodies(text: string, bodies: readonly Blob[]): Blob {
  const parts = text
    .split(/(?<="gzip": ")#(\d+)/)
    .map((part, index) => (index % 2 ? (bodies[Number(part)] ?? '') : part));
  return new Blob(parts, { type: 'application/json' });
}

/** Gives the file with placeholders for its bodies. Those of a file that was formatted another way stay in it. */
export function liftBodies(bytes: Uint8Array): { rest: Uint8Array<ArrayBuffer>; bodyOf: (gzip: string) => string } {
  const encoder = new TextEncoder();
  const key = encoder.encode(KEY);
  const kept: Uint8Array[] = [];
  const bodies = new Map<string, Uint8Array>();
  let from = 0;
  for (let at = bytes.indexOf(QUOTE); at >= 0; at = bytes.indexOf(QUOTE, at + 1)) {
    if (!key.every((byte, index) => bytes[at + index] === byte)) continue;
    const start = at + key.length;
    const end = bytes.indexOf(QUOTE, start);
    const body = bytes.subarray(start, end);
    if (end < 0 || body.includes(BACKSLASH)) continue;
    const name = placeholder(bodies.size);
    bodies.set(name, body);
    kept.push(bytes.subarray(from, start), encoder.encode(name));
    from = at = end;
  }
  return {
    rest: concatBytes([...kept, bytes.subarray(from)]),
    bodyOf: (gzip) => (bodies.has(gzip) ? new TextDecoder().decode(bodies.get(gzip)) : gzip),
  };
}
