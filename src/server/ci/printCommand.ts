import { PUBLIC_FORMS, publicPart } from '../../core/publicSchema';
import { SdlWriter } from '../../core/SdlWriter';
import { oneOf, requireComplete } from '../../core/verdict';
import { readSource } from './input';
import type { SourceOptions } from './readEndpoint';
import { ArgumentError, logNotes, type Outcome } from './output';

interface Options extends SourceOptions {
  readonly sort?: boolean;
  readonly topic?: string[];
  readonly slice?: string[];
  readonly depth?: string;
  readonly 'no-descriptions'?: boolean;
  readonly 'no-deprecated'?: boolean;
  readonly as?: string;
  readonly hide?: string[];
  readonly show?: string[];
}

export async function printCommand(sources: readonly string[], options: Options): Promise<Outcome> {
  const { topic: topics, as, hide, show, depth, 'allow-incomplete': allowIncomplete } = options;
  if (depth !== undefined && (!/^\d+$/.test(depth) || !(options.slice ?? topics)))
    throw new ArgumentError('--depth takes a whole number, and needs --slice or --topic.');
  if (sources.length === 0) throw new ArgumentError('print needs a schema file, a folder or a URL.');
  const isPublic = as !== undefined && oneOf('--as', as, PUBLIC_FORMS) === 'api';
  if (!isPublic && (hide ?? show)) throw new ArgumentError('--hide and --show need --as api.');
  const whole = await readSource(sources, options);
  requireComplete(whole, { allowIncomplete });
  const { schema, notes } = isPublic ? publicPart(whole, { hide, show }) : whole;
  logNotes(notes, allowIncomplete);
  const shape = {
    isSorted: options.sort,
    omitsDescriptions: options['no-descriptions'],
    omitsDeprecated: options['no-deprecated'],
    slice: options.slice?.join(','),
    depth: depth === undefined ? undefined : Number(depth),
  };
  const writer = new SdlWriter(schema);
  return { text: topics === undefined ? writer.sdlText(shape) : writer.topicSdl(topics, shape) };
}
