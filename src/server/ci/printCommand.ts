import { sliceCoordinates } from '../../schema/coordinate';
import { apiOf } from '../../schema/apiOf';
import { checkVariant } from '../publishedSchema';
import { readSchema } from './input';
import type { RequestOptions } from './readEndpoint';
import { Analyser } from '../../analysis/Analyser';
import { printable, UsageError, type Outcome } from './output';

const NOTES_SHOWN = 10;

interface Options extends RequestOptions {
  readonly sort?: boolean;
  readonly topic?: string[];
  readonly slice?: string[];
  readonly depth?: string;
  readonly 'no-descriptions'?: boolean;
  readonly 'no-deprecated'?: boolean;
  readonly as?: string;
}

export async function printCommand(sources: readonly string[], options: Options): Promise<Outcome> {
  const { topic: topics, as, depth } = options;
  if (depth !== undefined && (!/^\d+$/.test(depth) || !(options.slice ?? topics)))
    throw new UsageError('--depth takes a whole number, and needs --slice or --topic.');
  if (sources.length === 0) throw new UsageError('print needs a schema file, a folder or a URL.');
  const { schema, notes } = await readSchema(sources, options);
  const repairs = notes.filter(({ kind }) => kind !== 'unknown' && kind !== 'skipped');
  for (const { coordinate, message, place } of repairs.slice(0, NOTES_SHOWN))
    console.error(printable(`note: ${[place, coordinate, message].filter(Boolean).join(': ')}`));
  if (repairs.length > NOTES_SHOWN)
    console.error(`note: and ${repairs.length - NOTES_SHOWN} more, which the app lists.`);
  const analyser = new Analyser(checkVariant(as, '--as') === 'api' ? apiOf(schema) : schema);
  const shape = {
    isSorted: options.sort,
    omitsDescriptions: options['no-descriptions'],
    omitsDeprecated: options['no-deprecated'],
    slice: options.slice?.join(','),
    depth: depth === undefined ? undefined : Number(depth),
  };
  if (topics === undefined) return { text: analyser.sdlText(shape) };
  // A topic's own name may hold a comma.
  const names = topics.flatMap((given) =>
    analyser.topics().some(({ name }) => name === given) ? given : sliceCoordinates(given),
  );
  return { text: analyser.topicSdl(names.length > 0 ? names : topics, shape) };
}
