/** The sizes of a drawing, in its own units. Its text is monospaced, so widths need no measuring. */

import type { Card } from './cards';

export const HEADER_HEIGHT = 30;
export const ROW_HEIGHT = 20;
export const CHARACTER_WIDTH = 7.25;
export const LONGEST_NAME = 34;
export const LONGEST_LABEL = 20;

export interface PlacedCard extends Card {
  readonly column: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly isDashed: boolean;
  /** SVG path data, arrowhead included. */
  readonly path: string;
}

export interface Drawing {
  readonly cards: readonly PlacedCard[];
  readonly edges: readonly Edge[];
  readonly width: number;
  readonly height: number;
}

export function sizeOf({ name, rows, hasFooter }: Card): { width: number; height: number } {
  const length = (text: string, most: number): number => Math.min(text.length, most + 1);
  const widest = rows.reduce(
    (most, { label, type }) => Math.max(most, length(label, LONGEST_LABEL) + length(type, LONGEST_LABEL) + 2),
    12,
  );
  return {
    width: Math.ceil(Math.max(widest * CHARACTER_WIDTH + 40, length(name, LONGEST_NAME) * CHARACTER_WIDTH * 1.1 + 74)),
    height: HEADER_HEIGHT + (rows.length + Number(hasFooter)) * ROW_HEIGHT + 6,
  };
}

export function middleOfRow(row: number): number {
  return HEADER_HEIGHT + (row + 0.5) * ROW_HEIGHT + 2;
}
