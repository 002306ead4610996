/** Copies and downloads of the open schema. */
import type { PageName } from '../analysis/reports/page/pageMarkdown';
import { isAbort } from '../common/async/abort';
import { markdownFile } from '../common/sources/source';
import { fileStem } from '../common/sources/sourceLabel';
import { isIncomplete } from '../schema/note';
import type { App } from './createApp';
import { describeOmissions, sdlOptionsOf } from './navigation/sdlOptions';
import type { OpenSchema, RemoteWriter } from './source/OpenSchema';

const INCOMPLETE = 'It is incomplete: the notes say what is missing.';

export function copySdl(app: App, open: OpenSchema): void {
  const omissions = describeOmissions(app.navigation.store.getState());
  app.output.copy(
    omissions === undefined ? 'the SDL' : `part of the SDL: ${omissions}`,
    sdlText(app, open),
    lacksDefinitions(open) ? INCOMPLETE : undefined,
  );
}

export function downloadSdl(app: App, open: OpenSchema): void {
  const isPart = describeOmissions(app.navigation.store.getState()) !== undefined || lacksDefinitions(open);
  const name = `${fileStem(open.label)}${isPart ? '.part' : ''}.graphql`;
  sdlText(app, open).then(
    (text) => app.output.download(name, new Blob([text], { type: 'application/graphql' })),
    app.toasts.showError,
  );
}

export function copyDefinition(app: App, open: OpenSchema, coordinate: string): void {
  const text = print(app, open, (writer) => writer.definitionSdl(coordinate));
  app.output.copy(`the SDL of ${coordinate}`, text);
}

/** A published page's Markdown is fetched, since it has the owner's examples. `page` is undefined for a guide. */
export function copyMarkdown(app: App, open: OpenSchema, page: PageName | undefined): void {
  const { site, navigation, output, platform } = app;
  const [url = ''] = navigation.href(navigation.store.getState()).split('#');
  // Once it is pasted, a relative link leads nowhere.
  const withWholeUrls = (twin: string): string =>
    twin.replace(/(?<=\]\()\.\.?\//g, () => platform.addressBar.fileUrl(''));
  const text =
    site.pages || !page
      ? site.fetchText(markdownFile(url)).then(withWholeUrls)
      : print(app, open, (writer) => writer.markdown(page));
  output.copy('the page as Markdown', text, lacksDefinitions(open) ? INCOMPLETE : undefined);
}

export function downloadIntrospection({ output, toasts, navigation }: App, open: OpenSchema): void {
  open
    .writer(navigation.store.getState().variant)
    .introspectionJson()
    .then((blob) => output.download(`${fileStem(open.label)}.json`, blob), toasts.showError);
}

/** In Run the link carries the operation, and never its variables, which may hold anything. */
export function copyLink({ output, platform, site, navigation, drafts }: App, { source, snapshot }: OpenSchema): void {
  const address = navigation.store.getState();
  const draft = address.view === 'run' ? drafts.get(source) : undefined;
  const operation = draft?.query.trim();
  const here = platform.addressBar.href();
  const isLocal = !site.canRefresh(source) || snapshot !== undefined;
  output.copy(
    operation ? 'the link, with the operation and without its variables' : 'the link',
    operation
      ? new URL(navigation.href({ ...address, operation, operationName: draft?.operationName }), here).href
      : here,
    isLocal ? 'It opens only in a browser that holds this schema.' : undefined,
  );
}

function sdlText(app: App, open: OpenSchema): Promise<string> {
  const options = sdlOptionsOf(app.navigation.store.getState());
  return print(app, open, (writer) => writer.sdlText(options));
}

/** A refresh stops the printing. The click still counts, and gets the schema that follows. */
async function print(app: App, open: OpenSchema, ask: (writer: RemoteWriter) => Promise<string>): Promise<string> {
  try {
    return await ask(open.writer(app.navigation.store.getState().variant));
  } catch (error) {
    const { current } = app.source.store.getState();
    if (isAbort(error) && current?.source === open.source && current !== open) return print(app, current, ask);
    throw error;
  }
}

function lacksDefinitions({ typeIndex }: OpenSchema): boolean {
  return isIncomplete(typeIndex?.serialized.notes ?? []);
}
