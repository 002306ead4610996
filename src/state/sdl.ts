import type { SdlOptions } from '../analysis/shapeSchema';
import type { PrintedSchema } from '../printer/printSchema';
import type { Catalog } from '../schema/catalog';
import type { Definition } from '../schema/model';
import { inOwnThread } from '../worker/WorkerThread';
import { analyse, isAbort } from './analyst';
import { copy, download, fileStem } from './handOver';
import { session, type OpenSchema } from './session';
import { sayProblem } from './toast';

export type Sdl = PrintedSchema & { readonly bytes: number };

export const WHOLE_SDL = {
  omitsDescriptions: false,
  omitsDeprecated: false,
  slice: undefined,
  depth: undefined,
} as const;

/** The last text for each schema, which the view and both buttons share. */
const printed = new WeakMap<Catalog, { key: string; sdl: Promise<Sdl> }>();

/** The part of an address that shapes the SDL. */
export function sdlOptionsOf({ isSorted, omitsDescriptions, omitsDeprecated, slice, depth }: SdlOptions): SdlOptions {
  return { isSorted, omitsDescriptions, omitsDeprecated, slice, depth };
}

export function sdlOf(catalog: Catalog, address: SdlOptions): Promise<Sdl> {
  const options = sdlOptionsOf(address);
  const key = JSON.stringify(options);
  const last = printed.get(catalog);
  const sdl = last?.key === key ? last.sdl : analyse(catalog, 'sdl', options);
  printed.set(catalog, { key, sdl });
  return sdl;
}

/** In words, what the options leave out. Nothing when the SDL is whole. */
export function describeOmissions({
  slice,
  depth,
  omitsDescriptions,
  omitsDeprecated,
}: SdlOptions): string | undefined {
  const omissions = [
    slice !== undefined && `slice of ${slice}${depth === undefined ? '' : ` to depth ${depth}`}`,
    omitsDescriptions && 'no descriptions',
    omitsDeprecated && 'no deprecated members',
  ];
  return omissions.filter(Boolean).join(', ') || undefined;
}

export function copySdl(open: OpenSchema): void {
  const { address } = session.getState();
  const omissions = describeOmissions(address);
  void copy(omissions === undefined ? 'the SDL' : `part of the SDL: ${omissions}`, textToHandOver(open, address));
}

export function copyDefinition(definition: Definition): void {
  const text = import('../printer/printDefinition').then(({ printDefinition }) => printDefinition(definition));
  void copy(`the SDL of ${definition.name}`, text);
}

export function downloadSdl(open: OpenSchema): void {
  const { address } = session.getState();
  const name = `${fileStem(open.label)}${describeOmissions(address) === undefined ? '' : '.part'}.graphql`;
  textToHandOver(open, address).then(
    (text) => download(name, new Blob([text], { type: 'application/graphql' })),
    sayProblem,
  );
}

export function downloadIntrospection({ catalog, label }: OpenSchema): void {
  inOwnThread((thread) => thread.call('checking', 'introspectionJson', catalog.pack)).then(
    (blob) => download(`${fileStem(label)}.json`, blob),
    sayProblem,
  );
}

/** A refresh that ends meanwhile stops the printing. The click still counts, and gets the refreshed schema. */
async function textToHandOver({ catalog, source }: OpenSchema, options: SdlOptions): Promise<string> {
  try {
    return (await sdlOf(catalog, options)).text;
  } catch (error) {
    const { open } = session.getState();
    if (isAbort(error) && open?.source === source && open.catalog !== catalog) return textToHandOver(open, options);
    throw error;
  }
}
