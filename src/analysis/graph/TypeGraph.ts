import { once } from '../../common/async/once';
import { wordsOf } from '../../common/text/words';
import { findHelperTypes, type HelperRole } from '../../schema/helperTypes';
import { listedType } from '../../schema/listedType';
import { hasFields, rootOperation, type Schema, type TypeRef } from '../../schema/model';
import { namedType } from '../../schema/typeRef';

export type Direction = 'in' | 'out';

/** For each type, how many fields join it to each other type. */
type Links = Map<string, Map<string, number>>;

/** The graph of types as a reader thinks of it: scalars are left out, and helper types fold into the edges. */
export class TypeGraph {
  readonly schema: Schema;
  readonly helpers: ReadonlyMap<string, HelperRole>;
  readonly #links = once(() => this.#indexLinks());
  readonly #byWords = once(() => {
    const names = [...this.schema.definitions.keys()].filter((name) => this.isDrawable(name));
    return new Map(names.map((name) => [wordsOf(name).join(' '), name]));
  });
  readonly #carried = new Map<string, readonly string[]>();

  constructor(schema: Schema) {
    this.schema = schema;
    this.helpers = findHelperTypes(schema);
  }

  /** What a field of this type really gives: the items of a list, the contents of a payload, or the type itself. */
  carriedBy(name: string): readonly string[] {
    const role = this.helpers.get(name);
    if (role === undefined || role === 'other') return [name];
    if (!this.#carried.has(name)) {
      // Wrappers may hold each other.
      this.#carried.set(name, []);
      this.#carried.set(
        name,
        role === 'list'
          ? this.carriedBy(listedType(name, (one) => this.schema.definitions.get(one)) ?? '')
          : this.#contents(name),
      );
    }
    return this.#carried.get(name) ?? [];
  }

  links(name: string, direction: Direction): ReadonlyMap<string, number> {
    return this.#links()[direction].get(name) ?? new Map();
  }

  /** An object, an interface or a union that is no helper. */
  isDrawable(name: string): boolean {
    const definition = this.schema.definitions.get(name);
    return (
      definition !== undefined && (hasFields(definition) || definition.kind === 'union') && !this.helpers.has(name)
    );
  }

  /** The drawable type with these words, which are in the singular and have a space between them. */
  typeCalled(words: string): string | undefined {
    return this.#byWords().get(words);
  }

  /** The drawable type with the longest name among the words of `name`. */
  typeNamedIn(name: string): string | undefined {
    return this.typesNamedIn(name)[0];
  }

  /** All of them, the longest first. */
  typesNamedIn(name: string): string[] {
    const words = wordsOf(name);
    const types: string[] = [];
    for (let length = Math.min(words.length, 8); length > 0; length -= 1) {
      for (let start = 0; start + length <= words.length; start += 1) {
        const found = this.typeCalled(words.slice(start, start + length).join(' '));
        if (found !== undefined) types.push(found);
      }
    }
    return types;
  }

  #contents(payload: string): string[] {
    const { members = [], unionMembers = [] } = this.schema.definitions.get(payload) ?? {};
    // Who acted is not what was changed.
    const inner = [
      ...members.filter(({ name }) => !/^(?:actor|viewer)$/.test(name)).map(({ type = '' }) => namedType(type)),
      ...unionMembers,
    ].flatMap((one) => this.carriedBy(one));
    return [...new Set(inner)].filter(
      (one) => this.isDrawable(one) && !one.endsWith('Error') && !rootOperation(this.schema.roots, one),
    );
  }

  #indexLinks(): Record<Direction, Links> {
    const links: Record<Direction, Links> = { in: new Map(), out: new Map() };
    // Most fields have one of a few types, so what each leads to is worked out once.
    const targetsOf = new Map<string, readonly string[]>();
    const link = (name: string, type: TypeRef): void => {
      let targets = targetsOf.get(type);
      if (targets === undefined)
        targetsOf.set(type, (targets = this.carriedBy(namedType(type)).filter((one) => this.isDrawable(one))));
      for (const target of targets) {
        if (target === name) continue;
        addLink(links.out, name, target);
        if (!this.helpers.has(name)) addLink(links.in, target, name);
      }
    };
    for (const { kind, name, members, unionMembers } of this.schema.definitions.values()) {
      if (kind === 'enum' || kind === 'input') continue;
      for (const { type = '' } of members) link(name, type);
      for (const member of unionMembers) link(name, member);
    }
    return links;
  }
}

function addLink(links: Links, from: string, to: string): void {
  const targets = links.get(from) ?? new Map<string, number>();
  links.set(from, targets.set(to, (targets.get(to) ?? 0) + 1));
}
