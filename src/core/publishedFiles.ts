import { Analyser } from '../analysis/Analyser';
import { CATEGORIES_FILE, CATEGORIES_FORMAT, SCHEMA_FILE } from '../common/sources/source';
import { printSchema } from '../printer/printSchema';
import type { Schema } from '../schema/model';

/** The files from which a page reads a published schema. A category leaves only if it shows as a topic anyway. */
export function publishedFiles(schema: Schema): Map<string, string> {
  const topics = new Set(schema.categories && new Analyser(schema).topics().map(({ name }) => name));
  const categories = [...(schema.categories ?? [])].filter(([, name]) => topics.has(name));
  return new Map([
    [SCHEMA_FILE, printSchema(schema).text],
    [
      CATEGORIES_FILE,
      JSON.stringify({
        format: CATEGORIES_FORMAT,
        categories,
        chosen: schema.chosenTopics && [...schema.chosenTopics],
      }),
    ],
  ]);
}
