import { once } from '../common/async/once';
import { parseCoordinate, type Coordinate } from './coordinate';
import { linkedName } from './federation';
import { KINDS, rootOperation, type Definition, type Kind, type Operation, type SchemaHead } from './model';
import { operationOwners } from './namespaces';
import { DEPRECATED_FLAG, deserializeDefinition, HELPER_FLAG, KIND_MASK, type SerializedSchema } from './serialize';

export interface TypeIndexEntry {
  readonly name: string;
  readonly kind: Kind;
  readonly isDeprecated: boolean;
  readonly isHelper: boolean;
}

/** Looks things up in a serialized schema, and decodes only what is asked for. */
export class TypeIndex {
  readonly serialized: SerializedSchema;
  readonly head: SchemaHead;
  readonly alternate?: TypeIndex;
  readonly isOutline: boolean;
  /** From A to Z. */
  readonly entries: readonly TypeIndexEntry[];
  readonly #decode: (index: number) => Definition;
  readonly #indexes = new Map<string, number>();
  readonly #decoded = new Map<string, Definition>();
  readonly #owners = once(() => operationOwners(this.head.roots, (name) => this.definition(name)));

  /** An outline brings its own `decode`, since its serialized schema has no lines. */
  constructor(serialized: SerializedSchema, decode?: (index: number) => Definition) {
    this.isOutline = decode !== undefined;
    this.#decode = decode ?? ((index) => deserializeDefinition(serialized, index));
    this.serialized = serialized;
    this.head = serialized.head;
    this.alternate = serialized.alternate && new TypeIndex(serialized.alternate);
    serialized.names.forEach((name, index) => this.#indexes.set(name, index));
    this.entries = Array.from(serialized.alphabetical, (index) => this.#entry(index));
  }

  /** The number of different names. */
  get size(): number {
    return this.#indexes.size;
  }

  kindOf(name: string): Kind | undefined {
    const index = this.#indexes.get(name);
    if (index !== undefined) return this.#entry(index).kind;
    return name.startsWith('@') && linkedName(this.head.federation, name) ? 'directive' : undefined;
  }

  definition(name: string): Definition | undefined {
    const index = this.#indexes.get(name);
    if (index === undefined) return undefined;
    if (!this.#decoded.has(name)) this.#decoded.set(name, this.#decode(index));
    return this.#decoded.get(name);
  }

  /** The kind of operation that a type's fields are, if it is a root or a namespace. */
  operationOf(name: string): Operation | undefined {
    return rootOperation(this.head.roots, name) ?? this.#owners().get(name);
  }

  locate(coordinate: string): Coordinate {
    return parseCoordinate(coordinate, (name) => this.#indexes.has(name));
  }

  #entry(index: number): TypeIndexEntry {
    const traits = this.serialized.traits[index] ?? 0;
    return {
      name: this.serialized.names[index] ?? '',
      kind: KINDS[traits & KIND_MASK] ?? 'scalar',
      isDeprecated: (traits & DEPRECATED_FLAG) !== 0,
      isHelper: (traits & HELPER_FLAG) !== 0,
    };
  }
}
