import { folderOf, withoutExtension, joinPath } from '../../common/sources/projectFiles';
import { once } from '../../common/async/once';
import { formatPlaceInFile } from '../../schema/places';
import type { Note } from '../../schema/note';
import { type Template, findTemplates, HOLE } from './templates';
import { importsOf } from './sdlImports';
import { isSchemaFile } from '../sdl/readSdl';
import { parseSdlFile } from '../sdl/parseSdlFile';
import { looksLikeSdl } from '../files/looksLikeSdl';
import { holdsOperations, withoutInterpolations, blank } from './interpolations';
import { type Part, sdlPart, resultPart } from './parts';
import type { OperationText, Unread } from '../../schema/project';

export type FoundText = Omit<OperationText, 'file' | 'groups'>;

/** The GraphQL in one file. */
export interface Scan {
  readonly name: string;
  readonly part?: Part;
  readonly operations: readonly FoundText[];
  readonly unread: readonly Omit<Unread, 'file'>[];
  /** The coordinates of its Relay resolvers. */
  readonly local?: readonly string[];
  readonly isGenerated?: boolean;
  /** Its SDL is beside a client library, and so is local state. */
  readonly isClient?: boolean;
}

const GENERATED = /@generated\b|auto(?:matically)?[- ]?generated|generated\b[^]*do not (?:edit|modify)/i;
const RELATIVE_IMPORT = /(?:\bfrom|\bimport|\brequire\()\s*["'](\.\.?\/[^"'\n]+)["']/g;
const RELAY_RESOLVER = /@(?:RelayResolver|relayField|relayType) +(\w+(?:\.\w+)?)/g;
const CLIENT_LIBRARY = /["'](?:@apollo\/client|apollo-(?:boost|client|link-state))["']/;
const SERVER_LIBRARY = /["'](?:@apollo\/(?:server|subgraph)|apollo-server|graphql-yoga|@graphql-tools\/schema)/;
const LEFT_OUT = {
  itself: 'It was left out.',
  line: 'Its line was left out.',
  definition: 'Its definition was left out.',
};

export function scanGraphqlFile(name: string, text: string): Scan {
  const whole = { line: 1, column: 1, text, imports: importedPaths(name, text) };
  const isGenerated = GENERATED.test(text.slice(0, 300));
  if (holdsOperations(text) && !looksLikeSdl(text)) return { name, operations: [whole], unread: [], isGenerated };
  const parsed = parseSdlFile({ name, text });
  const part =
    isSchemaFile(parsed) || importsOf(text).length > 0
      ? sdlPart({ name, text, isExcerpt: false }, parsed.definitions)
      : resultPart(name, text);
  return { name, part, operations: parsed.operationCount > 0 ? [whole] : [], unread: [], isGenerated };
}

export function scanCode(name: string, source: string): Scan {
  const templates = findTemplates(name, source);
  const local = relayResolversIn(source);
  if (templates.length === 0) return { name, operations: [], unread: [], local };
  const operations: FoundText[] = [];
  const unread: Omit<Unread, 'file'>[] = [];
  const sdl: Template[] = [];
  const imports = once(() => importedPaths(name, source));
  const notes: Note[] = [];
  for (const template of templates) {
    const { text, interpolations } = withoutInterpolations(template.text);
    const isOperation = holdsOperations(template.text);
    // A template of bare fields is a piece for another to interpolate.
    const isSdl =
      !isOperation &&
      /^\s*(?:extend|schema|type|interface|union|enum|input|scalar|directive)\s+[\w@{]/m.test(
        text.replace(/"""[^]*?"""|"[^"\n]*"/g, '\n'),
      );
    if (isOperation && /^\s*[^#\s]/m.test(text))
      operations.push({
        ...template,
        text,
        imports: imports(),
        interpolates: template.text.includes(HOLE) || undefined,
      });
    if (isSdl) sdl.push({ ...template, text });
    for (const { offset, fragment, leftOut } of interpolations) {
      const lines = template.text.slice(0, offset).split('\n');
      const [line, column] = [
        template.line + lines.length - 1,
        (lines.at(-1)?.length ?? 0) + (lines.length > 1 ? 1 : template.column),
      ];
      const message = `A \${…} stands inside a definition, and only running the code would tell its value. ${LEFT_OUT[leftOut]}`;
      if (isOperation) unread.push({ line, column, message, fragment });
      else notes.push({ kind: 'skipped', message, place: formatPlaceInFile(name, line) });
    }
  }
  const file = { name, text: inPlace(sdl), isExcerpt: true };
  return {
    name,
    part: sdl.length + notes.length === 0 ? undefined : sdlPart(file, parseSdlFile(file).definitions, notes),
    operations,
    unread,
    local,
    isClient: sdl.length > 0 && CLIENT_LIBRARY.test(source) && !SERVER_LIBRARY.test(source),
    isGenerated: operations.length > 0 && GENERATED.test(source.slice(0, 300)),
  };
}

function relayResolversIn(source: string): string[] {
  if (!source.includes('@')) return [];
  return Array.from(source.matchAll(RELAY_RESOLVER), ([, coordinate = '']) => coordinate);
}

/** Relative to the project's folder. They decide between fragments of one name. */
function importedPaths(name: string, source: string): string[] {
  const folder = folderOf(name).replace(/^[^/]*\//, '');
  return Array.from(source.matchAll(RELATIVE_IMPORT), ([, path = '']) => withoutExtension(joinPath(folder, path)));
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
