import { listInWords } from '../../common/text/wording';
import { ProblemError } from '../../common/errors/problem';
import { apiOf } from '../../schema/apiOf';
import { checkVariant } from '../publishedSchema';
import { readSchema } from './input';
import { Analyser } from '../../analysis/Analyser';
import { printable, UsageError, type Outcome } from './output';

const NOTES_SHOWN = 10;

export async function printCommand(
  sources: readonly string[],
  { sort = false, topic, as }: { readonly sort?: boolean; readonly topic?: string; readonly as?: string },
): Promise<Outcome> {
  if (sources.length === 0) throw new UsageError('print needs a schema file or a folder.');
  const { schema, notes } = await readSchema(sources);
  const repairs = notes.filter(({ kind }) => kind !== 'unknown' && kind !== 'skipped');
  for (const { coordinate, message, place } of repairs.slice(0, NOTES_SHOWN))
    console.error(printable(`note: ${[place, coordinate, message].filter(Boolean).join(': ')}`));
  if (repairs.length > NOTES_SHOWN)
    console.error(`note: and ${repairs.length - NOTES_SHOWN} more, which the app lists.`);
  const analyser = new Analyser(checkVariant(as, '--as') === 'api' ? apiOf(schema) : schema);
  if (topic === undefined)
    return { text: analyser.sdlText({ isSorted: sort, omitsDeprecated: false, omitsDescriptions: false }) };
  const text = analyser.topicSdl(topic, sort);
  if (text !== undefined) return { text };
  const names = analyser.topics().map(({ name }) => name);
  throw new ProblemError({
    title: `There is no topic ${JSON.stringify(topic)}.`,
    advice: names.length > 0 ? `The topics are ${listInWords(names)}.` : 'This schema is too small to have any.',
  });
}
