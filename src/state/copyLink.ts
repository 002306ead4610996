import { isLive, mayHoldKey } from '../common/source';
import { copy } from './handOver';
import type { OpenSchema } from './session';

export function copyLink({ source, snapshot }: OpenSchema): void {
  const warnings = [
    mayHoldKey(source) && 'The endpoint’s URL may hold a key: check it before you share the link.',
    (!isLive(source) || snapshot !== undefined) && 'It opens only in a browser that holds this schema.',
  ];
  void copy('the link', location.href, warnings.filter(Boolean).join(' ') || undefined);
}
