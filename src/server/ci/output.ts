export interface Outcome {
  readonly text: string;
  readonly hasFailed?: boolean;
}

/** Text from a schema or a file must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}
