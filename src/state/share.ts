/** Copies and downloads of the open schema. */

import { isAbort, scoped } from '../common/abort';
import { fileStem, mayHoldKey } from '../common/sourceLabel';
import { Catalog } from '../schema/catalog';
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

export function copyDefinition({ output }: App, catalog: Catalog, coordinate: string): void {
  const text = import('../printer/printInContext').then(({ printInContext }) => printInContext(catalog, coordinate));
  output.copy(`the SDL of ${coordinate}`, text);
}

export function downloadIntrospection({ workers, output, toasts }: App, { catalog, label }: OpenSchema): void {
  scoped((life) => workers.checker(life, catalog.pack).introspectionJson()).then(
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

/** A refresh that ends meanwhile stops the printing. The click still counts, and gets the refreshed schema. */
async function sdlText(app: App, { catalog, source }: OpenSchema): Promise<string> {
  try {
    return (await app.analysis.print(catalog, app.navigation.store.getState())).text;
  } catch (error) {
    const { open } = app.source.store.getState();
    if (isAbort(error) && open?.source === source && open.catalog !== catalog) return sdlText(app, open);
    throw error;
  }
}
