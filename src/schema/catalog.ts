import { parseCoordinate, type Coordinate } from './coordinate';
import { linkedName } from './federation';
import { KINDS, type Definition, type Kind } from './model';
import { DEPRECATED_FLAG, HELPER_FLAG, KIND_MASK, unpackDefinition, type Pack } from './pack';

export interface CatalogEntry {
  readonly name: string;
  readonly kind: Kind;
  readonly isDeprecated: boolean;
  readonly isHelper: boolean;
}

/** Looks things up in a pack, and decodes only what is asked for. */
export class Catalog {
  readonly pack: Pack;
  readonly alternate?: Catalog;
  readonly isOutline: boolean;
  /** From A to Z. */
  readonly entries: readonly CatalogEntry[];
  readonly #decode: (index: number) => Definition;
  readonly #indexes = new Map<string, number>();
  readonly #decoded = new Map<string, Definition>();

  /** An outline brings its own `decode`, since its pack has no lines. */
  constructor(pack: Pack, decode?: (index: number) => Definition) {
    this.isOutline = decode !== undefined;
    this.#decode = decode ?? ((index) => unpackDefinition(pack, index));
    this.pack = pack;
    this.alternate = pack.alternate && new Catalog(pack.alternate);
    pack.names.forEach((name, index) => this.#indexes.set(name, index));
    this.entries = Array.from(pack.alphabetical, (index) => this.#entry(index));
  }

  kindOf(name: string): Kind | undefined {
    const index = this.#indexes.get(name);
    if (index !== undefined) return this.#entry(index).kind;
    return name.startsWith('@') && linkedName(this.pack.head.federation, name) ? 'directive' : undefined;
  }

  definition(name: string): Definition | undefined {
    const index = this.#indexes.get(name);
    if (index === undefined) return undefined;
    if (!this.#decoded.has(name)) this.#decoded.set(name, this.#decode(index));
    return this.#decoded.get(name);
  }

  locate(coordinate: string): Coordinate {
    return parseCoordinate(coordinate, (name) => this.#indexes.has(name));
  }

  #entry(index: number): CatalogEntry {
    const traits = this.pack.traits[index] ?? 0;
    return {
      name: this.pack.names[index] ?? '',
      kind: KINDS[traits & KIND_MASK] ?? 'scalar',
      isDeprecated: (traits & DEPRECATED_FLAG) !== 0,
      isHelper: (traits & HELPER_FLAG) !== 0,
    };
  }
}
