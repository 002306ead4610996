import * as v from 'valibot';

/** `tab` lasts as long as the tab, and `browser` until it is cleared. Either may be absent or full. */
export type Shelf = 'tab' | 'browser';

const PREFIX = 'schemascope:';

export function readItem<Shape extends v.GenericSchema>(
  shelf: Shelf,
  key: string,
  shape: Shape,
): v.InferOutput<Shape> | undefined {
  try {
    const parsed = v.safeParse(shape, JSON.parse(storageOf(shelf).getItem(PREFIX + key) ?? 'null'));
    return parsed.success ? parsed.output : undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` removes the item. Tells whether it worked. */
export function writeItem(shelf: Shelf, key: string, value: unknown): boolean {
  try {
    if (value === undefined) storageOf(shelf).removeItem(PREFIX + key);
    else storageOf(shelf).setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Calls `listener` with the key of each item that another tab writes or removes. */
export function followOtherTabs(listener: (key: string) => void): void {
  addEventListener('storage', ({ key }) => {
    if (key?.startsWith(PREFIX)) listener(key.slice(PREFIX.length));
  });
}

function storageOf(shelf: Shelf): Storage {
  return shelf === 'tab' ? sessionStorage : localStorage;
}
