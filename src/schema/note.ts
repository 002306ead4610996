import { listSome } from '../common/text/wording';
import { addTo } from '../common/data/addTo';
import type { Schema } from './model';

/** In the order in which notes are shown. */
export const NOTE_TITLES = {
  incomplete: 'Missing or in doubt',
  server: 'The server reported errors',
  unknown: 'Not reported by the source',
  cutOff: 'Types that are cut off',
  unspellable: 'Printed as a comment in SDL',
  skipped: 'Skipped',
  comments: 'Comments',
  duplicate: 'Defined twice',
  undeclared: 'Used but not declared',
  root: 'Root types',
  default: 'Repaired default values',
  syntax: 'Retired or unusual syntax',
  text: 'Text and encoding',
  invalid: 'Breaks the rules of GraphQL',
  removed: 'Not published',
  project: 'Files of this project',
} as const;

/** The message of a note on a directive that was not published. A caller adds how to publish one. */
export const SERVER_DIRECTIVE = 'Left out, as a server’s own directive';

export type NoteKind = keyof typeof NOTE_TITLES;

/** A repair, or something that a reader of the schema should know. */
export interface Note {
  readonly kind: NoteKind;
  readonly coordinate?: string;
  readonly message: string;
  /** The file and line. */
  readonly place?: string;
}

export interface Reading {
  readonly schema: Schema;
  readonly notes: readonly Note[];
  /** The other variant of a subgraph or a supergraph. */
  readonly alternate?: Reading;
}

/** The form that operations are written for: a supergraph's API, and a subgraph with its entry points. */
export function forClients({ schema, alternate }: Reading): Schema {
  return alternate?.schema ?? schema;
}

/** Whether a note tells that something which a client could use is missing or in doubt. Other notes tell of repairs that lose nothing. */
export function isGap({ kind }: Note): boolean {
  return kind === 'incomplete' || kind === 'cutOff';
}

export function isIncomplete(notes: readonly Note[]): boolean {
  return notes.some(isGap);
}

/** A note in one line, for a log. */
export function describeNote({ place, coordinate, message }: Note): string {
  return [place, coordinate, message].filter(Boolean).join(': ');
}

/** For a server that seemed to offer applied directives, and did not give them. */
export function withoutAppliedDirectives(reading: Reading, what: string, reason: string): Reading {
  const message = `The server offers ${what}, but that could not be read, so applied directives are not shown. ${reason}`;
  return { ...reading, notes: [{ kind: 'unknown', message }, ...reading.notes] };
}

/** One note for each message, which names the files that it applies to. */
export function groupedNotes(
  kind: NoteKind,
  entries: readonly (readonly [message: string, file: string])[],
  mostFiles: number = 20,
): Note[] {
  const files = new Map<string, string[]>();
  for (const [message, file] of entries) addTo(files, message, file);
  return Array.from(files, ([message, names]) => ({ kind, message, place: listSome(names, mostFiles) }));
}
