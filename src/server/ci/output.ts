import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { addTo } from '../../common/data/addTo';
import type { ErrorCode } from '../../common/errors/codes';
import { messageOf, ProblemError, type Problem } from '../../common/errors/problem';
import { formatNumber } from '../../common/text/wording';
import type { Doubt, Verdict } from '../../core/types';
import { errorOf, oneOf } from '../../core/verdict';
import { describeNote, isGap, SERVER_DIRECTIVE, type Note } from '../../schema/note';

/** A wrong argument or option. */
export class ArgumentError extends TypeError {}

export interface Outcome {
  readonly text: string;
  readonly verdict?: Verdict;
  readonly doubts?: readonly Doubt[];
}

const NOTES_SHOWN = 10;
const FORMATS = ['text', 'json', 'github', 'markdown'] as const;
export type Format = (typeof FORMATS)[number];

/** The next steps that only the command has. */
const ADVICE: Readonly<Partial<Record<ErrorCode, string>>> = {
  INCOMPLETE_SCHEMA: 'Mend that, or pass --allow-incomplete to go by what could be read.',
  TEMPLATE_SCHEMA: 'Save the whole schema to a file, and name that.',
  NO_SCHEMA: 'Name a file or a URL with --schema.',
  MISSING_SCHEMA:
    'Generate that file or correct its path, name another with --schema, or leave its operations out with --exclude GLOB.',
  SEVERAL_SCHEMAS:
    'Name the file, the files or the folder of one. For check, do so with --schema, or leave files out with --exclude GLOB.',
  SEVERAL_APIS:
    'Name the schema as its config does, by that URL or that file. Or give the folder of one API’s operations, or leave the others out with --exclude GLOB.',
  NO_OPERATIONS:
    'They are read from .graphql files, and from the templates and strings of JavaScript and TypeScript. For those whose config has a URL, name a schema with --schema.',
  MISSING_FRAGMENTS: 'Give the folder that holds the fragments too, or leave those files out with --exclude GLOB.',
  UNPARSED_OPERATIONS: 'Correct them, and run this again.',
  UNKNOWN_MARKS: 'Publish its own SDL, or its URL while _service answers. To publish all of it, pass --as subgraph.',
  ONLY_OPERATIONS: 'Name the schema that they are written for: its file, its folder or its URL.',
  ONLY_NAMES: 'It answers a shorter query than a full introspection. Name the endpoint’s URL in its place.',
  EXPORT_FILE: 'Import it in the app, and download the SDL of the schema there.',
};

export interface ReportOptions {
  readonly format?: string;
  readonly json?: boolean;
  readonly exclude?: string[];
}

export function formatOf({ json, format = json ? 'json' : 'text' }: ReportOptions): Format {
  if (json && format !== 'json') throw new ArgumentError('--json and --format ask for different reports.');
  return oneOf('--format', format, FORMATS);
}

/** Text from a schema, a server or a file must not drive the terminal, nor pass for a command in a CI log. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD').replace(/^[^\S\n]*:(?=:)|##(?=\[)/gm, '$& ');
}

/** An error as it goes to standard error. */
export function describeError(error: unknown): string {
  const { code, title, quote, ownerAdvice, advice }: Problem =
    error instanceof ProblemError ? error.problem : { title: messageOf(error) };
  return printable(
    [`schemascope: ${title}`, quote, ownerAdvice, advice ?? (code && ADVICE[code])].filter(Boolean).join('\n'),
  );
}

export function logDoubts(doubts: readonly Doubt[]): void {
  for (const one of doubts) console.error(describeError(errorOf(one)));
}

/** Writes a reading's notes to standard error. Its gaps are among them only where they are allowed, since otherwise they are the error. */
export function logNotes(notes: readonly Note[], allowsGaps: boolean | undefined, subject: string = ''): void {
  const shown = [
    ...(allowsGaps ? notes.filter(isGap) : []),
    ...notes.filter((note) => !isGap(note) && note.kind !== 'unknown' && note.kind !== 'removed'),
  ];
  for (const note of shown.slice(0, NOTES_SHOWN)) console.error(printable(`note: ${subject}${describeNote(note)}`));
  if (shown.length > NOTES_SHOWN)
    console.error(`note: ${subject}and ${formatNumber(shown.length - NOTES_SHOWN)} more, which the app lists.`);

  // An owner checks what went, so that is never cut short.
  const removed = new Map<string, string[]>();
  for (const { kind, message, coordinate = '' } of notes) if (kind === 'removed') addTo(removed, message, coordinate);
  for (const [message, coordinates] of removed) {
    const hint = message === SERVER_DIRECTIVE ? ' --show NAME publishes one.' : '';
    console.error(printable(`note: ${message}${coordinates[0] ? `: ${coordinates.join(', ')}.` : ''}${hint}`));
  }
}

/** A gate prints no SDL, so nobody will miss a comment in it. */
export function logGateNotes(notes: readonly Note[], allowsGaps: boolean | undefined, subject?: string): void {
  logNotes(
    notes.filter(({ kind }) => kind !== 'comments'),
    allowsGaps,
    subject,
  );
}

/** Rejects unless all of the text was written, or its reader, such as `head`, left early. */
export async function writeOutput(text: string): Promise<void> {
  try {
    // To a file, Node's stream takes a write that a full disk cuts short for a whole one.
    if (!((process.stdout as unknown) instanceof Socket)) return writeFileSync(process.stdout.fd, text);
    await new Promise<void>((done, fail) =>
      process.stdout.on('error', fail).write(text, (error) => (error ? fail(error) : done())),
    );
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE') return;
    throw new ProblemError({
      title: `The output could not be written in full (${code}).`,
      advice: 'Check where it goes, and that the disk has room.',
    });
  }
}
