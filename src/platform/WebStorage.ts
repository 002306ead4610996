import * as v from 'valibot';

const PREFIX = 'schemascope:';

type Area = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

/** JSON items in web storage. Where that is absent or full, an item stays in memory. */
export class WebStorage {
  readonly #area: () => Area;
  readonly #unsaved = new Map<string, string>();
  readonly #listeners = new Set<() => void>();

  /** It takes a function, since merely reading `localStorage` throws where it is blocked. */
  constructor(area: () => Area) {
    this.#area = area;
  }

  read<Shape extends v.GenericSchema>(key: string, shape: Shape): v.InferOutput<Shape> | undefined {
    try {
      const parsed = v.safeParse(shape, JSON.parse(this.#unsaved.get(key) ?? this.#area().getItem(PREFIX + key) ?? ''));
      return parsed.success ? parsed.output : undefined;
    } catch {
      return undefined;
    }
  }

  /** The valid items whose keys start with `prefix`, by the rest of their keys. */
  readAll<Shape extends v.GenericSchema>(prefix: string, shape: Shape): Map<string, v.InferOutput<Shape>> {
    const items = new Map<string, v.InferOutput<Shape>>();
    for (const key of [...this.#savedKeys(), ...this.#unsaved.keys()]) {
      const item = key.startsWith(prefix) ? this.read(key, shape) : undefined;
      if (item !== undefined) items.set(key.slice(prefix.length), item);
    }
    return items;
  }

  /** `undefined` removes the item. Tells whether the browser saved the change. */
  write(key: string, value: unknown): boolean {
    this.#unsaved.delete(key);
    try {
      if (value === undefined) this.#area().removeItem(PREFIX + key);
      else this.#area().setItem(PREFIX + key, JSON.stringify(value));
      return true;
    } catch {
      if (value !== undefined) this.#unsaved.set(key, JSON.stringify(value));
      return false;
    }
  }

  /** Listens for writes by other tabs. Gives the function that stops it. */
  onChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Reports a write by another tab. */
  notify(): void {
    for (const listener of this.#listeners) listener();
  }

  #savedKeys(): string[] {
    try {
      const area = this.#area();
      const keys = Array.from({ length: area.length }, (_, index) => area.key(index) ?? '');
      return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    } catch {
      return [];
    }
  }
}
