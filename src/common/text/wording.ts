/** Does without `Intl`, whose first use costs a large share of the first paint. */
export function formatNumber(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string, nouns: string = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : nouns}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Keeps a quotation short enough to read. */
export function shorten(text: string, length: number = 600): string {
  return text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text;
}

/** "a, b and c". */
export function listInWords(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** "a, b, c and 29 more". */
export function listSome(items: readonly string[], most: number = 6): string {
  return listInWords(
    items.length <= most + 1 ? items : [...items.slice(0, most), `${formatNumber(items.length - most)} more`],
  );
}
