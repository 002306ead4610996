/** `schemascope/core`. It checks what a caller passes, and keeps the model behind a reading. */
import { shapeSchema } from '../analysis/slice/shapeSchema';
import { ProblemError } from '../common/errors/problem';
import { printSchema as printModel } from '../printer/printSchema';
import { refuseOversized } from '../common/errors/limits';
import { isIncomplete, type Reading as ModelReading } from '../schema/note';
import { checkProject, operationsFor } from './checkOperations';
import { FAIL_ON, judgeChanges } from './diffSchemas';
import { projectInMemory } from './projectInMemory';
import { publicPart } from './publicSchema';
import { readNamedFiles } from './readSchema';
import { checkResult, diffResult, plainNote } from './results';
import type {
  CheckOptions,
  CheckResult,
  DiffOptions,
  DiffResult,
  ErrorCode,
  PrintOptions,
  PublicOptions,
  Reading,
  TextFile,
} from './types.js';
import { oneOf } from './verdict';

export type * from './types.js';

/** Input that was refused. The message names the cause, and leaves the next step to the caller. */
export class SchemascopeError extends Error {
  override readonly name = 'SchemascopeError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Reads SDL or an introspection result, as one text or as files. Definitions that do not parse make the reading incomplete. */
export function readSchema(source: string | readonly TextFile[]): Promise<Reading> {
  return guarded(async () => {
    const files = checkFiles(typeof source === 'string' ? [{ name: 'The schema', text: source }] : source);
    refuseOversized(files.map(({ name, text }) => ({ name, size: text.length })));
    const encoded = files.map(({ name, text }) => ({ name, bytes: new TextEncoder().encode(text) }));
    return seal(readNamedFiles(encoded, { skipsBroken: true }));
  });
}

/** The canonical SDL of what was read. */
export function printSchema(reading: Reading, options: PrintOptions = {}): string {
  try {
    const { sort, descriptions, deprecated } = checkOptions(options, ['sort', 'descriptions', 'deprecated']);
    const shape = { isSorted: sort, omitsDescriptions: descriptions === false, omitsDeprecated: deprecated === false };
    return printModel(shapeSchema(open(reading).schema, shape)).text;
  } catch (error) {
    throw publicError(error);
  }
}

/** A valid schema of these types and fields, and of what they need within `depth` steps. By default that is all. */
export function sliceSchema(reading: Reading, coordinates: readonly string[], depth?: number): Promise<Reading> {
  return guarded(async () => {
    const { schema, notes } = open(reading);
    if (!isTextList(coordinates)) throw invalid('Pass the coordinates as a list, such as ["Query.user"].');
    if (depth !== undefined && !(depth === Infinity || (Number.isInteger(depth) && depth >= 0)))
      throw invalid('The depth must be a whole number.');
    return seal({ schema: shapeSchema(schema, { slice: coordinates.join(','), depth }), notes });
  });
}

/** What may be published of a schema. Its notes say what went. */
export function publicSchema(reading: Reading, options: PublicOptions = {}): Promise<Reading> {
  return guarded(async () => seal(publicPart(open(reading), checkOptions(options, [], ['hide', 'show']))));
}

/** What `schemascope diff --json` gives. */
export function diffSchemas(before: Reading, after: Reading, options: DiffOptions = {}): Promise<DiffResult> {
  return guarded(async () => {
    const { operations, ...policy } = checkOptions(
      options,
      ['allowIncomplete', 'failOn', 'operations', 'requireDeprecation'],
      ['exclude', 'accept'],
    );
    for (const one of [policy.failOn ?? []].flat()) oneOf('failOn', one, FAIL_ON);
    const sides = [open(before), open(after)] as const;
    const found = operations === undefined ? undefined : projectInMemory(checkFiles(operations), policy.exclude);
    return diffResult(
      judgeChanges(...sides, found && (await operationsFor(sides, found.project)), policy),
      found?.rename,
    );
  });
}

/** What `schemascope check --json` gives. The files are read as a project's are, with any configs among them. */
export function checkOperations(
  reading: Reading,
  files: readonly TextFile[],
  options: CheckOptions = {},
): Promise<CheckResult> {
  return guarded(async () => {
    const { failOn = 'invalid', exclude } = checkOptions(options, ['allowIncomplete', 'failOn'], ['exclude']);
    oneOf('failOn', failOn, ['invalid', 'deprecated']);
    const { project, rename } = projectInMemory(checkFiles(files), exclude);
    return checkResult(await checkProject(project, open(reading), options), rename);
  });
}

const models = new WeakMap<Reading, ModelReading>();

function seal(model: ModelReading): Reading {
  const reading = Object.freeze({ notes: model.notes.map(plainNote), isComplete: !isIncomplete(model.notes) });
  models.set(reading, model);
  return reading;
}

function open(reading: Reading): ModelReading {
  const model = models.get(reading);
  if (model === undefined) throw invalid('This is not a reading. Pass what readSchema gives, once it has resolved.');
  return model;
}

function checkFiles(files: readonly TextFile[]): readonly TextFile[] {
  if (Array.isArray(files) && files.every((file) => isTextList([file?.name, file?.text]))) return files;
  throw invalid('Pass files as a list of { name, text }, with a string for each.');
}

/** A slip in an option's name must not publish what it was to hide, or pass what it was to fail. */
function checkOptions<T extends object>(options: T, others: readonly (keyof T)[], lists: readonly (keyof T)[] = []): T {
  if (typeof options !== 'object' || options === null) throw invalid('Pass the options as an object.');
  for (const [name, value] of Object.entries(options) as [keyof T & string, unknown][]) {
    if (!others.includes(name) && !lists.includes(name)) throw invalid(`There is no option “${name}”.`);
    if (lists.includes(name) && value !== undefined && !isTextList(value))
      throw invalid(`The option “${name}” must be a list of strings.`);
  }
  return options;
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((one) => typeof one === 'string');
}

function invalid(message: string): SchemascopeError {
  return new SchemascopeError('INVALID_ARGUMENT', message);
}

function guarded<T>(work: () => Promise<T>): Promise<T> {
  return work().catch((error: unknown) => Promise.reject(publicError(error)));
}

function publicError(error: unknown): unknown {
  if (!(error instanceof ProblemError)) return error;
  const { code = 'NOT_A_SCHEMA', title, quote } = error.problem;
  return new SchemascopeError(code, [title, quote].filter(Boolean).join('\n'));
}
