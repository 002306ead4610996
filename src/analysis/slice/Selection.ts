import { listSome, plural } from '../../common/text/wording';
import { directiveName } from '../../schema/builtIns';
import {
  byName,
  findMember,
  isRequired,
  type Definition,
  type Element,
  type Member,
  type Schema,
} from '../../schema/model';
import { itemType, namedType } from '../../schema/typeRef';
import { namedInDefault, namedInDirective } from '../../schema/removal/literals';

/**
 * A growing part of a schema. Whatever is added brings all that it needs to be valid and to mean the same, so
 * the slice's two promises hold whichever members its caller picks.
 */
export class Selection {
  readonly #schema: Schema;
  readonly #omitsDeprecated: boolean;
  /** The kept members of each kept type. */
  readonly #types = new Map<Definition, Set<Member>>();
  readonly #arguments = new Set<Member>();
  readonly #applied = new Set<string>();
  /** Members whose needs are still to be added. A list, since a chain of types may be deeper than the call stack. */
  readonly #pending: Member[] = [];

  constructor(schema: Schema, omitsDeprecated: boolean) {
    this.#schema = schema;
    this.#omitsDeprecated = omitsDeprecated;
  }

  /** Whether to take a member that nothing needs. */
  wants({ deprecation }: Member): boolean {
    return !this.#omitsDeprecated || deprecation === undefined;
  }

  typeOf({ type = '' }: Member): Definition | undefined {
    return this.#schema.definitions.get(namedType(type));
  }

  /** A scalar, an enum or a type that is not declared. */
  isLeaf(member: Member): boolean {
    const kind = this.typeOf(member)?.kind;
    return kind === undefined || kind === 'scalar' || kind === 'enum';
  }

  has(type: Definition | undefined): boolean {
    return type !== undefined && this.#types.has(type);
  }

  hasMembers(type: Definition): boolean {
    return Boolean(this.#types.get(type)?.size);
  }

  addType(type: Definition): void {
    if (this.#types.has(type)) return;
    this.#types.set(type, new Set());
    this.#addDirectives(type);
    for (const member of type.members)
      if (
        type.kind === 'enum' || type.kind === 'directive'
          ? this.wants(member)
          : type.kind === 'input' && isRequired(member)
      )
        this.addMember(type, member);
  }

  addMember(type: Definition, member: Member): void {
    this.addType(type);
    const kept = this.#types.get(type);
    if (kept === undefined || kept.has(member)) return;
    kept.add(member);
    this.#pending.push(member);
    for (const argument of member.args) if (isRequired(argument)) this.addArgument(argument);
  }

  addArgument(argument: Member): void {
    if (this.#arguments.has(argument)) return;
    this.#arguments.add(argument);
    this.#pending.push(argument);
  }

  /** Adds what the kept members need, until nothing more is needed. */
  complete(): void {
    for (let isGrowing = true; isGrowing;) {
      isGrowing = this.#addPending();
      // Iterating a map also visits the types that are added meanwhile.
      for (const type of this.#types.keys()) {
        this.#keepContracts(type);
        this.#fill(type);
        isGrowing = this.#addPending() || isGrowing;
      }
    }
  }

  toSchema(): Schema {
    const { definitions, roots, unknownFacts } = this.#schema;
    const isKept = (name: string): boolean => this.has(definitions.get(name)) || !definitions.has(name);
    const kept = [...definitions.values()].flatMap((type) => {
      const own = this.#types.get(type);
      if (own === undefined) return [];
      const whole = type.members.filter((member) => own.has(member));
      const clashing = whole.filter((member) => this.#isDeprecatedAlone(type, member));
      const members = whole.map((member) => ({
        ...member,
        args: member.args.filter((one) => this.#arguments.has(one)),
        deprecation: clashing.includes(member) ? undefined : member.deprecation,
      }));
      const unionMembers = type.unionMembers.filter(isKept);
      const missing = type.members.length - members.length + type.unionMembers.length - unionMembers.length;
      const cut =
        missing > 0
          ? plural(missing, type.kind === 'union' ? 'more member' : 'more field')
          : members.some(({ args }, index) => args.length !== whole[index]?.args.length) && 'optional arguments';
      const remarks = [
        cut,
        clashing.length > 0 && `@deprecated on ${listSome(clashing.map(({ name }) => name))}`,
      ].filter(Boolean);
      const comment = remarks.length > 0 ? `Cut: ${remarks.join(', and ')}.` : undefined;
      return { ...type, members, unionMembers, interfaces: type.interfaces.filter(isKept), comment };
    });
    return {
      unknownFacts,
      definitions: byName(kept),
      roots: Object.fromEntries(Object.entries(roots).filter(([, name]) => this.has(definitions.get(name)))),
    };
  }

  /** GitHub deprecates fields that their interfaces do not. graphql-js 17 would run nothing against such a slice. */
  #isDeprecatedAlone({ interfaces }: Definition, { name, deprecation }: Member): boolean {
    return (
      deprecation !== undefined &&
      interfaces.some((one) => {
        const parent = this.#schema.definitions.get(one);
        const promised = parent && findMember(parent, name);
        return parent && promised && promised.deprecation === undefined && this.#types.get(parent)?.has(promised);
      })
    );
  }

  /** Tells whether there were any. */
  #addPending(): boolean {
    const hadAny = this.#pending.length > 0;
    for (let member = this.#pending.pop(); member !== undefined; member = this.#pending.pop()) {
      const type = this.typeOf(member);
      if (type !== undefined) this.addType(type);
      this.#addDirectives(member);
      for (const named of namedInDefault(this.#schema.definitions, member)) this.addMember(...named);
    }
    return hadAny;
  }

  #addDirectives({ directives = [], deprecation, deprecationForm }: Element): void {
    const { definitions } = this.#schema;
    const mark = deprecation === undefined ? [] : [deprecationForm?.text ?? '@deprecated'];
    for (const applied of [...mark, ...directives]) {
      if (this.#applied.size === this.#applied.add(applied).size) continue;
      const directive = definitions.get(directiveName(applied));
      if (directive !== undefined) this.addType(directive);
      if (this.#omitsDeprecated || applied.includes('{'))
        for (const named of namedInDirective(definitions, applied)) this.addMember(...named);
    }
  }

  /** A type has each field and argument that the kept part of its interfaces has. */
  #keepContracts(type: Definition): void {
    for (const name of type.interfaces) {
      const parent = this.#schema.definitions.get(name);
      for (const promised of (parent && this.#types.get(parent)) ?? []) {
        const field = findMember(type, promised.name);
        if (field === undefined) continue;
        this.addMember(type, field);
        for (const argument of promised.args) {
          const own = field.args.find((one) => one.name === argument.name);
          // An argument that a type requires must be in its interface too.
          if (own && (this.#arguments.has(argument) || isRequired(own)))
            for (const one of [own, argument]) this.addArgument(one);
        }
      }
    }
  }

  /** No type may be empty, and a @oneOf needs a field whose value can end. */
  #fill(type: Definition): void {
    const kept = [...(this.#types.get(type) ?? [])];
    const ends = (member: Member): boolean => this.isLeaf(member) || itemType(member.type ?? '') !== undefined;
    if (type.isOneOf && !kept.some(ends)) {
      const ending = type.members.find(ends);
      for (const member of ending ? [ending] : type.members) this.addMember(type, member);
    } else if (type.kind === 'union') {
      const members = type.unionMembers.flatMap((name) => this.#schema.definitions.get(name) ?? []);
      if (members[0] && !members.some((member) => this.has(member))) this.addType(members[0]);
    } else if (kept.length === 0) {
      const weightOf = (member: Member): number =>
        (member.name === 'id'
          ? 0
          : this.isLeaf(member)
            ? 1
            : this.has(this.typeOf(member))
              ? 2
              : this.typeOf(member)?.members.some((one) => this.isLeaf(one))
                ? 4
                : 8) +
        member.args.filter(isRequired).length +
        (member.deprecation === undefined ? 0 : 16);
      const [lightest] = type.members.toSorted((a, b) => weightOf(a) - weightOf(b));
      if (lightest) this.addMember(type, lightest);
    }
  }
}
