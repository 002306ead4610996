import { folderOf, isCode, roleOf, withoutExtension, joinPath } from '../../common/sources/projectFiles';
import { once } from '../../common/async/once';
import { formatPlaceInFile } from '../../schema/places';
import type { Note } from '../../schema/note';
import { type Template, findTemplates } from './templates';
import { importsOf } from './sdlImports';
import { isSchemaFile } from '../sdl/readSdl';
import { parseSdlFile } from '../sdl/parseSdlFile';
import { looksLikeSdl } from '../files/looksLikeSdl';
import { firstToken, withoutInterpolations, blank } from './interpolations';
import { type SchemaFile, sdlFile, resultFile } from './schemaFiles';
import type { OperationText, Unread } from '../../schema/project';

export type FoundText = Omit<OperationText, 'file' | 'groups'>;

/** The GraphQL in one file. */
export interface Scan {
  readonly name: string;
  readonly schemaFile?: SchemaFile;
  readonly operations: readonly FoundText[];
  readonly unread: readonly Omit<Unread, 'file'>[];
  /** The coordinates of its Relay resolvers. */
  readonly local?: readonly string[];
  /** A comment at its start says that a tool wrote it. */
  readonly hasGeneratorMark?: boolean;
  /** The file imports a client library, so its SDL describes local state and not the server. */
  readonly isClient?: boolean;
}

const LEADING_COMMENTS = /^(?:\s|\/\/.*|#.*|\/\*[^]*?\*\/|<!--[^]*?-->|["']use \w+["'];?)*/;
/** `@generated`, or a line that says so of this very file. */
const GENERATOR_MARK =
  /(?<!["'])@generated(?![\w/-])|^\W*(?:(?:warning|note|do not (?:edit|modify)[\w ]{0,30})\W+)?(?:(?:this )?(?:file|code) (?:is |was |has been )?|this is an? )?(?:auto(?:matically)?[- ]?)?generated(?: (?:file|code|by|with|from|automatically)\b|\W*$|\W+do not)/im;
const STARTS_OPERATION = /^(?:query|mutation|subscription|fragment|\{)$/;
const OPERATION_LINE = /^[ \t]*(?:query|mutation|subscription|fragment) \w+[^:\n]*[({]/m;
const SDL_LINE =
  /^[ \t\uE000]*(?:extend|schema|type|interface|union|enum|input|scalar|directive)(?:[ \t]+[\w@\uE000]|(?<=schema)\s*\{)/m;
const RELATIVE_IMPORT = /(?:\bfrom|\bimport|\brequire\()\s*["'](\.\.?\/[^"'\n]+)["']/g;
const RELAY_RESOLVER = /@(?:RelayResolver|relayField|relayType) +(\w+(?:\.\w+)?)/g;
const CLIENT_LIBRARY = /["'](?:@apollo\/client|apollo-(?:boost|client|link-state))["']/;
const SERVER_LIBRARY = /["'](?:@apollo\/(?:server|subgraph)|apollo-server|graphql-yoga|@graphql-tools\/schema)/;
const LEFT_OUT = {
  itself: 'It was left out.',
  line: 'Its line was left out.',
  definition: 'Its definition was left out.',
};

/** Finds the SDL and the operations in one file. `tags` are the template tags that configs name. */
export function scanFile(name: string, text: string, tags: readonly string[] = []): Scan {
  const result = !isCode(name) && /^\s*[{[]\s*["{]/.test(text) ? resultFile(name, text) : undefined;
  if (result !== undefined || roleOf(name) === 'json') return { name, schemaFile: result, operations: [], unread: [] };
  const scan = isCode(name) ? scanCode(name, text, tags) : scanGraphqlFile(name, text);
  const head = scan.operations.length + scan.unread.length > 0 ? LEADING_COMMENTS.exec(text.slice(0, 2000))?.[0] : '';
  return { ...scan, hasGeneratorMark: GENERATOR_MARK.test(head ?? '') };
}

function scanGraphqlFile(name: string, text: string): Scan {
  const whole = { line: 1, column: 1, text, imports: importedPaths(name, text) };
  const first = firstToken(text);
  if (STARTS_OPERATION.test(first ?? '') && !looksLikeSdl(text)) return { name, operations: [whole], unread: [] };
  const parsed = parseSdlFile({ name, text });
  const isDefined = parsed.definitions.length > 0 || parsed.faults.some(({ definition }) => definition !== undefined);
  const hasBrokenOperations = parsed.faults.length > 0 && OPERATION_LINE.test(text);
  const isSdl = isSchemaFile(parsed) && !isMistypedOperation(text) && (isDefined || !hasBrokenOperations);
  const schemaFile =
    isSdl || importsOf(text).length > 0
      ? sdlFile({ name, text, isExcerpt: false }, parsed.definitions)
      : resultFile(name, text);
  // What defines nothing and is not empty is checked as operations, which shows its syntax error.
  const isUnknown = !isDefined && schemaFile?.kind !== 'result' && first !== undefined && roleOf(name) === 'graphql';
  const hasOperations = parsed.operationCount > 0 || hasBrokenOperations || isUnknown;
  return { name, schemaFile, operations: hasOperations ? [whole] : [], unread: [] };
}

export function startsLikeOperation(text: string): boolean {
  return STARTS_OPERATION.test(firstToken(text) ?? '');
}

/** Whether a text starts with a slip of an operation's keyword, such as `qeury` or `Mutation`. */
function isMistypedOperation(text: string): boolean {
  const word = (firstToken(text) ?? '').toLowerCase();
  const isNear = (keyword: string): boolean =>
    Math.abs(keyword.length - word.length) <= 1 && [...keyword].filter((letter) => !word.includes(letter)).length <= 1;
  return text.includes('{') && !looksLikeSdl(text) && ['query', 'mutation', 'subscription', 'fragment'].some(isNear);
}

function scanCode(name: string, source: string, tags: readonly string[]): Scan {
  const operations: FoundText[] = [];
  const unread: Omit<Unread, 'file'>[] = [];
  const sdl: Template[] = [];
  const imports = once(() => importedPaths(name, source));
  const notes: Note[] = [];
  for (const { isPiece, ...template } of findTemplates(name, source, tags)) {
    const { line, column, text } = template;
    const first = firstToken(text);
    const startsOperation = STARTS_OPERATION.test(first ?? '');
    if (first === undefined) continue;
    if (!startsOperation && SDL_LINE.test(text.replace(/"""[^]*?"""|"[^"\n]*"/g, '\n'))) {
      const { text: plain, interpolations } = withoutInterpolations(text);
      sdl.push({ line, column, text: plain });
      for (const { offset, leftOut } of interpolations) {
        const message = `A \${…} stands inside a definition, and only running the code would tell its value. ${LEFT_OUT[leftOut]}`;
        const place = formatPlaceInFile(name, line + text.slice(0, offset).split('\n').length - 1);
        notes.push({ kind: 'incomplete', message, place });
      }
      if (OPERATION_LINE.test(text)) operations.push(template);
    } else if (isPiece && text.split('{').length !== text.split('}').length)
      unread.push({ line, column, message: 'The code joins this operation from pieces, with +.' });
    else if (startsOperation || isMistypedOperation(text)) operations.push({ ...template, imports: imports() });
    else unread.push({ line, column, message: 'This template is not a whole operation, fragment or definition.' });
  }
  const file = { name, text: inPlace(sdl), isExcerpt: true };
  return {
    name,
    schemaFile: sdl.length === 0 ? undefined : sdlFile(file, parseSdlFile(file).definitions, notes),
    operations,
    unread,
    local: relayResolversIn(source),
    isClient: sdl.length > 0 && CLIENT_LIBRARY.test(source) && !SERVER_LIBRARY.test(source),
  };
}

function relayResolversIn(source: string): string[] {
  if (!source.includes('@')) return [];
  return Array.from(source.matchAll(RELAY_RESOLVER), ([, coordinate = '']) => coordinate);
}

/** The files that a file imports. They decide between fragments of one name. */
function importedPaths(name: string, source: string): string[] {
  return Array.from(source.matchAll(RELATIVE_IMPORT), ([, path = '']) =>
    withoutExtension(joinPath(folderOf(name), path)),
  );
}

/** One text in which each template has the line and column that it has in its file. */
function inPlace(templates: readonly Template[]): string {
  let text = '';
  let lines = 1;
  for (const { line, column, text: own } of templates) {
    text += '\n'.repeat(Math.max(0, line - lines));
    const width = text.length - text.lastIndexOf('\n') - 1;
    text +=
      ' '.repeat(Math.max(Number(width > 0), column - 1 - width)) +
      own.replace(/^(\s*)(#\s*graphql\b)/i, (_, space: string, mark: string) => space + blank(mark));
    lines = Math.max(line, lines) + own.split('\n').length - 1;
  }
  return `${text}\n`;
}
