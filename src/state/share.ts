/** Copies and downloads of the open schema. */
import { isAbort } from '../common/async/abort';
import { fileStem, mayHoldKey } from '../common/sources/sourceLabel';
import { printInContext } from '../printer/printInContext';
import { inForm } from '../schema/federation';
import { isIncomplete } from '../schema/note';
import type { TypeIndex } from '../schema/TypeIndex';
import type { App } from './createApp';
import { describeOmissions, sdlOptionsOf } from './navigation/sdlOptions';
import type { OpenSchema } from './source/OpenSchema';

export function copySdl(app: App, open: OpenSchema): void {
  const omissions = describeOmissions(app.navigation.store.getState());
  app.output.copy(
    omissions === undefined ? 'the SDL' : `part of the SDL: ${omissions}`,
    sdlBlob(app, open),
    lacksDefinitions(open) ? 'It is incomplete: broken definitions were skipped.' : undefined,
  );
}

export function downloadSdl(app: App, open: OpenSchema): void {
  const isPart = describeOmissions(app.navigation.store.getState()) !== undefined || lacksDefinitions(open);
  const name = `${fileStem(open.label)}${isPart ? '.part' : ''}.graphql`;
  sdlBlob(app, open).then(
    (blob) => app.output.download(name, new Blob([blob], { type: 'application/graphql' })),
    app.toasts.showError,
  );
}

export function copyDefinition(app: App, open: OpenSchema, coordinate: string): void {
  const text = open
    .until(({ phase }) => phase.name === 'ready')
    .then(() => {
      const typeIndex = open.typeIndex as TypeIndex;
      return printInContext(inForm(typeIndex, typeIndex.head, app.navigation.store.getState().form), coordinate);
    });
  app.output.copy(`the SDL of ${coordinate}`, text);
}

export function downloadIntrospection({ output, toasts, navigation }: App, open: OpenSchema): void {
  open
    .analyser(navigation.store.getState().form)
    .introspectionJson()
    .then((blob) => output.download(`${fileStem(open.label)}.json`, blob), toasts.showError);
}

export function copyLink({ output, platform, host }: App, { source, snapshot }: OpenSchema): void {
  const warnings = [
    !host.isFixed && mayHoldKey(source) && 'The endpoint’s URL may hold a key: check it before you share the link.',
    (!host.canRefresh(source) || snapshot !== undefined) && 'It opens only in a browser that holds this schema.',
  ];
  output.copy('the link', platform.addressBar.href(), warnings.filter(Boolean).join(' ') || undefined);
}

/** A refresh stops the printing. The click still counts, and gets the schema that follows. */
async function sdlBlob(app: App, open: OpenSchema): Promise<Blob> {
  const address = app.navigation.store.getState();
  try {
    return await open.analyser(address.form).sdlBlob(sdlOptionsOf(address));
  } catch (error) {
    const { current } = app.source.store.getState();
    if (isAbort(error) && current?.source === open.source && current !== open) return sdlBlob(app, current);
    throw error;
  }
}

function lacksDefinitions({ typeIndex }: OpenSchema): boolean {
  return isIncomplete(typeIndex?.serialized.notes ?? []);
}
