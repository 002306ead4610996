/** Copies and downloads of the open schema. */

import { isAbort, scoped } from '../common/abort';
import { fileStem, mayHoldKey } from '../common/sourceLabel';
import type { Catalog } from '../schema/catalog';
import { isIncomplete } from '../schema/note';
import type { App } from './createApp';
import { describeOmissions } from './navigation/sdlOptions';
import type { OpenSchema } from './source/sourceStore';

export function copySdl(app: App, open: OpenSchema): void {
  const omissions = describeOmissions(app.navigation.store.getState());
  app.output.copy(
    omissions === undefined ? 'the SDL' : `part of the SDL: ${omissions}`,
    sdlText(app, open),
    isIncomplete(open.catalog.pack.notes) ? 'It is incomplete: broken definitions were skipped.' : undefined,
  );
}

export function downloadSdl(app: App, open: OpenSchema): void {
  const isWhole =
    describeOmissions(app.navigation.store.getState()) === undefined && !isIncomplete(open.catalog.pack.notes);
  const name = `${fileStem(open.label)}${isWhole ? '' : '.part'}.graphql`;
  sdlText(app, open).then(
    (text) => app.output.download(name, new Blob([text], { type: 'application/graphql' })),
    app.toasts.showError,
  );
}

export function copyDefinition({ output, source }: App, coordinate: string): void {
  const text = Promise.all([import('../printer/printInContext'), source.whenRead()]).then(
    ([{ printInContext }, open]) => printInContext(catalogOf(open), coordinate),
  );
  output.copy(`the SDL of ${coordinate}`, text);
}

export function downloadIntrospection({ workers, output, toasts, source }: App, { label }: OpenSchema): void {
  scoped(async (life) => workers.checker(life, catalogOf(await source.whenRead()).pack).introspectionJson()).then(
    (blob) => output.download(`${fileStem(label)}.json`, blob),
    toasts.showError,
  );
}

export function copyLink({ output, platform, host }: App, { source, snapshot }: OpenSchema): void {
  const warnings = [
    !host.isFixed && mayHoldKey(source) && 'The endpoint’s URL may hold a key: check it before you share the link.',
    (!host.canRefresh(source) || snapshot !== undefined) && 'It opens only in a browser that holds this schema.',
  ];
  output.copy('the link', platform.addressBar.href(), warnings.filter(Boolean).join(' ') || undefined);
}

/** An outline cannot be printed, and a refresh stops the printing. The click still counts, and gets the schema that follows. */
async function sdlText(app: App, { catalog, source }: OpenSchema): Promise<string> {
  try {
    return (await app.analysis.print(catalog, app.navigation.store.getState())).text;
  } catch (error) {
    const open = await app.source.whenRead();
    if (isAbort(error) && open?.source === source && open.catalog !== catalog) return sdlText(app, open);
    throw error;
  }
}

function catalogOf(open: OpenSchema | undefined): Catalog {
  if (open === undefined) throw new DOMException('No schema is open.', 'AbortError');
  return open.catalog;
}
