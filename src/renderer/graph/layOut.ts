import type { Direction, Neighbour } from '../../analysis/graph/neighbours';
import { plural, shorten } from '../../common/wording';
import { KIND_NAMES } from '../../schema/kindNames';
import { KINDS, type Kind } from '../../schema/model';

export const NODE_HEIGHT = 26;
const ROW_HEIGHT = 34;
const CURVE_WIDTH = 56;
const NAME_CHARACTER = 7.6;
const LABEL_CHARACTER = 6.7;
const TOGGLE_WIDTH = 44;
const [LONGEST_NAME, LONGEST_LABEL] = [28, 20];
const [FIRST_SHOWN, MORE_SHOWN] = [12, 15];

/** What the reader has opened. A node's id is the path to it, since one type can be drawn in several places. */
export interface Unfolding {
  /** The neighbours of each expanded node. The two sides of the centre have the ids `in` and `out`. */
  readonly expanded: ReadonlyMap<string, readonly Neighbour[]>;
  /** How often each group of the rest was asked for more. */
  readonly groups: ReadonlyMap<string, number>;
}

export interface GraphNode {
  readonly id: string;
  readonly direction: Direction;
  readonly kind: Kind;
  readonly text: string;
  /** Absent for a group of those that do not fit. */
  readonly neighbour?: Neighbour;
  readonly label: string;
  /** Distances from the centre, outwards on the node's own side. */
  readonly near: number;
  readonly width: number;
  readonly y: number;
  /** Where its edge leaves its parent, and where that edge runs straight. */
  readonly start: { readonly distance: number; readonly y: number };
  readonly straightFrom: number;
}

interface Branch extends Pick<GraphNode, 'id' | 'kind' | 'text' | 'neighbour' | 'label'> {
  readonly children: readonly Branch[];
  readonly rows: number;
}

export function nodeWidth(text: string): number {
  return Math.ceil(text.length * NAME_CHARACTER) + 20;
}

/** One side of the graph as a tree that grows outwards, in which every leaf has a row and no edges cross. */
export function layOut(direction: Direction, centreWidth: number, unfolding: Unfolding): GraphNode[] {
  const nodes: GraphNode[] = [];
  const place = (branches: readonly Branch[], start: GraphNode['start']): void => {
    const straightFrom = start.distance + CURVE_WIDTH;
    const near = straightFrom + Math.max(...branches.map(({ label }) => label.length)) * LABEL_CHARACTER + 18;
    let top = start.y - (rowsOf(branches) * ROW_HEIGHT) / 2;
    for (const { children, rows, ...branch } of branches) {
      const [y, width] = [top + (rows * ROW_HEIGHT) / 2, nodeWidth(branch.text)];
      nodes.push({ ...branch, direction, near, width, y, start, straightFrom });
      place(children, { distance: near + width + TOGGLE_WIDTH - 8, y });
      top += rows * ROW_HEIGHT;
    }
  };
  place(branchesOf(direction, unfolding), { distance: centreWidth / 2, y: 0 });
  return nodes;
}

/** How far a side reaches from the centre. */
export function reachOf(nodes: readonly GraphNode[]): number {
  return nodes.reduce((reach, { near, width }) => Math.max(reach, near + width + TOGGLE_WIDTH), 0);
}

function branchesOf(parent: string, unfolding: Unfolding): Branch[] {
  const all = unfolding.expanded.get(parent) ?? [];
  // A group of one or two would take as much room as it saves.
  const first = new Set(all.length <= FIRST_SHOWN + 3 ? all : all.slice(0, FIRST_SHOWN));
  return KINDS.flatMap((kind) => {
    const id = `${parent} +${kind}`;
    const ofKind = all.filter((neighbour) => neighbour.kind === kind);
    const wanted = ofKind.filter((one) => first.has(one)).length + (unfolding.groups.get(id) ?? 0) * MORE_SHOWN;
    const shown = ofKind.length - wanted === 1 ? ofKind : ofKind.slice(0, wanted);
    const rest = ofKind.length - shown.length;
    const group: Branch = { id, kind, text: `+ ${plural(rest, KIND_NAMES[kind])}`, label: '', children: [], rows: 1 };
    return [...shown.map((neighbour) => branchOf(parent, neighbour, unfolding)), ...(rest > 0 ? [group] : [])];
  });
}

function branchOf(parent: string, neighbour: Neighbour, unfolding: Unfolding): Branch {
  const { name, kind, labels } = neighbour;
  const id = `${parent} ${name}`;
  const children = branchesOf(id, unfolding);
  const label = shorten(labels[0] ?? '', LONGEST_LABEL) + (labels.length > 1 ? ` +${labels.length - 1}` : '');
  return {
    id,
    kind,
    neighbour,
    text: shorten(name, LONGEST_NAME),
    label,
    children,
    rows: Math.max(1, rowsOf(children)),
  };
}

function rowsOf(branches: readonly Branch[]): number {
  return branches.reduce((total, { rows }) => total + rows, 0);
}
