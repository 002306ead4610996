/**
 * What counts as a credential in a URL: its user and password, and each query parameter whose name says
 * that it is a secret. Such a parameter is called a key, and is kept as a header is.
 */

/** A query parameter, with its name and value spelled as the URL spells them. */
export type UrlKey = readonly [name: string, value: string];

/** These match a name in lower case and without separators, so `api_key`, `apiKey` and `API-KEY` are one. */
const SECRET =
  /token(?!iz)|secret(?!ar)|signature|passw(?:or)?d|passphrase|credential|authorization|apikey|accesskey|keypairid|(?:key|pwd|jwt|hmac|sessionid)$|^x?(?:sig|auth|code|pass|session|sid|bearer)$/;
/** Such keys name a thing, and grant nothing. */
const NOT_SECRET = /^(?:project|space|site|store|tenant|sort|cache|partition|hot|mon|tur)key$/;

export function isSecretParameter(name: string): boolean {
  const [decoded = ''] = new URLSearchParams(`${name}=`).keys();
  const folded = decoded.toLowerCase().replace(/[^a-z]/g, '');
  return SECRET.test(folded) && !NOT_SECRET.test(folded);
}

/** Takes the keys out of a URL, which may be relative. The other parameters keep their spelling. */
export function splitKeys(url: string): { url: string; keys: UrlKey[] } {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(url) ?? [];
  const keys: UrlKey[] = [];
  const kept = query.split('&').filter((pair) => {
    const [name = '', value] = pair.split(/=(.*)/s);
    // Azure's `code` is a key, and a country's is not.
    return !(value && isSecretParameter(name) && !/^code=.{1,5}$/.test(pair) && keys.push([name, value]));
  });
  return { url: keys.length === 0 ? url : path + (kept.length > 0 ? `?${kept.join('&')}` : '') + fragment, keys };
}

export function withKeys(url: string, keys: readonly UrlKey[] = []): string {
  if (keys.length === 0) return url;
  // A value that was typed by hand must not end its parameter, and a server would read a plus as a space.
  const pairs = keys.map(([name, value]) => `${name}=${value.replace(/[&#+\s]/g, encodeURIComponent)}`);
  return `${url}${url.includes('?') ? '&' : '?'}${pairs.join('&')}`;
}

/** Text that may be a URL, with or without its scheme, made fit for a message, a record or a log. */
export function withoutCredentials(text: string): string {
  return splitKeys(text.replace(/^(\w+:\/\/)[^/?#]*@|^[^/?#:]+:[^/?#]*@/, '$1')).url;
}
