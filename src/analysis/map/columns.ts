import { byName } from '../../schema/model';
import { type PlacedCard, sizeOf } from './geometry';
import type { Card } from './cards';

/** The shape of a screen, less what the edges between the columns take. */
const SHAPE = 1.35;

/**
 * Puts each card into a column. Nearly every type of a real API leads to every other, which a layered
 * layout would draw as one long chain, so columns are filled breadth first, to the shape of a screen.
 * A card of the `previous` drawing keeps its column.
 */
export function assignColumns(cards: readonly Card[], previous: readonly PlacedCard[]): Map<string, number> {
  const byType = byName(cards);
  const heightOf = (card: Card): number => sizeOf(card).height + 24;
  const area = cards.reduce((total, card) => total + heightOf(card) * sizeOf(card).width, 0);
  const tallest = Math.max(480, Math.sqrt(area / SHAPE));
  const targetsOf = (card: Card): Card[] =>
    card.rows.flatMap((row) => row.edges.flatMap(({ to }) => byType.get(to) ?? []));

  const columns = new Map<string, number>();
  const heights: number[] = [];
  const queue: Card[] = [];
  const put = (card: Card, column: number): void => {
    heights[column] = (heights[column] ?? 0) + heightOf(card);
    columns.set(card.name, column);
    queue.push(card);
  };
  const putFrom = (card: Card, first: number): void => {
    let column = first;
    while (heights[column] !== undefined && (heights[column] ?? 0) + heightOf(card) / 2 > tallest) column += 1;
    put(card, column);
  };

  for (const { name, column } of previous) if (byType.has(name)) put(byType.get(name) as Card, column);
  const reached = new Set(cards.flatMap(targetsOf));
  for (const card of cards) if (!columns.has(card.name) && (card === cards[0] || !reached.has(card))) putFrom(card, 0);
  for (const next of cards) {
    for (const card of queue)
      for (const target of targetsOf(card))
        if (!columns.has(target.name))
          putFrom(
            target,
            previous.length > 0
              ? (columns.get(card.name) ?? 0) + 1
              : Math.min((columns.get(card.name) ?? 0) + 1, firstWithRoom(heights, tallest)),
          );
    queue.length = 0;
    if (!columns.has(next.name)) putFrom(next, 0);
  }
  return columns;
}

/** Only a drawing too large for one row of columns is packed, so that a small one reads from left to right. */
function firstWithRoom(heights: readonly number[], tallest: number): number {
  const column = heights.findIndex((height, index) => index > 0 && height < tallest * 0.75);
  return tallest > 480 && column > 0 ? column : Infinity;
}
