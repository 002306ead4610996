import { byteLength } from '../../../common/text/byteLength';
import { listSome } from '../../../common/text/wording';
import { code } from '../markdown';
import { DETAILS, type Detail } from './members';

/** A page stays under this, unless the names that it must give need more. */
const MOST_BYTES = 16_000;
/** For the headings, and for saying what was left out. */
const RESERVED_BYTES = 1000;
const MOST_NAMED = 10;

/** A part of a page that can be written in more or less detail. */
export interface Part {
  /** The coordinate that gives more of it. */
  readonly name: string;
  readonly write: (detail: Detail) => string;
}

/** Shares a page's bytes among its parts, in the order in which they ask. */
export class Room {
  readonly #chosen = new Map<Part, { readonly detail: Detail; readonly text: string; readonly size: number }>();
  #left: number;

  /** `fixed` is the text that is there in any case. */
  constructor(fixed: readonly string[]) {
    this.#left = MOST_BYTES - RESERVED_BYTES - byteLength(fixed.join('\n\n'));
  }

  /** Takes the parts' names, whether there is room or not. */
  require(parts: readonly Part[]): void {
    for (const part of parts) this.#take(part, 'names', true);
  }

  /** Gives each part this detail, if there is room for it. */
  offer(parts: readonly Part[], detail: Detail): void {
    for (const part of parts) this.#take(part, detail, false);
  }

  /** Gives all the parts each further detail in turn, as far as there is room. */
  spendOn(parts: readonly Part[]): void {
    const whole = parts.reduce(
      (sum, part) => sum + byteLength(part.write('whole')) + 2 - (this.#chosen.get(part)?.size ?? 0),
      0,
    );
    for (const detail of whole <= this.#left ? (['whole'] as const) : DETAILS) this.offer(parts, detail);
  }

  has(part: Part): boolean {
    return this.#chosen.has(part);
  }

  textsOf(parts: readonly Part[]): string[] {
    return parts.flatMap((part) => this.#chosen.get(part)?.text ?? []);
  }

  /** The closing section, where the page has less than all of these parts. `howToAsk` words the way to one of them. */
  leftOut(parts: readonly Part[], howToAsk: (coordinate: string) => string): string[] {
    const missing = parts.filter((part) => !this.has(part));
    const shortened = parts.filter((part) => {
      const { detail = 'whole', text } = this.#chosen.get(part) ?? {};
      return detail !== 'whole' && text !== part.write('whole');
    });
    const [first] = [...missing, ...shortened];
    const list = (some: readonly Part[]): string =>
      listSome(
        some.map(({ name }) => code(name, 40)),
        MOST_NAMED,
      );
    if (first === undefined) return [];
    const sentences = [
      missing.length > 0 && `There was no room for ${list(missing)}.`,
      shortened.length > 0 &&
        `Descriptions are shortened or left out, and \`…\` stands for optional arguments, in ${list(shortened)}.`,
      howToAsk(first.name),
    ];
    return ['## Left out', sentences.filter(Boolean).join(' ')];
  }

  #take(part: Part, detail: Detail, isRequired: boolean): void {
    const earlier = this.#chosen.get(part);
    if (earlier !== undefined && DETAILS.indexOf(earlier.detail) >= DETAILS.indexOf(detail)) return;
    const text = part.write(detail);
    const size = byteLength(text) + 2;
    const more = size - (earlier?.size ?? 0);
    if (!isRequired && more > Math.max(this.#left, 0)) return;
    this.#chosen.set(part, { detail, text, size });
    this.#left -= more;
  }
}
