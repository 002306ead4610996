/** A schema's descriptions in lower case, as one text. One search of it costs a fraction of a search of each. */
export class Descriptions {
  readonly #text: string;
  /** Where each starts, and then where the text ends. */
  readonly #starts: number[] = [];

  constructor(descriptions: Iterable<string>) {
    const lines = Array.from(descriptions, (text) => text.toLowerCase());
    let start = 0;
    for (const line of lines) {
      this.#starts.push(start);
      start += line.length + 1;
    }
    this.#starts.push(start);
    this.#text = lines.join('\n');
  }

  get count(): number {
    return this.#starts.length - 1;
  }

  at(index: number): string {
    return this.#text.slice(this.#starts[index], (this.#starts[index + 1] ?? 0) - 1);
  }

  /** `word` is letters or digits. */
  hasWord(word: string): boolean {
    return new RegExp(`\\b${word}\\b`).test(this.#text);
  }

  /** For each description, 1 if it holds `wanted`, which is some words on one line. */
  holding(wanted: string, where: 'anywhere' | 'atWordStart'): Uint8Array {
    const text = this.#text;
    const starts = this.#starts;
    const holds = new Uint8Array(this.count);
    let index = 0;
    for (let at = text.indexOf(wanted); at >= 0 && at < text.length;) {
      while ((starts[index + 1] as number) <= at) index += 1;
      const counts = where === 'anywhere' || at === starts[index] || text[at - 1] === ' ';
      if (counts) holds[index] = 1;
      at = text.indexOf(wanted, counts ? starts[index + 1] : at + 1);
    }
    return holds;
  }
}
