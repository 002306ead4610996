import type { TopicOperation } from './operations';

export type Vector = Map<string, number>;

/** Operations that belong together, and the sum of their features. */
export interface Cluster {
  /** Its subjects, each with its number of operations. */
  readonly subjects: Map<string, number>;
  readonly operations: TopicOperation[];
  readonly features: Vector;
  /** The schema named it, so it is merged only to keep within the limit. */
  readonly isGiven: boolean;
  /** It is about one of the few most important types, and so is a topic at any size. */
  readonly isMain: boolean;
}

export const MAX_TOPICS = 30;
/** Two clusters this alike are one topic, whatever their size. */
const ALIKE = 0.25;
/** A cluster that is too small for a topic joins one that is at least this alike. */
const RELATED = 0.06;
/** With this many operations, one that is related to none stays a topic, while there is room. */
const SMALLEST_ALONE = 3;

/** Merges clusters, the smallest first, each into the one that it is most like. What fits none is left out. */
export function mergeClusters(clusters: readonly Cluster[]): Cluster[] {
  const total = clusters.reduce((sum, { operations }) => sum + operations.length, 0);
  const smallest = Math.min(4, Math.max(2, Math.round(total / 70)));
  const left = new Set(clusters);
  const norms = new Map(clusters.map((one) => [one, norm(one.features)]));
  const settled = new Set<Cluster>();
  let hasOthers = false;

  for (;;) {
    const isCrowded = left.size + Number(hasOthers) > MAX_TOPICS;
    let next: Cluster | undefined;
    for (const one of left)
      if ((isCrowded || !settled.has(one)) && (next === undefined || rank(one) < rank(next))) next = one;
    if (next === undefined) return [...left];

    let [nearest, likeness]: [Cluster | undefined, number] = [undefined, 0];
    for (const other of left) {
      const cosine =
        other === next ? 0 : dot(next.features, other.features) / ((norms.get(next) ?? 1) * (norms.get(other) ?? 1));
      if (cosine > likeness) [nearest, likeness] = [other, cosine];
    }
    const mustGo = isCrowded || (!next.isGiven && !next.isMain && next.operations.length < smallest);
    const joins = mustGo
      ? likeness >= RELATED
      : !next.isGiven && likeness >= (nearest?.isGiven ? RELATED : next.isMain ? Infinity : ALIKE);
    const fitsNone = mustGo && !joins && (isCrowded || next.operations.length < Math.min(smallest, SMALLEST_ALONE));
    if (nearest !== undefined && joins) {
      absorb(nearest, next);
      norms.set(nearest, norm(nearest.features));
    } else if (fitsNone) hasOthers = true;
    if (fitsNone || joins) left.delete(next);
    else settled.add(next);
  }
}

function rank({ isGiven, operations }: Cluster): number {
  return operations.length + (isGiven ? 1e6 : 0);
}

function absorb(target: Cluster, { subjects, operations, features, isGiven }: Cluster): void {
  target.operations.push(...operations);
  addVector(target.features, features);
  if (isGiven || !target.isGiven) addVector(target.subjects, subjects);
}

export function addVector(target: Vector, other: ReadonlyMap<string, number>, factor: number = 1): void {
  for (const [key, value] of other) target.set(key, (target.get(key) ?? 0) + value * factor);
}

export function norm(vector: Vector): number {
  return Math.sqrt(dot(vector, vector)) || 1;
}

function dot(one: Vector, other: Vector): number {
  let sum = 0;
  for (const [key, value] of one) sum += value * (other.get(key) ?? 0);
  return sum;
}
