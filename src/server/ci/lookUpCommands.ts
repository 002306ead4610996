/** `show` and `search`, with which a person or a program finds and reads a call from a shell. */
import { Analyser } from '../../analysis/Analyser';
import { pageMarkdown, type PageName } from '../../analysis/reports/page/pageMarkdown';
import { requireComplete } from '../../core/verdict';
import { ENTRY_NAMES } from '../../schema/kindNames';
import type { Schema } from '../../schema/model';
import { readSource } from './input';
import { ArgumentError, logGateNotes, printable, type Outcome } from './output';
import type { SourceOptions } from './readEndpoint';

const RESULTS = 10;

export async function showCommand(
  [source, ...coordinates]: readonly string[],
  options: SourceOptions & { readonly topic?: string[] },
): Promise<Outcome> {
  const pages: PageName[] = [
    ...coordinates.map((coordinate) => ({ coordinate })),
    ...(options.topic ?? []).map((topic) => ({ topic })),
  ];
  if (source === undefined || pages.length === 0)
    throw new ArgumentError('show needs a source, and a name such as Query.user or --topic NAME.');
  const schema = await readSchema(source, options);
  const data = { schema, analyser: new Analyser(schema) };
  return { text: printable(pages.map((page) => pageMarkdown(data, page)).join('\n')) };
}

export async function searchCommand(
  [source, ...words]: readonly string[],
  options: SourceOptions & { readonly json?: boolean },
): Promise<Outcome> {
  const text = words.join(' ').trim();
  if (source === undefined || text === '') throw new ArgumentError('search needs a source, and words to search for.');
  const found = new Analyser(await readSchema(source, options)).search({ text, offset: 0, limit: RESULTS });
  const results = found.results.map(({ coordinate, kind, operation, type, summary, isDeprecated }) => ({
    coordinate: coordinate.text,
    kind: operation ?? ENTRY_NAMES[kind],
    type,
    summary: summary.text,
    isDeprecated,
  }));
  if (options.json) return { text: `${JSON.stringify({ results }, null, 2)}\n` };
  if (results.length === 0) console.error('Nothing matches. Try fewer words.');
  const lines = results.map(({ coordinate, kind, type, summary, isDeprecated }) =>
    [coordinate, type ?? kind, isDeprecated && '(deprecated)', summary].filter(Boolean).join('  '),
  );
  return { text: printable(lines.map((line) => `${line.replace(/\n/g, ' ')}\n`).join('')) };
}

async function readSchema(source: string, options: SourceOptions): Promise<Schema> {
  const reading = await readSource([source], options);
  requireComplete(reading, { allowIncomplete: options['allow-incomplete'] });
  logGateNotes(reading.notes, options['allow-incomplete']);
  return reading.schema;
}
