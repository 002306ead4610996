import type { SdlOptions } from '../../analysis/slice/shapeSchema';
import { VIEWS, type View } from '../../common/config/views';
import { isEndpoint, type SourceId } from '../../common/sources/source';
import { percentDecode } from '../../common/text/percentDecode';

/** All of the navigation state. It holds names only, so Back, reload and shared links need no more code. */
export interface Address extends SdlOptions {
  readonly view: View;
  readonly isSorted: boolean;
  readonly omitsDescriptions: boolean;
  readonly omitsDeprecated: boolean;
  readonly coordinate?: string;
  /** The source is absent on the start page. */
  readonly source?: SourceId;
  readonly snapshot?: string;
  readonly showsGraph: boolean;
  /** The topic whose page shows, in place of the overview. */
  readonly topic?: string;
  /** On a published site, the file of the guide that shows, and the id of a heading in it or in the introduction. */
  readonly guide?: string;
  readonly heading?: string;
  /** `introspection` or `api`, for the other variant of a subgraph or a supergraph. */
  readonly variant?: string;
  /** The name of the subgraph that the list, search and the map are narrowed to. */
  readonly subgraph?: string;
  /** The types on the map, once the reader has added or removed one. */
  readonly types?: string;
  readonly showsInputs?: boolean;
  /** In Changes, the snapshots to compare. */
  readonly from?: string;
  readonly to?: string;
  /** In Run, which of a type's paths to open. */
  readonly path?: number;
  /** In Run, which of a published site's own examples to open. */
  readonly example?: number;
  /** In Run, the text of an operation to open. */
  readonly operation?: string;
  /** Which of that text's operations to choose. */
  readonly operationName?: string;
}

export const START: Address = {
  view: 'schema',
  isSorted: false,
  omitsDescriptions: false,
  omitsDeprecated: false,
  showsGraph: false,
};

export function parseAddress(hash: string): Address {
  const [, view, coordinate = '', query = ''] = /^#?\/?([^/?]*)\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const parameters = new URLSearchParams(query);
  const text = (name: string): string | undefined => parameters.get(name) || undefined;
  const count = (name: string): number | undefined =>
    /^\d{1,6}$/.test(text(name) ?? '') ? Number(text(name)) : undefined;
  return {
    view: VIEWS.find((one) => one === view) ?? 'schema',
    coordinate: percentDecode(coordinate) || undefined,
    source: text('endpoint') ?? text('source'),
    snapshot: text('snapshot'),
    isSorted: text('sort') === '1',
    omitsDescriptions: text('descriptions') === '0',
    omitsDeprecated: text('deprecated') === '0',
    slice: text('slice'),
    depth: count('depth'),
    showsGraph: text('graph') === '1',
    topic: text('topic'),
    guide: text('guide'),
    heading: text('heading'),
    types: parameters.get('types') ?? undefined,
    showsInputs: text('inputs') === '1' || undefined,
    variant: text('as'),
    subgraph: text('subgraph'),
    from: text('from'),
    to: text('to'),
    path: count('path'),
    example: count('example'),
    operation: text('operation'),
    operationName: text('name'),
  };
}

/** `implied` is the source that a site has fixed, which links leave out. */
export function formatAddress(address: Address, implied?: SourceId): string {
  return address.source === undefined
    ? '#/'
    : formatPath(address.view, address.coordinate) + formatQuery(address, implied);
}

export function formatPath(view: View, coordinate?: string): string {
  if (!coordinate) return `#/${view}`;
  return `#/${view}/${encodeURIComponent(coordinate).replaceAll('%40', '@').replaceAll('%3A', ':')}`;
}

export function formatQuery(address: Address, implied?: SourceId): string {
  const { source = '' } = address;
  const parameters = {
    [isEndpoint(source) ? 'endpoint' : 'source']: source === implied ? undefined : source,
    snapshot: address.snapshot,
    sort: address.isSorted ? 1 : undefined,
    descriptions: address.omitsDescriptions ? 0 : undefined,
    deprecated: address.omitsDeprecated ? 0 : undefined,
    slice: address.slice,
    depth: address.depth,
    graph: address.showsGraph ? 1 : undefined,
    topic: address.topic,
    guide: address.guide,
    heading: address.heading,
    types: address.types,
    inputs: address.showsInputs ? 1 : undefined,
    as: address.variant,
    subgraph: address.subgraph,
    from: address.from,
    to: address.to,
    path: address.path,
    example: address.example,
    operation: address.operation,
    name: address.operationName,
  };
  const pairs = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined
      ? []
      : `${name}=${name === 'slice' || name === 'types' ? encodeURIComponent(value).replaceAll('%2C', ',') : encodeURIComponent(value)}`,
  );
  return pairs.length === 0 ? '' : `?${pairs.join('&')}`;
}

/** An address without what belongs to one view, as the base of links to others. */
export function withoutViewParameters(address: Address): Address {
  return {
    ...address,
    from: undefined,
    to: undefined,
    path: undefined,
    example: undefined,
    operation: undefined,
    operationName: undefined,
    topic: undefined,
    guide: undefined,
    heading: undefined,
  };
}
