import { shortHash } from '../data/shortHash';
import { DEMO, type SourceId } from './source';

/** Parameters whose values tell deployments apart, and are not keys. */
const PLAIN_PARAMETER =
  /^(?:env|environment|stage|branch|v|version|tenant|site|store|project|locale|lang|schema|sdl)$/i;
const KEY_SEGMENT = /(?<=\/)(?=[\w-]*\d)[\w-]{24,}(?=\/|$)/g;

/** An endpoint's URL with possible keys hidden. A short tag then tells apart those that differ only there. */
export function liveLabel(source: SourceId): string {
  if (source === DEMO) return 'Star Wars demo';
  const [path = '', query] = source.replace(/^https?:\/\//, '').split(/\?(.*)/s);
  const parameters = query?.split('&').map((pair) => {
    const [name = '', value] = pair.split('=');
    return PLAIN_PARAMETER.test(name) && pair.length <= 40 ? pair : value ? `${name}=…` : '…';
  });
  const label = path.replace(KEY_SEGMENT, '…') + (query ? `?${parameters?.join('&')}` : '');
  return label.includes('…') ? `${label} #${shortHash(source).slice(-4)}` : label;
}

/** A file's name, less its extension, from a label that may be a URL or the name of another file. */
export function fileStem(label: string): string {
  const stem = label.replace(/\/.*|\.(?:json|graphqls?|gqls?|txt)$/is, '');
  return (
    stem
      .replace(/[^\w.-]+/g, '-')
      .replace(/^[.-]+|-$/g, '')
      .toLowerCase() || 'schema'
  );
}
