import { findMember, rootOperation, type Definition, type Kind, type Schema } from '../../schema/model';
import { isConnection, isEdge, isRelayType } from '../../schema/relay';
import { itemType, namedType } from '../../schema/typeRef';

export type Direction = 'in' | 'out';

export interface Neighbour {
  readonly name: string;
  readonly kind: Kind;
  /** The fields and relations that join the two types. `[]` marks a list or a connection. */
  readonly labels: readonly string[];
  /** How many neighbours it has in turn, in the same direction. */
  readonly onward: number;
}

type Links = Map<string, Map<string, Set<string>>>;

const KIND_RANK: Readonly<Record<Kind, number>> = {
  object: 0,
  interface: 1,
  union: 1,
  enum: 2,
  input: 3,
  scalar: 4,
  directive: 4,
};

/** The graph of types. Scalars are left out, and Relay's connection and edge types fold into the edge. */
export class TypeGraph {
  readonly #schema: Schema;
  readonly #links: Record<Direction, Links> = { in: new Map(), out: new Map() };

  constructor(schema: Schema) {
    this.#schema = schema;
    for (const definition of schema.definitions.values()) this.#addLinksOf(definition);
  }

  /** Roots and the best connected first, since only the first few are drawn. */
  neighbours(name: string, direction: Direction): Neighbour[] {
    const degree = (type: string, way: Direction): number => this.#links[way].get(type)?.size ?? 0;
    const weight = (type: string): number =>
      rootOperation(this.#schema.roots, type)
        ? 100
        : Math.min(degree(type, 'in'), 30) + Math.min(degree(type, 'out'), 30);
    const all = Array.from(this.#links[direction].get(name) ?? [], ([other, labels]) => ({
      name: other,
      kind: this.#schema.definitions.get(other)?.kind ?? 'scalar',
      labels: [...labels],
      onward: degree(other, direction),
    }));
    return all.toSorted((a, b) => KIND_RANK[a.kind] - KIND_RANK[b.kind] || weight(b.name) - weight(a.name));
  }

  #addLinksOf(owner: Definition): void {
    for (const name of owner.interfaces) this.#link(owner, name, 'implements');
    for (const name of owner.unionMembers) this.#link(owner, name, 'member');
    for (const { name, type = '', args } of owner.members) {
      const target = namedType(type);
      const listed = this.#listedBy(target);
      if (listed !== undefined) add(this.#links.in, target, owner.name, name);
      const isList = itemType(type) !== undefined || (listed !== undefined && /connection$/i.test(target));
      this.#link(owner, listed ?? target, isList ? `${name}[]` : name);
      for (const argument of args) this.#link(owner, namedType(argument.type ?? ''), `${name}(${argument.name}:)`);
    }
  }

  #link(owner: Definition, name: string, label: string): void {
    const target = this.#schema.definitions.get(name);
    if (target === undefined) return;
    if (target.kind !== 'scalar') add(this.#links.out, owner.name, name, label);
    if (!isRelayType(owner) || isRelayType(target)) add(this.#links.in, name, owner.name, label);
  }

  /** The type that a connection or an edge leads to. */
  #listedBy(name: string): string | undefined {
    const typeOf = (owner: Definition | undefined, field: string): Definition | undefined =>
      owner && this.#schema.definitions.get(namedType(findMember(owner, field)?.type ?? ''));
    const definition = this.#schema.definitions.get(name);
    if (definition === undefined) return undefined;
    if (isEdge(definition)) return typeOf(definition, 'node')?.name;
    return isConnection(definition)
      ? (typeOf(typeOf(definition, 'edges'), 'node') ?? typeOf(definition, 'nodes'))?.name
      : undefined;
  }
}

function add(links: Links, from: string, to: string, label: string): void {
  const targets = links.get(from) ?? new Map<string, Set<string>>();
  links.set(from, targets.set(to, (targets.get(to) ?? new Set<string>()).add(label)));
}
