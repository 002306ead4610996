import { Catalog } from '../schema/catalog';
import { isSamePack, type Pack } from '../schema/pack';
import { START, type Address } from './navigation/address';
import { session, writeAddress, type OpenSchema, type Session } from './session';

const NO_NOTICES = {
  load: undefined,
  staleness: undefined,
  notKept: undefined,
  news: undefined,
} satisfies Partial<Session>;

/**
 * Puts a schema on screen. A link passes the `address` that is already in the address bar. Otherwise
 * the same source keeps its place, and another opens at its overview.
 */
export function show(pack: Pack, details: Omit<OpenSchema, 'catalog'>, address?: Address): OpenSchema {
  const before = session.getState();
  const isSameSource = before.open?.source === details.source;
  const kept =
    before.open !== undefined && isSamePack(before.open.catalog.pack, pack) ? before.open.catalog : undefined;
  const open = { ...details, catalog: kept ?? new Catalog(pack) };
  const place =
    address ?? (isSameSource ? { ...before.address, snapshot: undefined } : { ...START, source: details.source });
  if (address === undefined) writeAddress(place, 'push');
  session.setState({
    ...NO_NOTICES,
    ...(isSameSource && { news: before.news, notKept: before.notKept }),
    open,
    address: place,
    validationNotes: kept === undefined ? [] : before.validationNotes,
  });
  return open;
}

export function closeSchema(): void {
  session.setState({ ...NO_NOTICES, failure: undefined, open: undefined, address: START, validationNotes: [] });
}
