/** Operations with a `${…}`: each hole is filled with a placeholder, so that what stands beside it can be checked. */
import { GraphQLError, parse, Source, type ASTNode, type DocumentNode } from 'graphql';
import { HOLE } from '../../schema/project';

export interface Hole {
  readonly start: number;
  readonly end: number;
}

const TOKEN = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|#[^\r\n]*|\uE000(?:[\r\n]*\uE000)*|\w+|[^\s,]/g;

/** What a hole may stand for: a name, an argument, a variable's definition, a selection set, or nothing. */
const FILLERS = ['_', '_:_', '$_:_', '{_}', ''];

const ATTEMPTS_PER_HOLE = 40;

/** The holes inside definitions. One in a string or a comment upsets nothing, and one between definitions brings fragments. */
export function findHoles(text: string): Hole[] {
  if (!text.includes(HOLE)) return [];
  const holes: Hole[] = [];
  let [depth, previous] = [0, '}'];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const isHole = token.startsWith(HOLE);
    if (token.startsWith('#') || (isHole && depth === 0 && previous === '}')) continue;
    if (isHole) holes.push({ start: index, end: index + token.length });
    depth += Number(token === '{') - Number(token === '}');
    previous = token;
  }
  return holes;
}

/** Parses a text, trying each filler in the hole before a syntax error. Throws the error that no filler mends. */
export function parseAround(text: string, holes: readonly Hole[]): DocumentNode {
  const choices = holes.map(() => 0);
  let furthest: GraphQLError | undefined;
  for (let attempt = 0; ; attempt += 1) {
    let filled = text.replaceAll(HOLE, ' ');
    holes.forEach(({ start, end }, index) => {
      const filler = FILLERS[choices[index] ?? 0] ?? '';
      // A placeholder name fills its hole, so that it joins the letters on either side.
      const own = filler === '_' ? '_'.repeat(end - start) : filler;
      filled = filled.slice(0, start) + own + filled.slice(start + own.length);
    });
    try {
      return parse(new Source(filled), { experimentalFragmentArguments: true });
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      if (furthest === undefined || positionOf(error) > positionOf(furthest)) furthest = error;
      // The last hole before the error that has a filler left takes it, and the holes after it start again.
      const at = holes.findLastIndex(
        ({ start }, index) => start <= positionOf(error) && choices[index] !== FILLERS.length - 1,
      );
      if (at < 0 || attempt > ATTEMPTS_PER_HOLE * holes.length) throw furthest;
      choices.splice(at, 1, (choices[at] ?? 0) + 1);
      choices.fill(0, at + 1);
    }
  }
}

export function positionOf(error: GraphQLError): number {
  return error.positions?.[0] ?? 0;
}

export function hasHoleIn(holes: readonly Hole[], start: number = 0, end: number = 0): boolean {
  return holes.some((hole) => hole.start < end && hole.end > start);
}

/** Whether a hole stands for a node, or for a part of its name. */
export function isPlaceholder(holes: readonly Hole[], node: ASTNode): boolean {
  if (node.kind === 'OperationDefinition' || node.kind === 'FragmentDefinition') return false;
  const name =
    node.kind === 'VariableDefinition'
      ? node.variable
      : 'name' in node
        ? node.name
        : node.kind === 'EnumValue' || node.kind === 'Name'
          ? node
          : undefined;
  return hasHoleIn(holes, name?.loc?.start, name?.loc?.end);
}
