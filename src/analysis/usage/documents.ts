import { type Schema, findMember } from '../../schema/model';
import { commonFolder, withoutExtension } from '../../common/sources/projectFiles';
import { addTo } from '../../common/data/addTo';
import { shorten } from '../../common/text/wording';
import { type OperationText, type Place, configOf } from '../../schema/project';
import {
  parse,
  Source,
  type ExecutableDefinitionNode,
  type FragmentSpreadNode,
  isExecutableDefinitionNode,
  GraphQLError,
  type SelectionSetNode,
} from 'graphql';

/** An operation or a fragment, in its file. */
export interface Unit {
  readonly node: ExecutableDefinitionNode;
  readonly origin: OperationText;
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

/** Where an offset of a text is in its file. */
export function findingAt({ file, line, column, text }: OperationText, offset: number, message: string): Finding {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const lines = text.slice(0, lineStart).split('\n').length - 1;
  const source = shorten(
    text
      .slice(lineStart, lineStart + 400)
      .split('\n')[0]
      ?.trim() ?? '',
    200,
  );
  return { file, line: line + lines, column: offset - lineStart + (lines === 0 ? column : 1), message, source };
}

export function parseTexts(texts: readonly OperationText[]): {
  units: Unit[];
  syntaxErrors: Finding[];
  brokenFragments: string[];
} {
  const units: Unit[] = [];
  const syntaxErrors: Finding[] = [];
  const brokenFragments: string[] = [];
  for (const origin of texts) {
    try {
      const { definitions } = parse(new Source(origin.text), { experimentalFragmentArguments: true });
      for (const node of definitions)
        if (isExecutableDefinitionNode(node)) units.push({ node, origin, spreads: new Map(), users: new Set() });
    } catch (error) {
      syntaxErrors.push(
        error instanceof GraphQLError
          ? findingAt(origin, error.positions?.[0] ?? 0, error.message)
          : findingAt(origin, 0, 'It is nested too deeply to be read.'),
      );
      brokenFragments.push(...Array.from(origin.text.matchAll(/\bfragment\s+(\w+)/g), ([, name = '']) => name));
    }
  }
  return { units, syntaxErrors, brokenFragments };
}

/** Of several fragments with one name, a spread means the nearest: in its template, in its file, in a file that it imports, or in the closest folder. */
export function linkSpreads(units: readonly Unit[]): void {
  const fragments = new Map<string, Unit[]>();
  for (const unit of units) if (unit.node.kind === 'FragmentDefinition') addTo(fragments, unit.node.name.value, unit);
  for (const unit of units) {
    const nearness = ({ origin }: Unit): number =>
      origin === unit.origin
        ? Infinity
        : origin.file === unit.origin.file
          ? 1e6
          : unit.origin.imports?.includes(withoutExtension(origin.file))
            ? 1e5
            : commonFolder([origin.file, unit.origin.file]).length;
    for (const spread of spreadsIn(unit.node.selectionSet)) {
      const target = fragments
        .get(spread.name.value)
        ?.reduce((best, one) => (nearness(one) > nearness(best) ? one : best));
      if (target === undefined) continue;
      unit.spreads.set(spread, target);
      target.users.add(unit);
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

/**
 * The config projects whose operations are for another schema. A config that computes its schemas does not
 * say which this is, so of its projects the one whose root fields fit best is taken.
 */
export function foreignGroups(units: readonly Unit[], { roots, definitions }: Schema): Set<string> {
  const fits = new Map<string, boolean[]>();
  for (const { node, origin } of units) {
    if (node.kind !== 'OperationDefinition' || origin.groups.length === 0) continue;
    const root = definitions.get(roots[node.operation] ?? '');
    const isFit = node.selectionSet.selections.every(
      (one) =>
        one.kind !== 'Field' ||
        one.name.value.startsWith('__') ||
        one.directives?.length ||
        (root && findMember(root, one.name.value)),
    );
    for (const group of origin.groups) addTo(fits, group, isFit);
  }
  const shareOf = (group: string): number =>
    (fits.get(group)?.filter(Boolean).length ?? 0) / (fits.get(group)?.length ?? 1);
  const groups = [...fits.keys()];
  const isBeaten = (group: string): boolean =>
    groups.some(
      (other) => configOf(other) === configOf(group) && shareOf(other) >= 0.5 && shareOf(other) > shareOf(group) + 0.1,
    );
  return new Set(groups.filter(isBeaten));
}
