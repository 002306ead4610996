import type { UrlKey } from '../../common/sources/urlKeys';
import type { Credentials, Header } from './headers';

export interface HttpRequest {
  readonly url: string;
  readonly headers: readonly Header[];
  /** Makes it a POST. */
  readonly body?: string;
  /** Makes it a multipart POST. */
  readonly form?: readonly (readonly [name: string, value: string | File])[];
  /** Set where following a redirect would send the request a second time. */
  readonly isUnrepeatable?: boolean;
}

/** A request as it leaves. `fetch`, the copied code and the curl hand-off are all written from this. */
export interface RequestDescription extends Pick<HttpRequest, 'url' | 'body' | 'form'> {
  readonly method: 'GET' | 'POST';
  readonly headers: readonly Header[];
  /** The user's headers, each name once, and the keys for the URL. Copied code reads their values from the environment. */
  readonly secretHeaders: readonly Header[];
  readonly keys: readonly UrlKey[];
  readonly followsRedirects: boolean;
}

export function describeRequest(
  { url, headers, body, form, isUnrepeatable }: HttpRequest,
  { headers: given, keys = [], isFromExtension, sendsCookies }: Credentials,
): RequestDescription {
  const byName = new Map<string, Header>();
  for (const [name, value] of given) {
    const earlier = byName.get(name.toLowerCase());
    byName.set(name.toLowerCase(), earlier ? [earlier[0], `${earlier[1]}, ${value}`] : [name, value]);
  }
  // Only the sender knows a form's boundary.
  const isSent = ([name]: Header): boolean => form === undefined || name.toLowerCase() !== 'content-type';
  const secretHeaders = [...byName.values()].filter(isSent);
  return {
    url,
    body,
    form,
    keys,
    secretHeaders,
    method: (form ?? body) === undefined ? 'GET' : 'POST',
    headers: headers.filter((header) => isSent(header) && !byName.has(header[0].toLowerCase())),
    // A redirect would take an API key to another origin, and in the extension the cookies of a host that the user never opened.
    followsRedirects: given.length === 0 && !isUnrepeatable && !(isFromExtension && sendsCookies),
  };
}
