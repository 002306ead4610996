const BEYOND_ASCII = /[\u0080-\uFFFF]+/g;
const encoder = new TextEncoder();

/** In UTF-8. Only what is not ASCII is encoded, so a large schema is not copied. */
export function byteLength(text: string): number {
  const others = text.match(BEYOND_ASCII)?.join('');
  return others === undefined ? text.length : text.length - others.length + encoder.encode(others).length;
}
