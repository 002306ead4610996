import { graphlib, layout } from '@dagrejs/dagre';
import { byName, type Member, type Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { SubgraphFilter } from '../federation/subgraphFilter';
import type { PossibleTypes } from '../graph/possibleTypes';
import type { TypeGraph } from '../graph/TypeGraph';
import { cardOf, type Card } from './cards';
import { HEADER_HEIGHT, ROW_HEIGHT, sizeOf, type Drawing, type PlacedCard } from './geometry';

export interface MapRequest {
  /** Edges are followed from the first, so those end up on the left. */
  readonly types: readonly string[];
  /** Cards that show all their rows. */
  readonly expanded: readonly string[];
  readonly showsInputs: boolean;
  readonly subgraph?: string;
}

const MOST_CARDS = 150;
const MOST_INPUTS = 40;
const ROWS = { small: 12, large: 7 };
const GAP = { column: 64, card: 20 };

/** Cards for the requested types, placed by dagre, with an edge from each field to its type. */
export function drawMap(
  graph: TypeGraph,
  possibleTypes: PossibleTypes,
  request: MapRequest,
  isIncluded?: SubgraphFilter,
): Drawing {
  const { definitions } = graph.schema;
  const asked = request.types.filter((name) => definitions.has(name)).slice(0, MOST_CARDS);
  const mostRows = definitions.size > 100 ? ROWS.large : ROWS.small;
  const cardsOf = (drawn: ReadonlySet<string>): Card[] =>
    [...drawn]
      .flatMap((name) => definitions.get(name) ?? [])
      .map((definition) => {
        const implementers = definition.kind === 'interface' ? (possibleTypes.get(definition.name) ?? []) : [];
        const members = definition.members.filter((member) => isIncluded?.(definition, member) ?? true);
        return cardOf(
          graph,
          { ...definition, members },
          {
            drawn,
            implementers,
            mostRows,
            isExpanded: request.expanded.includes(definition.name),
          },
        );
      });
  const plain = cardsOf(new Set(asked));
  const cards = place(request.showsInputs ? cardsOf(new Set([...asked, ...inputsOf(plain, graph.schema)])) : plain);
  const byType = byName(cards);
  const edges = cards.flatMap((card) =>
    card.rows.flatMap((row, index) =>
      row.edges.map(({ to, isDashed }) => ({
        from: card.name,
        to,
        isDashed,
        path: pathOf(card, index, byType.get(to) ?? card),
      })),
    ),
  );
  const extent = (end: (card: PlacedCard) => number): number => Math.max(0, ...cards.map(end));
  return {
    cards,
    edges,
    width: extent(({ x, width }) => x + width) + 30,
    height: extent(({ y, height }) => y + height),
  };
}

/** The input types of the rows on show, and then those inside them. */
function inputsOf(cards: readonly Card[], { definitions }: Schema): string[] {
  const inputs = (members: readonly Member[]): string[] =>
    members.map(({ type = '' }) => namedType(type)).filter((name) => definitions.get(name)?.kind === 'input');
  const found = new Set(
    cards.flatMap(({ name, rows }) =>
      (definitions.get(name)?.members ?? [])
        .filter((field) => rows.some(({ label }) => label === field.name))
        .flatMap(({ args }) => inputs(args)),
    ),
  );
  for (const name of found)
    if (found.size < MOST_INPUTS) for (const inner of inputs(definitions.get(name)?.members ?? [])) found.add(inner);
  return [...found].slice(0, MOST_INPUTS);
}

function place(cards: readonly Card[]): PlacedCard[] {
  const layered = new graphlib.Graph().setGraph({ rankdir: 'LR', ranksep: GAP.column, nodesep: GAP.card, edgesep: 0 });
  // dagre keeps nodes in plain objects, where a type named `constructor` would not be safe.
  const ids = new Map(cards.map(({ name }, index) => [name, `n${index}`]));
  for (const card of cards) layered.setNode(ids.get(card.name) ?? '', sizeOf(card));
  for (const { from, to } of spanningEdges(cards)) layered.setEdge(ids.get(from) ?? '', ids.get(to) ?? '', {});
  layout(layered);
  return cards.map((card) => {
    const { x, y, width, height } = layered.node(ids.get(card.name) ?? '') as Omit<PlacedCard, keyof Card>;
    return { ...card, x: x - width / 2, y: y - height / 2, width, height };
  });
}

/**
 * Nearly every type of a real API leads to every other, which a layered layout would draw as one long
 * chain. So it gets only a spanning tree, whose columns wrap to keep the shape of a screen.
 */
function spanningEdges(cards: readonly Card[]): { from: string; to: string }[] {
  const byType = byName(cards);
  const heightOf = (card: Card): number => sizeOf(card).height + GAP.card;
  const tallest = Math.max(600, Math.sqrt(cards.reduce((total, card) => total + heightOf(card), 0) * 230));
  const columns: Card[][] = [];
  const columnOf = new Map<Card, number>();
  const edges: { from: string; to: string }[] = [];
  const targetsOf = (card: Card): Card[] =>
    card.rows.flatMap((row) => row.edges.flatMap(({ to }) => byType.get(to) ?? []));
  const reached = new Set(cards.flatMap(targetsOf));

  const queue = new Set<Card>();
  const add = (card: Card, parent?: Card): void => {
    let column = parent === undefined ? 0 : (columnOf.get(parent) ?? 0) + 1;
    while (
      (columns[column] ?? []).reduce((total, one) => total + heightOf(one), heightOf(card) / 2) > tallest &&
      columns[column]
    )
      column += 1;
    (columns[column] ??= []).push(card);
    columnOf.set(card, column);
    queue.add(card);
    // A card that was moved on hangs from one of the column before it, at the same height.
    const before = columns[column - 1] ?? [];
    const holder =
      parent && before.includes(parent) ? parent : before[Math.min(columns[column]?.length ?? 1, before.length) - 1];
    if (holder !== undefined) edges.push({ from: holder.name, to: card.name });
  };
  const starts = cards.filter((card, index) => index === 0 || !reached.has(card));
  for (const card of starts) add(card);
  for (const next of [undefined, ...cards]) {
    if (next !== undefined && !columnOf.has(next)) add(next);
    for (const card of queue) {
      for (const target of targetsOf(card)) if (!columnOf.has(target)) add(target, card);
      queue.delete(card);
    }
  }
  return edges;
}

/** From the side of a row that faces the target, to the target's header. */
function pathOf(from: PlacedCard, row: number, to: PlacedCard): string {
  const isForward = to.x >= from.x + from.width;
  const isBackward = to.x + to.width <= from.x;
  const [x1, y1] = [isBackward ? from.x : from.x + from.width, from.y + HEADER_HEIGHT + (row + 0.5) * ROW_HEIGHT + 2];
  const [x2, y2] = [isForward ? to.x : to.x + to.width, to.y + HEADER_HEIGHT / 2];
  const bend = isForward || isBackward ? Math.max(30, Math.abs(x2 - x1) / 2) : 44;
  const [leaving, arriving] = [isBackward ? -1 : 1, isForward ? -1 : 1];
  return `M${x1} ${y1}C${x1 + leaving * bend} ${y1} ${x2 + arriving * bend} ${y2} ${x2} ${y2}m${arriving * 6} -3.5L${x2} ${y2}l${arriving * 6} 3.5`;
}
