import type { SourceFile } from '../common/sources/source';

const BASE64_RESULT = /"(eyJ[\w+/]{100,}=*)"/g;

/**
 * Stored format 1 holds files as they were received, in three shapes that the reader does not take: UTF-16
 * without a byte-order mark, UTF-8 with damaged bytes, and a result in base64. This gives them as plain UTF-8.
 */
export function upgradeStoredFile(file: SourceFile): SourceFile {
  const { name, bytes } = file;
  const firstZero = bytes.subarray(0, 2).indexOf(0);
  const text = new TextDecoder(['utf-16be', 'utf-16le'][firstZero] ?? 'utf-8').decode(bytes);
  const isDamaged = text.includes('\uFFFD') && /[\u0080-\uFFFC]/.test(text) && !text.includes('\0');
  const encoded = text.includes('"types')
    ? []
    : Array.from(text.matchAll(BASE64_RESULT), ([, one = '']) => fromBase64(one));
  const upgraded = encoded.find((one) => one.includes('"types')) ?? (firstZero >= 0 || isDamaged ? text : undefined);
  return upgraded === undefined ? file : { name, bytes: new TextEncoder().encode(upgraded) };
}

function fromBase64(text: string): string {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(text), (character) => character.charCodeAt(0)));
  } catch {
    return '';
  }
}
