import {
  GraphQLError,
  isExecutableDefinitionNode,
  type ExecutableDefinitionNode,
  type FragmentSpreadNode,
  type SelectionSetNode,
} from 'graphql';
import { lastIndexUpTo } from '../../common/data/lastIndexUpTo';
import { foldersAbove, withoutExtension } from '../../common/sources/projectFiles';
import { shorten } from '../../common/text/wording';
import { HOLE, isOutside, type OperationText, type Place, type Unread } from '../../schema/project';
import { findHoles, hasHoleIn, parseAround, positionOf, type Hole } from './holes';

/** An operation or a fragment, in its file. */
export interface Unit {
  readonly node: ExecutableDefinitionNode;
  /** The file or template that it is written in. */
  readonly document: OperationText;
  /** The `${…}` inside it. */
  readonly holes: readonly Hole[];
  /** The fragment that each of its spreads means. */
  readonly spreads: Map<FragmentSpreadNode, Unit>;
  /** The units that spread it. */
  readonly users: Set<Unit>;
}

export interface Finding extends Place {
  readonly message: string;
  /** The line of the source. */
  readonly source: string;
  /** On a deprecated use. */
  readonly coordinate?: string;
}

export interface Parsed {
  readonly units: Unit[];
  readonly syntaxErrors: Finding[];
  readonly unread: Unread[];
  /** The names of the fragments in what did not parse. */
  readonly brokenFragments: string[];
}

const DEFINITION_START =
  /^(?=[ \t]*(?:(?:query|mutation|subscription)[ \t]+\w+[ \t]*[({@]|fragment[ \t]+\w+[ \t]+on\b))/m;

const lineStarts = new WeakMap<OperationText, number[]>();

/** Where an offset of a text is in its file. */
export function findingAt(document: OperationText, offset: number, message: string): Finding {
  const { file, line, column, text } = document;
  const starts = lineStarts.get(document) ?? [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  lineStarts.set(document, starts);
  const lines = lastIndexUpTo(starts, offset, Number);
  const lineStart = starts[lines] ?? 0;
  const [own = ''] = text.slice(lineStart, lineStart + 400).split('\n');
  const source = shorten(showHoles(own).trim(), 200);
  return { file, line: line + lines, column: offset - lineStart + (lines === 0 ? column : 1), message, source };
}

export function showHoles(text: string): string {
  return text.replace(/\uE000(?:\s*\uE000)*/g, '${…}');
}

export function parseTexts(texts: readonly OperationText[]): Parsed {
  const parsed: Parsed = { units: [], syntaxErrors: [], unread: [], brokenFragments: [] };
  for (const document of texts) {
    if (addUnits(document, parsed) === undefined) continue;
    // One syntax error costs only the definition that it is in.
    let { line, column } = document;
    for (const text of document.text.split(DEFINITION_START)) {
      const piece = { ...document, text, line, column };
      const error = /^\s*[^\s#\uE000]/m.test(text) ? addUnits(piece, parsed) : undefined;
      if (error !== undefined) addFailure(piece, error, parsed);
      [line, column] = [line + text.split('\n').length - 1, 1];
    }
  }
  return parsed;
}

/** Gives the error if the text does not parse. */
function addUnits(document: OperationText, { units }: Parsed): unknown {
  const all = findHoles(document.text);
  try {
    const { definitions, loc } = parseAround(document.text, all);
    // graphql-js counts the lines of the source again for each error. Findings are placed by their offsets.
    if (loc) loc.source.body = '';
    for (const node of definitions.filter(isExecutableDefinitionNode)) {
      const holes = all.filter((hole) => hasHoleIn([hole], node.loc?.start, node.loc?.end));
      units.push({ node, document, holes, spreads: new Map(), users: new Set() });
    }
    return undefined;
  } catch (error) {
    return error;
  }
}

function addFailure(document: OperationText, error: unknown, { syntaxErrors, unread, brokenFragments }: Parsed): void {
  const { text } = document;
  brokenFragments.push(...Array.from(text.matchAll(/\bfragment\s+(\w+)/g), ([, name = '']) => name));
  if (!(error instanceof GraphQLError))
    return void syntaxErrors.push(findingAt(document, 0, 'It is nested too deeply to be read.'));
  // Only a hole right before the error can explain it.
  const hole = findHoles(text).findLast(
    ({ start, end }) => start <= positionOf(error) && /^\s*\S{0,1}\w*\s*$/.test(text.slice(end, positionOf(error))),
  );
  if (hole === undefined && !text.trimStart().startsWith(HOLE))
    syntaxErrors.push(findingAt(document, positionOf(error), error.message));
  else
    unread.push(
      findingAt(document, hole?.start ?? 0, `It does not parse without the value of this \${…}. ${error.message}`),
    );
}

/** The units of the project's folder, and the fragments outside it that they reach, each linked to those that it spreads. */
export function linkUnits(all: readonly Unit[]): Unit[] {
  linkSpreads(all);
  const wanted = new Set(all.filter(({ document }) => !isOutside(document)));
  for (const unit of wanted) {
    for (const target of unit.spreads.values()) {
      wanted.add(target);
      target.users.add(unit);
    }
  }
  return all.filter((unit) => wanted.has(unit));
}

/** Of several fragments with one name, a spread means the nearest: in its template, in its file, in a file that it imports, or in the closest folder. */
function linkSpreads(units: readonly Unit[]): void {
  const inTemplate = new Map<OperationText, Map<string, Unit>>();
  /** By a fragment's name and a file, an import or a folder, the first fragment there. */
  const inPlace = new Map<string, Unit>();
  const foldersOf = (file: string): string[] => [...foldersAbove(file).toReversed(), ''];
  // Of equally near ones, the first wins, and one inside the folder before one outside it.
  for (const unit of units
    .toSorted((a, b) => Number(isOutside(a.document)) - Number(isOutside(b.document)))
    .toReversed()) {
    const { node, document } = unit;
    if (node.kind !== 'FragmentDefinition') continue;
    inTemplate.set(document, (inTemplate.get(document) ?? new Map<string, Unit>()).set(node.name.value, unit));
    for (const place of [document.file, `import ${withoutExtension(document.file)}`, ...foldersOf(document.file)])
      inPlace.set(`${node.name.value} ${place}`, unit);
  }
  for (const { node, document, spreads } of units) {
    const { file, imports = [] } = document;
    const places = [file, ...imports.map((path) => `import ${path}`), ...foldersOf(file)];
    for (const spread of spreadsIn(node.selectionSet)) {
      const name = spread.name.value;
      const target =
        inTemplate.get(document)?.get(name) ??
        inPlace.get(`${name} ${places.find((place) => inPlace.has(`${name} ${place}`))}`);
      if (target !== undefined) spreads.set(spread, target);
    }
  }
}

export function spreadsIn({ selections }: SelectionSetNode, found: FragmentSpreadNode[] = []): FragmentSpreadNode[] {
  for (const node of selections) {
    if (node.kind === 'FragmentSpread') found.push(node);
    else if (node.selectionSet) spreadsIn(node.selectionSet, found);
  }
  return found;
}

/** These units, and all that spread them, at any depth. */
export function withUsers(start: Iterable<Unit>): Set<Unit> {
  const units = new Set(start);
  for (const unit of units) for (const user of unit.users) units.add(user);
  return units;
}
