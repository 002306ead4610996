import type { Kind } from './model';

export const KIND_NAMES: Readonly<Record<Kind, string>> = {
  object: 'object',
  interface: 'interface',
  union: 'union',
  enum: 'enum',
  input: 'input object',
  scalar: 'scalar',
  directive: 'directive',
};

/** What the members of each kind are called. */
export const MEMBER_NAMES: Readonly<Record<Kind, string>> = {
  object: 'field',
  interface: 'field',
  union: 'member',
  enum: 'enum value',
  input: 'input field',
  scalar: 'member',
  directive: 'argument',
};

/** Does without `Intl`, whose first use costs a large share of the first paint. */
export function formatNumber(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
