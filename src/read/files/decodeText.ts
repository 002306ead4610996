export interface DecodedText {
  readonly text: string;
  /** Set when the encoding was a guess or bytes were damaged. */
  readonly remark?: string;
}

const SAMPLE_BYTES = 400;
const PIECE_BYTES = 32_768;

/** Windows-1252 for 0x80 to 0x9F. Some runtimes decode that encoding as Latin-1, which has controls here. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';

/** Decodes by content: a byte-order mark, the zero bytes of UTF-16, valid UTF-8, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Order(bytes);
  if (utf16 !== undefined) return { text: withoutMark(new TextDecoder(utf16).decode(bytes)) };
  try {
    return { text: withoutMark(decodeUtf8(bytes)) };
  } catch {
    return decodeDamaged(bytes);
  }
}

/** Throws on invalid bytes. It goes by pieces, since in Chromium one curly quote makes all of a call several times slower. */
function decodeUtf8(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    text += decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: true });
  return text + decoder.decode();
}

function decodeDamaged(bytes: Uint8Array): DecodedText {
  const lenient = new TextDecoder().decode(bytes);
  // Windows-1252 text almost never holds a valid multi-byte sequence.
  if (/[\u0080-\uFFFC]/.test(lenient)) {
    return { text: lenient, remark: 'Some bytes are not valid UTF-8, and show as �.' };
  }
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\u0080-\u009F]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  return { text, remark: 'It is not UTF-8, and was read as Windows-1252. If accents look wrong, save it as UTF-8.' };
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) * 8 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The decoder drops one mark. A file that was converted twice has another. */
function withoutMark(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}
