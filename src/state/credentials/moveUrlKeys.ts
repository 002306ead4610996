import * as v from 'valibot';
import type { SourceId } from '../../common/sources/source';
import { splitKeys } from '../../common/sources/urlKeys';
import { keysAsHeaders, mergeHeaders, writeHeaders } from '../../endpoint/http/headers';
import type { Platform } from '../../platform/Platform';
import type { CredentialStore } from './credentials';
import { NO_CREDENTIALS, validHeaders, type CredentialSettings } from './settings';

/**
 * Stored format 1 allows a key in a source's id. This moves what web storage holds under such an id to
 * the id without the key. The key was stored for good, and so becomes a remembered credential.
 */
export function moveUrlKeys(
  keyed: SourceId,
  credentials: CredentialStore,
  { tabStorage, browserStorage }: Platform,
): void {
  const { url, keys } = splitKeys(keyed);
  const remembered = { ...NO_CREDENTIALS, isRemembered: true };
  for (const storage of [browserStorage, tabStorage]) {
    for (const prefix of ['access:', 'draft:']) {
      const value = storage.read(prefix + keyed, v.unknown());
      if (storage.read(prefix + url, v.unknown()) === undefined) storage.write(prefix + url, value);
      storage.write(prefix + keyed, undefined);
    }
  }
  // The request that worked names the old URL, and is found again by the next load.
  browserStorage.write(`plan:${keyed}`, undefined);
  credentials.edit(url, {});
  const own = credentials.get(url);
  const added = keysAsHeaders(keys);
  const withKeys = (settings: CredentialSettings): CredentialSettings => {
    // Two sources may have differed only in their keys. The earlier key then stays, as a comment.
    const displaced = validHeaders(settings.headers).filter(([name]) => added.some(([other]) => other === name));
    const comments = [
      ...(settings.headers.match(/^#.*/gm) ?? []),
      ...displaced.map((one) => `# ${writeHeaders([one])}`),
    ];
    return {
      ...settings,
      headers: [writeHeaders(mergeHeaders(validHeaders(settings.headers), added)), ...comments].join('\n'),
    };
  };
  if (!own?.isRemembered) browserStorage.write(`access:${url}`, withKeys(remembered));
  credentials.set(url, withKeys(own ?? remembered));
}
