import { Analyser } from '../analysis/Analyser';
import type { PageName } from '../analysis/reports/page/pageMarkdown';
import { shapeSchema, type SdlOptions } from '../analysis/slice/shapeSchema';
import { findTopic, topicNamed } from '../analysis/topics/topicNamed';
import { once } from '../common/async/once';
import { byteLength } from '../common/text/byteLength';
import { printInContext } from '../printer/printInContext';
import { printSchema, type PrintedSchema } from '../printer/printSchema';
import { sliceCoordinates, TASK_DEPTH } from '../schema/coordinate';
import type { Schema } from '../schema/model';

export type Sdl = PrintedSchema & { readonly bytes: number };

/** Writes a schema, or the part of it that a task needs. */
export class SdlWriter {
  readonly #schema: Schema;
  /** It finds the topics and a type's operations. The page asks it too, so its indexes are built once. */
  readonly analyser = once(() => new Analyser(this.#schema));

  constructor(schema: Schema) {
    this.#schema = schema;
  }

  sdl(options: SdlOptions): Sdl {
    const printed = printSchema(shapeSchema(this.#schema, options));
    return { ...printed, bytes: byteLength(printed.text) };
  }

  sdlText(options: SdlOptions): string {
    return printSchema(shapeSchema(this.#schema, options)).text;
  }

  sdlSize(options: SdlOptions): number {
    return byteLength(this.sdlText(options));
  }

  definitionSdl(coordinate: string): string {
    return printInContext(coordinate, (name) => this.#schema.definitions.get(name));
  }

  /** The slice of some topics' operations. An entry is a name, or several with commas between them. */
  topicSdl(entries: readonly string[], options: SdlOptions): string {
    const topics = this.analyser().topics();
    // A topic's own name may hold a comma.
    const names = entries.flatMap((entry) =>
      topicNamed(topics, entry) || !/[^\s,]/.test(entry) ? entry : sliceCoordinates(entry),
    );
    const coordinates = names.flatMap((name) => {
      const { operations, nestedQueries } = findTopic(topics, name);
      return [...operations, ...nestedQueries].map(({ coordinate }) => coordinate);
    });
    return printSchema(shapeSchema(this.#schema, options, { coordinates, depth: TASK_DEPTH })).text;
  }

  /** The slice of a type and of the root fields that give or change it. */
  sdlWithOperations(type: string): string {
    const coordinates = this.analyser()
      .rootFields(type)
      .map(({ coordinate }) => coordinate);
    return printSchema(shapeSchema(this.#schema, {}, { coordinates, results: [type], depth: TASK_DEPTH })).text;
  }

  /** The slice of a root field, with all that its example uses. */
  operationSdl(coordinate: string): string {
    const example = this.analyser().operation(coordinate, 0);
    return printSchema(shapeSchema(this.#schema, {}, { coordinates: [coordinate], depth: TASK_DEPTH, example })).text;
  }

  async markdown(page: PageName): Promise<string> {
    const { pageMarkdown } = await import('../analysis/reports/page/pageMarkdown');
    return pageMarkdown({ schema: this.#schema, analyser: this.analyser() }, page);
  }

  async introspectionJson(): Promise<Blob> {
    // It needs most of graphql-js.
    const { printIntrospection } = await import('../printer/printIntrospection');
    return new Blob([printIntrospection(this.#schema)], { type: 'application/json' });
  }
}
