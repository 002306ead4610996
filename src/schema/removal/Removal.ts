import { once } from '../../common/async/once';
import { addTo } from '../../common/data/addTo';
import { directiveName } from '../builtIns';
import {
  byName,
  isRequired,
  type Annotated,
  type Definition,
  type Element,
  type Member,
  type Roots,
  type Schema,
} from '../model';
import { namedType } from '../typeRef';
import { withoutBrokenContracts } from './contracts';
import { defaultPruner } from './defaults';
import { namedInDirective } from './literals';

/** Why an element cannot stay once others have gone. */
export type Consequence = 'lacksItsType' | 'lacksRequiredInput' | 'isEmptied';

/** Elements that are to leave a schema, each with its cause, and all that cannot be valid without them. Its time follows the schema's size. */
export class Removal<Cause extends string> {
  readonly #schema: Schema;
  readonly #causes = new Map<Element, Cause | Consequence>();
  /** For a type that has lost some, how many members it has left. */
  readonly #left = new Map<Element, number>();

  readonly #index = once(() => {
    const owners = new Map<Element, Definition | Member>();
    const users = new Map<string, Member[]>();
    const unions = new Map<string, Definition[]>();
    const add = (owner: Definition | Member, members: readonly Member[]): void => {
      for (const member of members) {
        owners.set(member, owner);
        addTo(users, namedType(member.type ?? ''), member);
        add(member, member.args);
      }
    };
    for (const type of this.#schema.definitions.values()) {
      add(type, type.members);
      for (const name of type.unionMembers) addTo(unions, name, type);
    }
    return { owners, users, unions };
  });

  constructor(schema: Schema) {
    this.#schema = schema;
  }

  /** In the order in which they went. A member of what has gone is among them only if it has a cause of its own. */
  get causes(): ReadonlyMap<Element, Cause | Consequence> {
    return this.#causes;
  }

  has(element: Element | undefined): boolean {
    return element !== undefined && this.#causes.has(element);
  }

  /** `neverSent` are inputs that no client passes, so that what takes them stays even if they are required. */
  add(elements: Iterable<Element>, cause: Cause, neverSent: ReadonlySet<Element> = new Set()): void {
    const queue: Element[] = [];
    const remove = (element: Element, why: Cause | Consequence): void => {
      if (this.#causes.has(element)) return;
      this.#causes.set(element, why);
      queue.push(element);
    };
    const countDown = (type: Definition): void => {
      const left = (this.#left.get(type) ?? type.members.length + type.unionMembers.length) - 1;
      this.#left.set(type, left);
      if (left === 0 && type.kind !== 'directive') remove(type, 'isEmptied');
    };
    for (const element of elements) remove(element, cause);
    while (queue.length > 0) {
      const { owners, users, unions } = this.#index();
      for (const element of queue) {
        const owner = owners.get(element);
        if (owner === undefined) {
          for (const user of users.get(element.name) ?? []) remove(user, 'lacksItsType');
          for (const union of unions.get(element.name) ?? []) countDown(union);
          continue;
        }
        const isInput = !('kind' in owner) || owner.kind === 'input' || owner.kind === 'directive';
        if (isInput && isRequired(element as Member) && !neverSent.has(element)) remove(owner, 'lacksRequiredInput');
        if ('kind' in owner) countDown(owner);
      }
      queue.length = 0;
      for (const type of this.#endlessOneOfs()) remove(type, 'isEmptied');
    }
  }

  /** The schema without them. A default loses what has gone, and a type the interfaces that it no longer fulfils. */
  result(keepsDirective: (applied: string) => boolean = () => true): Schema {
    const schema = this.#schema;
    const { definitions } = schema;
    const isKept = (name: string): boolean => !this.has(definitions.get(name));
    const applies = (applied: string): boolean =>
      keepsDirective(applied) &&
      isKept(directiveName(applied)) &&
      !namedInDirective(definitions, applied).some(([owner, named]) => this.has(owner) || this.has(named));
    const known = new Map<string, boolean>();
    const directivesOf = ({ directives }: Annotated): readonly string[] | undefined => {
      const kept = directives?.filter(
        (applied) => known.get(applied) ?? known.set(applied, applies(applied)).get(applied),
      );
      return kept?.length ? kept : undefined;
    };
    // `@deprecated` may have arguments of the server's own, so its written form is checked like any applied directive.
    const formOf = ({ deprecationForm: form }: Element): Element['deprecationForm'] =>
      form && applies(form.text) ? form : undefined;
    const defaultOf = defaultPruner(definitions, (element) => this.has(element));
    const keptMember = (member: Member): Member => {
      const kept = {
        ...member,
        directives: directivesOf(member),
        deprecationForm: formOf(member),
        args: keptOf(member.args),
        defaultValue: defaultOf(member),
      };
      if (kept.defaultValue === member.defaultValue || !isRequired(kept)) return kept;
      // GraphQL lets nothing that is required be deprecated.
      return { ...kept, deprecation: undefined };
    };
    const keptOf = (members: readonly Member[]): readonly Member[] =>
      members.length === 0 ? members : members.filter((one) => !this.has(one)).map(keptMember);
    const kept = [...definitions.values()]
      .filter((type) => !this.has(type))
      .map((type) => ({
        ...type,
        directives: directivesOf(type),
        deprecationForm: formOf(type),
        members: keptOf(type.members),
        unionMembers: type.unionMembers.filter(isKept),
        interfaces: type.interfaces.filter(isKept),
      }));
    const keptRoots = (roots: Roots): Roots =>
      Object.fromEntries(Object.entries(roots).filter(([, name]) => isKept(name)));
    return {
      ...schema,
      roots: keptRoots(schema.roots),
      extendedRoots: schema.extendedRoots && keptRoots(schema.extendedRoots),
      directives: directivesOf(schema),
      definitions: withoutBrokenContracts(definitions, byName(kept)),
    };
  }

  /** The @oneOf types that have lost a field, and with it every way for a value to end. */
  #endlessOneOfs(): Definition[] {
    const { owners, users } = this.#index();
    const { definitions } = this.#schema;
    const endless = new Set<Element | undefined>(
      [...definitions.values()].filter((type) => type.isOneOf && !this.has(type)),
    );
    const isWayOut = (field: Member): boolean => !this.has(field) && !endless.has(definitions.get(field.type ?? ''));
    const ending = ([...endless] as Definition[]).filter(({ members }) => members.some(isWayOut));
    for (const type of ending) {
      if (!endless.delete(type)) continue;
      for (const user of users.get(type.name) ?? []) if (!this.has(user)) ending.push(owners.get(user) as Definition);
    }
    return ([...endless] as Definition[]).filter((type) => this.#left.has(type));
  }
}
