/** Eight hex digits of FNV-1a. It only tells texts apart, and protects nothing. */
export function shortHash(text: string): string {
  let hash = 0x81_1c_9d_c5;
  const bytes = new TextEncoder().encode(text);
  for (let at = 0; at < bytes.length; at += 1) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01_00_01_93);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
