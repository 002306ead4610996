import type { OwnExample } from '../../../common/config/docs';
import { customDirectives } from '../../../schema/builtIns';
import { withoutJoinDirectives } from '../../../schema/federation';
import type { Element, Schema } from '../../../schema/model';
import type { Analyser } from '../../Analyser';
import { code, prose, quotation } from '../markdown';

/** What a page on screen is made from. */
export interface PageData {
  readonly schema: Schema;
  readonly analyser: Analyser;
  /** Only in a published site. */
  readonly site?: {
    /** The URL of a page's Markdown. */
    readonly urlOf: (coordinate: string) => string;
    readonly examplesOf: (coordinate: string) => readonly OwnExample[];
    /** Links to the guides that use an operation, as Markdown. */
    readonly guidesOf: (coordinate: string) => readonly string[];
    readonly headers?: readonly (readonly [name: string, placeholder: string])[];
  };
}

/** A coordinate as code, and in a site as a link too. */
export function reference({ site }: PageData, coordinate: string): string {
  return site ? `[${code(coordinate)}](${site.urlOf(coordinate)})` : code(coordinate);
}

export function howToAsk(data: PageData, coordinate: string): string {
  return data.site
    ? `Each type and operation has a file such as ${reference(data, coordinate)}, and the site’s schema.graphql has every word.`
    : `Ask for any type, field or argument by its name, as in ${code(`schemascope show SOURCE '${coordinate}'`)}.`;
}

/** A page's title, what it is, and all that the schema says of it. */
export function pageHead({ schema }: PageData, coordinate: string, what: string, element: Element): string[] {
  const applied = withoutJoinDirectives(schema.federation, customDirectives(element));
  return [
    `# ${/^[\w.@(:)]+$/.test(coordinate) && !/\b_|_\b/.test(coordinate) ? coordinate : code(coordinate)}`,
    [what, ...applied.map((one) => code(one))].join(' '),
    element.deprecation === undefined ? '' : `**Deprecated:** ${prose(element.deprecation)}`,
    element.description === undefined ? '' : quotation(element.description),
  ].filter(Boolean);
}

/** Nothing where there are no blocks. */
export function section(heading: string, blocks: readonly string[]): string[] {
  return blocks.some(Boolean) ? [`## ${heading}`, ...blocks.filter(Boolean)] : [];
}

export function bullets(lines: readonly string[]): string {
  return lines.map((line) => `- ${line}`).join('\n');
}
