import { markdownFile } from '../common/sources/source';
import { firstSentence, plainText } from '../common/text/plainText';
import { capitalize, listSome, shorten } from '../common/text/wording';
import { KIND_NAMES } from '../schema/kindNames';
import { findMember } from '../schema/model';
import { serializeReading } from '../schema/serialize';
import { TypeIndex } from '../schema/TypeIndex';
import { HOME, type Place } from '../state/navigation/pages';
import { guideParser, proseOf } from './docs/guides/readGuide';
import { pageRenderer } from './pageRenderer';
import { FIRST_SCRIPT, pageShell } from './pageShell';
import { THEME_STYLES, type PreparedSite } from './prepareSite';
import { sitemaps } from './sitemaps';
import { llmsText, twinOf } from './twins';

const LONGEST_DESCRIPTION = 200;

/** Each file of a published reference besides the app's own, one at a time, so that memory holds one page. */
export async function* siteFiles(
  site: PreparedSite,
  app: ReadonlyMap<string, Uint8Array | string>,
  onProgress: (done: number, total: number) => void,
): AsyncGenerator<readonly [name: string, content: Uint8Array | string]> {
  const { config, pages, places, guides, reading, analyser, docs, files, url } = site;
  const { title } = config;
  yield* files;
  yield FIRST_SCRIPT;

  const typeIndex = new TypeIndex(serializeReading(reading));
  const topics = analyser.topics();
  const configOf = (file: string): Parameters<typeof pageRenderer>[0] => ({ ...config, pages: { ...pages, file } });
  const urlOf = (file: string): string => `${url}${file === HOME ? '' : file}`;

  function describe({ coordinate, topic, guide }: Place): string {
    const operations = topics.find(({ name }) => name === topic)?.operations.map(({ name }) => name);
    if (operations) return `${topic} in ${title}: ${listSome(operations)}.`;
    const own = guides.get(guide ?? HOME);
    if (guide !== undefined) return proseOf(own?.tokens ?? []) || `${own?.title} for ${title}.`;
    if (coordinate === undefined)
      return (
        firstSentence(proseOf(own?.tokens ?? []) || proseIn(reading.schema.description)) ||
        `The operations and types of ${title}, a GraphQL API.`
      );
    const { definition, member } = typeIndex.locate(coordinate);
    const type = typeIndex.definition(definition);
    const field = type && findMember(type, member);
    const kind = field ? typeIndex.operationOf(definition) : type && KIND_NAMES[type.kind];
    return (
      proseIn((field ?? type)?.description) || `${capitalize(kind ?? 'the name')} ${member ?? definition} in ${title}.`
    );
  }

  const renderBody = pageRenderer(configOf(HOME), typeIndex, { analyser, docs });
  const wrap = pageShell(String(app.get(HOME)), [...app.keys()], files.has(THEME_STYLES) ? [THEME_STYLES] : []);
  let done = 0;
  for (const [file, place] of places) {
    const name = place.coordinate ?? place.topic ?? (place.guide && guides.get(file)?.title);
    yield [
      file,
      wrap({
        config: configOf(file),
        title: name === undefined ? title : `${name} · ${title}`,
        description: shorten(describe(place), LONGEST_DESCRIPTION),
        url: url && urlOf(file),
        body: renderBody(file, place),
      }),
    ];
    yield [markdownFile(file), twinOf(site, file, place)];
    onProgress((done += 1), places.size);
  }
  yield ['llms.txt', llmsText(site, describe({}))];
  if (url !== undefined) yield* sitemaps(url, Array.from(places.keys(), urlOf));
}

/** A description without its tables, lists and code. One line has none of those. */
function proseIn(description: string = ''): string {
  return description.includes('\n') ? proseOf(guideParser.parse(description, {})) : plainText(description);
}
