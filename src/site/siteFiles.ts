import { Analyser } from '../analysis/Analyser';
import type { PageConfig } from '../common/config/pageConfig';
import { CATEGORIES_FILE } from '../common/sources/source';
import { firstSentence, plainText } from '../common/text/plainText';
import { capitalize, listSome, shorten } from '../common/text/wording';
import { publishedFiles } from '../core/publishedFiles';
import { readFiles } from '../read/readFiles';
import { KIND_NAMES } from '../schema/kindNames';
import { findMember, rootOperation, type Schema } from '../schema/model';
import { serializeReading } from '../schema/serialize';
import { TypeIndex } from '../schema/TypeIndex';
import { HOME, type Place } from '../state/navigation/pages';
import { llmsText, sitemaps } from './indexFiles';
import { pageRenderer } from './pageRenderer';
import { pageShell } from './pageShell';
import { planSite } from './sitePlan';

const INTRO_FILE = 'intro.md';
const LONGEST_DESCRIPTION = 200;

export interface Reference {
  readonly schema: Schema;
  readonly title?: string;
  readonly endpoint?: string;
  /** The site's public address, with a final slash. */
  readonly url?: string;
  readonly intro?: string;
}

/** Each file of a published reference besides the app's own, one at a time, so that memory holds one page. */
export async function* siteFiles(
  { schema: given, title = 'API reference', endpoint, url, intro }: Reference,
  app: ReadonlyMap<string, Uint8Array | string>,
  onProgress: (done: number, total: number) => void,
): AsyncGenerator<readonly [name: string, text: string]> {
  const published = publishedFiles(given);
  if (given.categories === undefined) published.delete(CATEGORIES_FILE);
  yield* published;
  if (intro !== undefined) yield [INTRO_FILE, intro];

  // The pages show what the app will read from those files.
  const reading = await readFiles(
    Array.from(published, ([name, text]) => ({ name, bytes: new TextEncoder().encode(text) })),
  );
  const analyser = new Analyser(reading.schema);
  const typeIndex = new TypeIndex(serializeReading(reading));
  const topics = analyser.topics();
  const plan = planSite(reading.schema, topics);
  const pages = { ...plan.pages, intro: intro === undefined ? undefined : INTRO_FILE };
  const views: PageConfig['views'] =
    endpoint === undefined ? ['schema', 'map', 'sdl'] : ['schema', 'map', 'sdl', 'run'];
  const configOf = (file: string): Parameters<typeof pageRenderer>[0] => ({
    files: [...published.keys()],
    title,
    endpoint,
    views,
    pages: { ...pages, file },
  });
  const urlOf = (file: string): string => `${url}${file === HOME ? '' : file}`;

  function describe({ coordinate, topic }: Place): string {
    const operations = topics.find(({ name }) => name === topic)?.operations.map(({ name }) => name);
    if (operations) return `${topic} in ${title}: ${listSome(operations)}.`;
    if (coordinate === undefined)
      return (
        firstSentence(intro?.replace(/^#.*/gm, '') ?? given.description ?? '') ||
        `The operations and types of ${title}, a GraphQL API.`
      );
    const { definition, member } = typeIndex.locate(coordinate);
    const type = typeIndex.definition(definition);
    const field = type && findMember(type, member);
    const kind = field ? rootOperation(given.roots, definition) : type && KIND_NAMES[type.kind];
    return (
      plainText((field ?? type)?.description ?? '') ||
      `${capitalize(kind ?? 'the name')} ${member ?? definition} in ${title}.`
    );
  }

  const renderBody = await pageRenderer(configOf(HOME), typeIndex, { analyser, intro });
  const wrap = pageShell(String(app.get(HOME)), [...app.keys()]);
  let done = 0;
  for (const [file, place] of plan.places) {
    const name = place.coordinate ?? place.topic;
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
    onProgress((done += 1), plan.places.size);
  }
  yield ['llms.txt', llmsText({ title, summary: describe({}), base: url ?? '', pages, topics })];
  if (url !== undefined) yield* sitemaps(url, Array.from(plan.places.keys(), urlOf));
}
