import { addTo } from '../../common/data/addTo';
import { ProblemError, type Problem } from '../../common/errors/problem';
import { listSome } from '../../common/text/wording';
import { DEFAULT_ROOT_NAMES } from '../../schema/builtIns';
import { OPERATIONS, type Annotated, type Definition, type Roots, type SchemaHead } from '../../schema/model';
import type { Note } from '../../schema/note';
import { formatPlaceInFile } from '../../schema/places';
import { readFederation } from '../federation/readFederation';
import { scopeToBlocks } from '../federation/scopeToBlocks';
import type { SkippedFile } from '../files/otherFormat';
import type { Draft, Mutable } from '../repairs/draft';
import { syntaxProblem } from '../syntaxProblem';
import { isRedefinition } from './isRedefinition';
import { firstValue, mergeAnnotations, mergeDefinitions, noteRepeat } from './mergeDefinitions';
import { parseSdlFile, type ParsedFile, type SyntaxFault, type TextFile } from './parseSdlFile';
import { readAnnotations, readDefinition } from './readSdlNode';
import type { ParsedDefinition } from './TolerantParser';

export interface SdlReading {
  /** Absent when no file holds a schema. */
  readonly draft?: Draft;
  readonly skipped: readonly SkippedFile[];
}

const SDL_NAME = /\.(?:graphqls?|gqls?|sdl)$/i;

/** Reads SDL files as the parts of one schema. A syntax error fails it, unless `skipsBroken` is set. */
export function readSdl(
  files: readonly TextFile[],
  { skipsBroken, isSubgraph = false }: { readonly skipsBroken?: boolean; readonly isSubgraph?: boolean },
): SdlReading {
  const parsed = files.map(parseSdlFile);
  const schemaFiles = parsed.filter(isSchemaFile);
  const skipped = parsed.filter((file) => !isSchemaFile(file)).map(skippedFile);
  const hasDefinitions = schemaFiles.some(({ definitions }) => definitions.length > 0);
  const broken = schemaFiles.find(({ faults }) => faults.length > 0);
  if (broken?.faults[0] !== undefined && !(skipsBroken && hasDefinitions))
    throw new ProblemError({
      ...faultProblem(broken, broken.faults[0]),
      remedy: hasDefinitions ? 'openRest' : undefined,
    });
  if (!hasDefinitions) return { skipped };

  const notes = fileNotes(schemaFiles);
  const all = schemaFiles.flatMap(({ name, definitions }) => definitions.map((one) => ({ file: name, one })));
  const types = all.filter(({ one }) => one.keyword !== 'schema').map(({ one, file }) => readDefinition(one, file));
  const definitions = mergeDefinitions(types, notes);
  for (const [name, one] of definitions) if (isRedefinition(one)) definitions.set(name, { ...one, isRedefined: true });
  const blocks = all
    .filter(({ one }) => one.keyword === 'schema')
    .map(({ one, file }) => ({ ...one, ...readAnnotations(one), file }));
  const brokenNames = new Set(
    schemaFiles.flatMap(({ faults }) => faults.flatMap(({ definition }) => definition ?? [])),
  );
  const head = readHead(blocks as Block[], definitions, notes);
  const federation = readFederation(head, definitions, isSubgraph);
  const scoped = federation?.role === 'subgraph' ? scopeToBlocks(types, federation) : undefined;
  for (const [name, one] of mergeDefinitions(scoped ?? [], [])) if (one.kind === 'object') definitions.set(name, one);
  return { draft: { head: { ...head, ...(federation && { federation }) }, definitions, notes, brokenNames }, skipped };
}

/** Prose fails to parse too, but holds nothing that starts like a definition. */
export function isSchemaFile({ name, definitions, faults }: ParsedFile): boolean {
  return (
    definitions.length > 0 ||
    faults.some((fault) => fault.definition !== undefined || (SDL_NAME.test(name) && !fault.isInOperation))
  );
}

function skippedFile(file: ParsedFile): SkippedFile {
  const {
    name,
    operationCount,
    faults: [fault],
  } = file;
  if (operationCount > 0 || fault?.isInOperation) {
    const problem: Problem = {
      code: 'ONLY_OPERATIONS',
      title: `${name} holds operations (queries or fragments), and no schema.`,
    };
    return { name, reason: 'Only operations, and no schema', problem };
  }
  if (fault !== undefined) return { name, reason: 'Not GraphQL', problem: faultProblem(file, fault) };
  const problem: Problem = {
    code: 'EMPTY',
    title: `${name} holds only comments or strings, and no definitions.`,
    advice: 'Choose the files that define the types, or their folder.',
  };
  return { name, reason: 'Only comments or strings', problem };
}

function faultProblem({ name, text }: TextFile, { offset, reason }: SyntaxFault): Problem {
  return syntaxProblem(name, text, offset, reason);
}

/** What applies to many files stands once, with their places. */
function fileNotes(files: readonly ParsedFile[]): Note[] {
  const places = {
    syntax: new Map<string, string[]>(),
    skipped: new Map<string, string[]>(),
    comments: new Map<string, string[]>(),
  };
  const broken: Note[] = [];
  for (const { name, deviations, firstCommentLine, operationCount, faults } of files) {
    for (const [message, line] of deviations) addTo(places.syntax, message, formatPlaceInFile(name, line));
    if (operationCount > 0) addTo(places.skipped, 'Operations and fragments are not part of a schema.', name);
    if (firstCommentLine !== undefined)
      addTo(
        places.comments,
        '# comments are not kept. To keep one, make it a "description".',
        formatPlaceInFile(name, firstCommentLine),
      );
    for (const { definition = 'Some text', reason, line } of faults)
      broken.push({
        kind: 'incomplete',
        message: `${definition} was skipped, so the schema is incomplete. ${reason}`,
        place: formatPlaceInFile(name, line),
      });
  }
  const grouped = (['syntax', 'skipped', 'comments'] as const).flatMap((kind) =>
    Array.from(places[kind], ([message, found]): Note => ({ kind, message, place: listSome(found, 2) })),
  );
  return [...broken, ...grouped];
}

type Block = Annotated & Pick<ParsedDefinition, 'isExtension' | 'roots' | 'line'> & { readonly file: string };

function readHead(blocks: readonly Block[], definitions: ReadonlyMap<string, Definition>, notes: Note[]): SchemaHead {
  const bases = blocks.filter(({ isExtension }) => !isExtension);
  const parts = [...bases, ...blocks.filter(({ isExtension }) => isExtension)];
  noteRepeat(undefined, bases, notes, 'The schema block');
  const named: Mutable<Roots> = {};
  for (const operation of OPERATIONS) {
    const stated = parts.flatMap(({ roots, file, line }) =>
      roots.filter((root) => root.operation === operation).map(({ type }) => ({ file, line, name: type.name.value })),
    );
    const name = firstValue(stated, (root) => root.name, `${operation} root`, notes);
    if (name !== undefined) named[operation] = name;
    if (bases.length < 2)
      noteRepeat(
        undefined,
        stated.filter((root) => root.name === name),
        notes,
        `The ${operation} root`,
      );
  }
  const head = { ...mergeAnnotations(parts, notes), unknownFacts: [] };
  if (bases.some(({ roots }) => roots.length > 0)) return { ...head, roots: named };

  const roots: Mutable<Roots> = { ...named };
  for (const operation of OPERATIONS) {
    if (definitions.has(DEFAULT_ROOT_NAMES[operation])) roots[operation] ??= DEFAULT_ROOT_NAMES[operation];
  }
  return { ...head, roots, extendedRoots: parts.length > bases.length ? named : undefined };
}
