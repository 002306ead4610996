import { wordsOf } from '../../common/text/words';
import type { Definition, Kind, Member } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import { MAIN_TYPE_COUNT } from '../graph/importance';
import type { Direction, TypeGraph } from '../graph/TypeGraph';

export interface CardRow {
  readonly label: string;
  /** The type, with helpers folded away: `[Issue]` for a connection. */
  readonly type: string;
  readonly kind?: Kind;
  /** The types that it has an edge to. A dashed edge is an argument or an implementation. */
  readonly edges: readonly { readonly to: string; readonly isDashed: boolean }[];
  /** A type that it leads to, and that is not drawn. */
  readonly addable?: string;
}

export interface Card {
  readonly name: string;
  readonly kind: Kind;
  readonly rows: readonly CardRow[];
  readonly hiddenCount: number;
  /** The row that shows more, or fewer. */
  readonly hasFooter: boolean;
  readonly hasMoreNeighbours: boolean;
}

export interface CardOptions {
  readonly drawn: ReadonlySet<string>;
  readonly mostRows: number;
  readonly isExpanded: boolean;
  readonly implementers: readonly string[];
}

const MOST_EXPANDED_ROWS = 300;

export function cardOf(
  graph: TypeGraph,
  definition: Definition,
  { drawn, isExpanded, mostRows, implementers }: CardOptions,
): Card {
  const { name, kind, members, unionMembers } = definition;
  const kindOf = (type: string): Kind | undefined => graph.schema.definitions.get(type)?.kind;
  const row = (label: string, type: string, targets: readonly string[], dashed: readonly string[]): CardRow => ({
    label,
    type,
    kind: kindOf(namedType(type)),
    edges: [...targets.map((to) => ({ to, isDashed: false })), ...dashed.map((to) => ({ to, isDashed: true }))].filter(
      ({ to }) => drawn.has(to) && to !== name,
    ),
    addable:
      graph.helpers.get(namedType(type)) === 'payload' && !drawn.has(namedType(type))
        ? namedType(type)
        : [...targets, ...dashed].find((to) => !drawn.has(to) && graph.isDrawable(to)),
  });
  const fieldRow = ({ name: label, type = '', args }: Member): CardRow => {
    const own = namedType(type);
    const isNamed = (target: string): boolean => label.toLowerCase().includes(target.toLowerCase());
    const carried = drawn.has(own)
      ? [own]
      : graph.carriedBy(own).toSorted((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
    const [first = own] = carried;
    const isList = graph.helpers.get(own) === 'list' && !/edge$/i.test(own);
    // A payload is what the operation selects on, so it keeps its name. Its edge leads to what it holds.
    const shown = first === own || graph.helpers.get(own) === 'payload' ? type : isList ? `[${first}]` : first;
    return row(
      label,
      shown,
      isExpanded ? carried : carried.slice(0, 1),
      args.map((argument) => namedType(argument.type ?? '')),
    );
  };
  const all = [
    ...members.map(fieldRow),
    ...unionMembers.map((member) => row('|', member, [member], [])),
    ...implementers.map((implementer) => row('… on', implementer, [], [implementer])),
  ];
  const deprecated = new Set(
    members.filter(({ deprecation }) => deprecation !== undefined).map((member) => member.name),
  );
  const rows = isExpanded
    ? all.slice(0, MOST_EXPANDED_ROWS)
    : all.length <= mostRows + 1
      ? all
      : chooseRows(
          all.filter(({ label }) => !deprecated.has(label)),
          mostRows,
          drawn,
        );
  const isUndrawn = (direction: Direction): boolean =>
    [...graph.links(name, direction).keys()].some((other) => !drawn.has(other));
  return {
    name,
    kind,
    rows,
    hasFooter: isExpanded || rows.length < all.length,
    hiddenCount: all.length - rows.length,
    hasMoreNeighbours: isUndrawn('in') || isUndrawn('out'),
  };
}

/**
 * What identifies the type, and one row for each type that it is joined to, in the order in which they were
 * drawn. A card with few of those is filled up in the source's order.
 */
function chooseRows(all: readonly CardRow[], count: number, drawn: ReadonlySet<string>): CardRow[] {
  const keepsEveryEdge = drawn.size > MAIN_TYPE_COUNT + 8;
  const byTarget = new Map<string, CardRow>();
  for (const row of all.toSorted((a, b) => obscurity(a) - obscurity(b))) {
    const [edge] = row.edges;
    if (edge !== undefined && !byTarget.has(edge.to)) byTarget.set(edge.to, row);
  }
  const plain = ['name', 'title', 'login', 'number', 'id']
    .flatMap((name) => all.find(({ label }) => label === name) ?? [])
    .slice(0, 1);
  const linked = [...drawn]
    .flatMap((name) => byTarget.get(name) ?? [])
    .toSorted((a, b) => Number(obscurity(a) > 100) - Number(obscurity(b) > 100));
  const joined = new Set([...plain, ...linked]);
  const others = joined.size < count / 2 ? all.filter(({ label }) => !label.startsWith('_')) : [];
  const chosen = new Set(
    [...new Set([...joined, ...others])].slice(0, keepsEveryEdge ? Math.max(count, joined.size) : count),
  );
  return all.filter((row) => chosen.has(row));
}

/** Of several fields that lead to one type, a reader expects one that is named after it, or one that makes it. */
function obscurity({ label, edges: [edge] }: CardRow): number {
  const [words, own] = [wordsOf(label), wordsOf(edge?.to ?? '')];
  const others = words.filter((word) => !own.includes(word) && word !== 'create' && word !== 'insert');
  return (
    (others.length > 1 ? 100 : 0) +
    (others.some((word) => /^(?:delete|remove|void|cancel|pending)$/.test(word)) ? 50 : 0) +
    others.length * 20 +
    label.length
  );
}
