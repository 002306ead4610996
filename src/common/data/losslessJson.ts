/** JSON whose numbers keep their digits, which a large id or a decimal would otherwise lose. */
import { parse, stringify } from 'lossless-json';

export function parseKeepingDigits(text: string): unknown {
  return parse(text, null, { onDuplicateKey: ({ newValue }) => newValue });
}

export function writeJson(value: unknown): string | undefined {
  return stringify(value, null, 2);
}
