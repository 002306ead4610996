import { addTo } from '../../common/data/addTo';
import { isObject, listOf, type JsonObject } from '../../common/data/json';
import { listSome } from '../../common/text/wording';
import { directiveName } from '../../schema/builtIns';
import { directiveArguments } from '../../schema/directiveArguments';
import { linkedName } from '../../schema/federation';
import {
  type Annotated,
  type Definition,
  type Element,
  type Federation,
  type Member,
  findMember,
} from '../../schema/model';

export interface FederationFact {
  /** Such as "Key" or "Requires". */
  readonly term: string;
  /** A field set, which reads as code. */
  readonly fields?: string;
  readonly remark?: string;
}

/** Reads the directives of a supergraph, from join v0.1 to v0.5, or of a subgraph. */
export class FederationFacts {
  readonly #federation: Federation;
  readonly #names: ReadonlyMap<unknown, string>;
  /** The same few directives stand on thousands of fields. */
  readonly #parsed = new Map<string, { readonly name?: string; readonly args: JsonObject }>();
  readonly #ofType = new WeakMap<Definition, string[]>();

  readonly #definitionOf: (name: string) => Definition | undefined;

  constructor(federation: Federation, definitionOf: (name: string) => Definition | undefined) {
    this.#definitionOf = definitionOf;
    this.#federation = federation;
    this.#names = new Map(federation.subgraphs.map(({ id, name }) => [id, name]));
  }

  /** The names of the subgraphs that have a type, or that resolve one of its members. */
  subgraphsOf(definition: Definition, member?: Member): string[] {
    const own = member ? this.#applied(member, '@join__field', '@join__enumValue') : [];
    if (member && own.length > 0 && own.every(({ graph }) => graph === undefined))
      return this.#fromInterfaceObjects(definition, member);
    // Under a progressive override, the old subgraph keeps a share of the requests.
    if (own.length > 0)
      return this.#graphs(
        own.filter(({ external, usedOverridden, overrideLabel }) => !external && (!usedOverridden || overrideLabel)),
      );
    const owners = member ? this.#applied(definition, '@join__owner') : [];
    if (owners.length > 0) return this.#graphs(owners);
    if (!this.#ofType.has(definition)) {
      // In v0.1 a root names no subgraph, and only its fields do.
      const stated = this.#applied(definition, '@join__type', '@join__owner');
      this.#ofType.set(
        definition,
        this.#graphs(
          stated.length > 0 ? stated : definition.members.flatMap((one) => this.#applied(one, '@join__field')),
        ),
      );
    }
    return this.#ofType.get(definition) ?? [];
  }

  /** As `subgraphsOf`, less the subgraphs that have a key field only to refer to the entity. */
  resolversOf(definition: Definition, member: Member): string[] {
    const uses = this.#applied(definition, '@join__type');
    const resolving = this.#graphs(uses.filter(({ resolvable }) => resolvable !== false));
    const referring = this.#graphs(
      uses.filter(({ key }) => typeof key === 'string' && key.split(/\W+/).includes(member.name)),
    );
    const all = this.subgraphsOf(definition, member);
    const others = all.filter((name) => resolving.includes(name) || !referring.includes(name));
    return others.length > 0 ? others : all;
  }

  /** A field with a bare `@join__field` comes from the subgraphs that know one of the type's interfaces as an object. */
  #fromInterfaceObjects({ interfaces }: Definition, { name }: Member): string[] {
    const found = interfaces.flatMap((one) => {
      const parent = this.#definitionOf(one);
      const field = parent && findMember(parent, name);
      if (parent === undefined || field === undefined) return [];
      const asObject = this.#graphs(
        this.#applied(parent, '@join__type').filter(({ isInterfaceObject }) => isInterfaceObject),
      );
      return asObject.length === 0
        ? []
        : this.subgraphsOf({ ...parent, interfaces: [] }, field).filter((graph) => asObject.includes(graph));
    });
    return [...new Set(found)];
  }

  factsOf(element: Element): FederationFact[] {
    const keys = new Map<string, JsonObject[]>();
    for (const args of this.#applied(element, '@join__type', '@key')) {
      const fields = args.key ?? args.fields;
      if (typeof fields === 'string') addTo(keys, fields, args);
    }
    return [
      ...Array.from(keys, ([fields, uses]): FederationFact => ({ term: 'Key', fields, remark: this.#keyRemark(uses) })),
      ...this.#applied(element, '@external').map(() => ({ term: 'External:', remark: 'another subgraph resolves it' })),
      ...this.#applied(element, '@join__owner').map(({ graph }) => ({
        term: 'Owned',
        remark: `by ${this.#names.get(graph)}`,
      })),
      ...this.#applied(element, '@join__field').flatMap((args) => this.#fieldFacts(args)),
      ...this.#applied(element, '@inaccessible').map(() => ({ term: 'Inaccessible', remark: 'to clients' })),
    ];
  }

  #keyRemark(uses: readonly JsonObject[]): string {
    const resolving = uses.filter(({ resolvable }) => resolvable !== false);
    if (this.#federation.role === 'subgraph') return resolving.length === 0 ? 'not resolvable' : '';
    const referring = uses.filter((use) => !resolving.includes(use));
    return [
      resolving.length > 0 && `in ${listSome(this.#graphs(resolving))}`,
      referring.length > 0 && `not resolvable in ${listSome(this.#graphs(referring))}`,
    ]
      .filter(Boolean)
      .join('; ');
  }

  #fieldFacts({
    graph,
    requires,
    provides,
    external,
    override,
    overrideLabel,
    usedOverridden,
    contextArguments,
  }: JsonObject): FederationFact[] {
    const where = `in ${this.#names.get(graph) ?? 'a subgraph'}`;
    const fromContext = listOf(contextArguments)
      .filter(isObject)
      .map(({ name, selection, context }) => ({
        term: 'Takes',
        fields: `${name}: ${selection}`,
        remark: `from the context ${context}, ${where}`,
      }));
    const facts: (FederationFact | false)[] = [
      typeof requires === 'string' && { term: 'Requires', fields: requires, remark: where },
      typeof provides === 'string' && { term: 'Provides', fields: provides, remark: where },
      external === true && { term: 'External', remark: where },
      typeof override === 'string' && {
        term: 'Overrides',
        remark: `${override}, ${where}${overrideLabel ? `, for ${overrideLabel}` : ''}`,
      },
      usedOverridden === true && {
        term: 'Overridden',
        remark: overrideLabel ? `${where}, for ${overrideLabel}` : where,
      },
    ];
    return [...facts.filter((fact) => fact !== false), ...fromContext];
  }

  #graphs(uses: readonly JsonObject[]): string[] {
    return [...new Set(uses.flatMap(({ graph }) => this.#names.get(graph) ?? []))];
  }

  #applied({ directives = [] }: Annotated, ...names: string[]): JsonObject[] {
    return directives.flatMap((applied) => {
      const parsed = this.#parsed.get(applied) ?? {
        name: linkedName(this.#federation, directiveName(applied)),
        args: directiveArguments(applied),
      };
      this.#parsed.set(applied, parsed);
      return names.includes(parsed.name ?? '') ? [parsed.args] : [];
    });
  }
}
