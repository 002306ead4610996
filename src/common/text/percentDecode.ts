/** Text with a `%` that starts no escape, as in a password or a file's name, stays as it is. */
export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
