import { byName } from '../../schema/model';
import { assignColumns } from './columns';
import { type PlacedCard, type Drawing, sizeOf, middleOfRow, HEADER_HEIGHT } from './geometry';
import type { Card } from './cards';
import type { ElkExtendedEdge, ElkNode, ElkPoint, ElkPort } from 'elkjs/lib/elk-api';

export interface LayoutEngine {
  layout(graph: ElkNode): Promise<ElkNode>;
}

/** Far wider than any card, so that ELK reads each column as a layer. */
const COLUMN_STEP = 2000;
const CORNER = 7;
const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.edgeRouting': 'ORTHOGONAL',
  'elk.separateConnectedComponents': 'false',
  'elk.padding': '[top=2,left=2,bottom=2,right=2]',
  'elk.spacing.nodeNode': '20',
  'elk.spacing.edgeNode': '8',
  'elk.spacing.edgeEdge': '6',
  'elk.layered.layering.strategy': 'INTERACTIVE',
  'elk.layered.crossingMinimization.semiInteractive': 'true',
  'elk.layered.nodePlacement.strategy': 'SIMPLE',
  'elk.layered.spacing.nodeNodeBetweenLayers': '24',
  'elk.layered.spacing.edgeNodeBetweenLayers': '14',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '7',
  'elk.layered.thoroughness': '3',
};

type Side = 'EAST' | 'WEST';

/** Has ELK order the cards in their columns, and route each edge around them, from its field to its type's header. */
export async function layOut(
  engine: LayoutEngine,
  cards: readonly Card[],
  previous: readonly PlacedCard[] = [],
): Promise<Drawing> {
  const columns = assignColumns(cards, previous);
  const before = byName(previous);
  const widths: number[] = [];
  for (const card of cards)
    widths[columns.get(card.name) ?? 0] = Math.max(widths[columns.get(card.name) ?? 0] ?? 0, sizeOf(card).width);
  const sizeIn = (card: Card): { width: number; height: number } => ({
    ...sizeOf(card),
    width: widths[columns.get(card.name) ?? 0] ?? 0,
  });
  const nodes = new Map(
    cards.map((card, index): [string, ElkNode] => {
      const y = before.get(card.name)?.y;
      const layoutOptions = {
        'elk.portConstraints': 'FIXED_POS',
        ...(y !== undefined && { 'elk.position': `(0,${y})` }),
      };
      return [
        card.name,
        {
          id: `n${index}`,
          x: (columns.get(card.name) ?? 0) * COLUMN_STEP,
          y: 0,
          ...sizeIn(card),
          ports: [],
          layoutOptions,
        },
      ];
    }),
  );
  const portOf = (name: string, side: Side, y: number): string => {
    const { id, width, ports = [] } = nodes.get(name) as ElkNode;
    const port: ElkPort = {
      id: `${id} ${side} ${y}`,
      x: side === 'EAST' ? width : 0,
      y,
      width: 0,
      height: 0,
      layoutOptions: { 'elk.port.side': side },
    };
    if (!ports.some((one) => one.id === port.id)) ports.push(port);
    return port.id;
  };

  // ELK's edges all run from left to right. One within a column goes out to a point beside it, and back.
  const links: ElkExtendedEdge[] = [];
  const turns = new Map<string, ElkNode>();
  const link = (source: string, target: string): string => {
    const id = `${source} > ${target}`;
    if (!links.some((one) => one.id === id)) links.push({ id, sources: [source], targets: [target] });
    return id;
  };
  const turnFor = (name: string): string => {
    const { id, x = 0 } = nodes.get(name) as ElkNode;
    const port = { id: `${id} turn port`, x: 0, y: 0, width: 0, height: 0, layoutOptions: { 'elk.port.side': 'WEST' } };
    turns.set(name, {
      id: `${id} turn`,
      x: x + COLUMN_STEP,
      y: 0,
      width: 1,
      height: 1,
      ports: [port],
      layoutOptions: { 'elk.portConstraints': 'FIXED_POS' },
    });
    return port.id;
  };
  const wanted = cards.flatMap(({ name: from, rows }) =>
    rows.flatMap(({ edges }, row) =>
      edges.map(({ to, isDashed }) => {
        const step = (columns.get(to) ?? 0) - (columns.get(from) ?? 0);
        const field = portOf(from, step < 0 ? 'WEST' : 'EAST', middleOfRow(row));
        const header = portOf(to, step > 0 ? 'WEST' : 'EAST', HEADER_HEIGHT / 2);
        const forward = step < 0 ? undefined : link(field, step > 0 ? header : turnFor(to));
        const backward = step > 0 ? undefined : link(header, step < 0 ? field : turnFor(to));
        return { from, to, isDashed, forward, backward };
      }),
    ),
  );

  const done = await engine.layout({
    id: 'map',
    layoutOptions: OPTIONS,
    children: [...nodes.values(), ...turns.values()],
    edges: links,
  });
  const routes = new Map(
    done.edges?.map(({ id, sections = [] }) => [
      id,
      sections.flatMap((one) => [one.startPoint, ...(one.bendPoints ?? []), one.endPoint]),
    ]),
  );
  return {
    width: done.width ?? 0,
    height: done.height ?? 0,
    cards: cards.map((card, index) => {
      const { x = 0, y = 0 } = done.children?.[index] ?? {};
      return { ...card, ...sizeIn(card), x, y, column: columns.get(card.name) ?? 0 };
    }),
    edges: wanted.map(({ forward = '', backward = '', ...edge }) => ({
      ...edge,
      path: pathOf(joinRoutes(routes.get(forward) ?? [], routes.get(backward) ?? [])),
    })),
  };
}

/** An edge within a column turns back at its first bend, and need not go all the way out to its point. */
function joinRoutes(forward: readonly ElkPoint[], backward: readonly ElkPoint[]): ElkPoint[] {
  const [start, end] = [forward[0], backward[0]];
  if (start === undefined || end === undefined) return [...forward, ...backward.toReversed()];
  const x = Math.min(forward[1]?.x ?? Infinity, backward[1]?.x ?? Infinity);
  return [start, { x, y: start.y }, { x, y: end.y }, end];
}

/** SVG path data with rounded corners and an arrowhead. */
function pathOf(points: readonly ElkPoint[]): string {
  const steps = points.map((point, index) => {
    const [last, next] = [points[index - 1], points[index + 1]];
    if (last === undefined) return `M${point.x} ${point.y}`;
    if (next === undefined) {
      const back = last.x < point.x ? -6 : 6;
      return `L${point.x} ${point.y}m${back} -3.5L${point.x} ${point.y}l${back} 3.5`;
    }
    return `L${towards(point, last)}Q${point.x} ${point.y} ${towards(point, next)}`;
  });
  return steps.join('');
}

function towards(from: ElkPoint, to: ElkPoint): string {
  const share = Math.min(0.5, CORNER / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
  return `${from.x + (to.x - from.x) * share} ${from.y + (to.y - from.y) * share}`;
}
