import * as v from 'valibot';
import {
  isDroppedByBrowser,
  mergeHeaders,
  parseHeaders,
  splitHeaders,
  writeHeaders,
  type Credentials,
  type Header,
} from '../../endpoint/http/headers';
import type { CredentialKind } from '../../storage/records';

export const CredentialSettings = v.object({
  headers: v.string(),
  sendsCookies: v.boolean(),
  isRemembered: v.boolean(),
});

/** What the user set under Headers, as typed. It never enters the database or the address. */
export type CredentialSettings = v.InferOutput<typeof CredentialSettings>;

export const NO_CREDENTIALS: CredentialSettings = { headers: '', sendsCookies: false, isRemembered: false };

export function isBlank({ headers, sendsCookies, isRemembered }: CredentialSettings): boolean {
  return headers.trim() === '' && !sendsCookies && !isRemembered;
}

export function sendsTheSame(a: CredentialSettings, b: CredentialSettings): boolean {
  return a.headers === b.headers && a.sendsCookies === b.sendsCookies;
}

/** Fails with a `ProblemError` on a header that cannot be sent. */
export function toCredentials({ headers, sendsCookies }: CredentialSettings): Credentials {
  return { ...splitHeaders(parseHeaders(headers)), sendsCookies };
}

export function credentialKinds({ headers, sendsCookies }: CredentialSettings): CredentialKind[] {
  return [
    ...(validHeaders(headers).length > 0 ? ['headers' as const] : []),
    ...(sendsCookies ? ['cookies' as const] : []),
  ];
}

/** Replaces headers of the same names, and keeps the others. */
export function withHeaders(settings: CredentialSettings, added: readonly Header[]): CredentialSettings {
  if (added.length === 0) return settings;
  const own = validHeaders(settings.headers);
  // Text that does not parse stays, for the user to correct.
  if (own.length === 0) return { ...settings, headers: `${settings.headers}\n${writeHeaders(added)}`.trimStart() };
  return { ...settings, headers: writeHeaders(mergeHeaders(own, added)) };
}

/** Text that does not parse counts as no headers. Sending it says what is wrong. */
export function validHeaders(text: string): Header[] {
  try {
    return parseHeaders(text);
  } catch {
    return [];
  }
}

/** The headers of `after` that `before` lacks, or has with another value. */
export function changedHeaders(before: string, after: string): Header[] {
  const known = new Set(validHeaders(before).map(([name, value]) => `${name.toLowerCase()}:${value}`));
  return validHeaders(after).filter(([name, value]) => !known.has(`${name.toLowerCase()}:${value}`));
}

export function droppedHeaderNames(text: string): string[] {
  return validHeaders(text)
    .map(([name]) => name)
    .filter(isDroppedByBrowser);
}
