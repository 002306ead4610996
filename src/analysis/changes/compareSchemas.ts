import { gradeForClients } from './gradeForClients';
import { capitalize } from '../../common/text/wording';
import { sortSchema } from '../../printer/sortSchema';
import { isBuiltIn } from '../../schema/builtIns';
import { usedNames } from '../../schema/usedNames';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';
import { KIND_NAMES, MEMBER_NAMES } from '../../schema/kindNames';
import {
  byName,
  isRequired,
  OPERATIONS,
  type Annotated,
  type Definition,
  type Element,
  type Fact,
  type Kind,
  type Member,
  type Schema,
  type SchemaHead,
  hasFields,
  type TypeRef,
} from '../../schema/model';
import { isNonNull, itemType, namedType, nullable, UNKNOWN_TYPE } from '../../schema/typeRef';
import { once } from '../../common/async/once';
import { defaultMeanings } from './defaultMeaning';
import { DIRECTIVE_GROUPS, groupDirectives, ruleForDirectives } from './groupDirectives';
import type { Change, Rule } from './rules';

/** Every difference between two schemas, valid or not. A fact that either could not report is no difference. */
export function compareSchemas(before: Schema, after: Schema): Change[] {
  return (before.federation ?? after.federation)
    ? gradeForClients(before, after, listChanges)
    : listChanges(before, after);
}

function listChanges(before: Schema, after: Schema): Change[] {
  const comparison = new Comparison(before, after);
  // Sorting puts the changes in a readable order, and the keys of object defaults in one order.
  comparison.compareSchemas(sortSchema(before), sortSchema(after));
  const received = once(
    () =>
      new Set(
        [...after.definitions.values()]
          .filter(hasFields)
          .flatMap(({ members }) => members.map(({ type = '' }) => namedType(type))),
      ),
  );
  return comparison.changes.map((change) =>
    change.rule === 'enumValueAdded' && !received().has(change.coordinate.replace(/\.[^.]*$/, ''))
      ? { ...change, rule: 'inputValueAdded' }
      : change,
  );
}

/** The kind of what holds some members, or `field` for the arguments of one. */
type Holder = Kind | 'field';

class Comparison {
  readonly changes: Change[] = [];
  readonly #heads: readonly [before: SchemaHead, after: SchemaHead];
  readonly #unknown: ReadonlySet<Fact>;

  readonly #meanings: Readonly<Record<'before' | 'after', (input: Member) => string | undefined>>;

  constructor(before: Schema, after: Schema) {
    this.#heads = [before, after];
    this.#unknown = new Set([...before.unknownFacts, ...after.unknownFacts]);
    this.#meanings = { before: defaultMeanings(before), after: defaultMeanings(after) };
  }

  compareSchemas(before: Schema, after: Schema): void {
    for (const operation of OPERATIONS) {
      if (operation === 'subscription' && !this.#knows('subscription')) continue;
      const [from, to] = [before.roots[operation], after.roots[operation]];
      const rule = from === undefined ? 'added' : to === undefined ? 'rootRemoved' : 'rootChanged';
      this.#compareValues(rule, '', `${capitalize(operation)} root`, from, to);
    }
    this.#compareAnnotations(
      '',
      before,
      this.#knows('schemaDescription') ? after : { ...after, description: before.description },
    );

    const own = (schema: Schema): Definition[] =>
      [...schema.definitions.values()].filter(
        (one) => !isBuiltIn(one) && (!one.isRedefined || this.#knows('appliedDirectives')),
      );
    const used = new Map([before, after].map((schema) => [schema, once(() => usedNames(schema))]));
    // A server declares the scalars and directives that it brings itself, such as AWSDate, which its SDL only uses.
    const isImplied = ({ kind, name }: Definition, holder: Schema, other: Schema): boolean =>
      (kind === 'scalar' || kind === 'directive') &&
      holder.unknownFacts.includes('appliedDirectives') &&
      !other.definitions.has(name) &&
      used.get(other)?.().has(name) === true;
    for (const [old, next] of pair(own(before), own(after))) {
      const one = (old ?? next) as Definition;
      const noun = capitalize(KIND_NAMES[one.kind]);
      if (old && next) this.#compareDefinitions(old, next);
      else if (one.kind === 'directive' && this.#mayBeHidden(one, 'directiveDeprecation')) continue;
      else if (isImplied(one, old ? before : after, old ? after : before)) continue;
      else if (old)
        this.changes.push({
          rule: this.#ruleForGone(old, 'removed'),
          coordinate: one.name,
          what: `${noun} removed`,
          isGone: true,
        });
      else this.changes.push({ rule: 'added', coordinate: one.name, what: `${noun} added` });
    }
  }

  #compareDefinitions(old: Definition, next: Definition): void {
    const { name, kind } = next;
    this.#compareAnnotations(name, old, next);
    if (old.kind !== kind)
      return this.#compareValues('kindChanged', name, 'Kind', KIND_NAMES[old.kind], KIND_NAMES[kind]);
    if (this.#knows('directiveDeprecation')) this.#compareDeprecations(name, old, next);
    if (kind !== 'directive' || this.#knows('directiveArguments'))
      this.#compareMembers(name, kind, old.members, next.members);

    this.#compareNames(
      name,
      'Union member',
      old.unionMembers,
      next.unionMembers,
      'possibleTypeAdded',
      'possibleTypeRemoved',
    );
    if (kind === 'object' || this.#knows('interfaceHierarchy')) {
      this.#compareNames(
        name,
        'Interface',
        old.interfaces,
        next.interfaces,
        'possibleTypeAdded',
        'possibleTypeRemoved',
      );
    }
    if (this.#knows('directiveLocations'))
      this.#compareNames(name, 'Location', old.locations, next.locations, 'added', 'locationRemoved');
    if (this.#knows('oneOf')) {
      this.#compareValues(
        next.isOneOf ? 'oneOfAdded' : 'inputLooser',
        name,
        'Constraint',
        old.isOneOf ? '@oneOf' : undefined,
        next.isOneOf ? '@oneOf' : undefined,
      );
    }
    if (this.#knows('repeatable')) {
      const flag = (one: Definition): string | undefined => (one.isRepeatable ? 'repeatable' : undefined);
      this.#compareValues(next.isRepeatable ? 'inputLooser' : 'repeatableRemoved', name, 'Flag', flag(old), flag(next));
    }
    if (this.#knows('specifiedBy')) {
      const rule = old.specifiedBy && next.specifiedBy ? 'specifiedByChanged' : 'documented';
      this.#compareValues(rule, name, 'Specification', old.specifiedBy, next.specifiedBy);
    }
  }

  #compareMembers(owner: string, holder: Holder, before: readonly Member[], after: readonly Member[]): void {
    const areInputs = holder === 'input' || holder === 'directive' || holder === 'field';
    const noun = capitalize(holder === 'field' ? 'argument' : MEMBER_NAMES[holder]);
    for (const [old, next] of pair(before, after)) {
      const one = (old ?? next) as Member;
      const coordinate = holder === 'field' ? argumentCoordinate(owner, one.name) : memberCoordinate(owner, one.name);
      if (old && next) {
        this.#compareMember(coordinate, old, next, { areInputs });
      } else if (areInputs && this.#mayBeHidden(one, 'inputDeprecation')) {
        continue;
      } else if (old) {
        const rule = this.#ruleForGone(old, holder === 'enum' ? 'enumValueRemoved' : 'removed');
        this.changes.push({ rule, coordinate, what: `${noun} removed`, from: old.type, isGone: true });
      } else {
        this.changes.push({ rule: ruleForNew(one, holder), coordinate, what: `${noun} added`, to: one.type });
      }
    }
  }

  #compareMember(coordinate: string, old: Member, next: Member, { areInputs }: { areInputs: boolean }): void {
    const [from = '', to = ''] = [old.type, next.type];
    if (namedType(from) !== UNKNOWN_TYPE && namedType(to) !== UNKNOWN_TYPE) {
      const forInput = isSubtype(from, to) ? 'inputLooser' : 'inputChanged';
      const forOutput = isSubtype(to, from) ? 'outputStricter' : 'outputChanged';
      this.#compareValues(areInputs ? forInput : forOutput, coordinate, 'Type', from, to);
    }
    const defaultOf = (input: Member): string | undefined => input.defaultValue ?? input.unreadableDefault;
    if (defaultOf(old) !== defaultOf(next) && this.#meanings.before(old) !== this.#meanings.after(next)) {
      const forNew = isRequired(old) ? 'inputLooser' : 'defaultChanged';
      const rule =
        defaultOf(old) === undefined ? forNew : isRequired(next) ? 'requiredDefaultRemoved' : 'defaultChanged';
      this.#compareValues(rule, coordinate, 'Default', defaultOf(old), defaultOf(next));
    }
    this.#compareAnnotations(coordinate, old, next);
    if (!areInputs || this.#knows('inputDeprecation')) this.#compareDeprecations(coordinate, old, next);
    this.#compareMembers(coordinate, 'field', old.args, next.args);
  }

  #compareAnnotations(coordinate: string, old: Annotated, next: Annotated): void {
    if (this.#knows('descriptions'))
      this.#compareValues('documented', coordinate, 'Description', old.description, next.description);
    if (!this.#knows('appliedDirectives')) return;
    if (old.directives === undefined && next.directives === undefined) return;
    const [from, to] = [groupDirectives(old, this.#heads[0]), groupDirectives(next, this.#heads[1])];
    for (const group of DIRECTIVE_GROUPS)
      this.#compareValues(ruleForDirectives(group, !to.has(group)), coordinate, group, from.get(group), to.get(group));
  }

  #compareDeprecations(coordinate: string, old: Element, next: Element): void {
    const rule = old.deprecation === undefined ? 'deprecated' : 'documented';
    this.#compareValues(rule, coordinate, 'Deprecation', old.deprecation, next.deprecation);
  }

  #compareNames(
    coordinate: string,
    noun: string,
    before: readonly string[],
    after: readonly string[],
    added: Rule,
    removed: Rule,
  ): void {
    const [old, next] = [new Set(before), new Set(after)];
    for (const name of old) if (!next.has(name)) this.#compareValues(removed, coordinate, noun, name, undefined);
    for (const name of next) if (!old.has(name)) this.#compareValues(added, coordinate, noun, undefined, name);
  }

  #compareValues(rule: Rule, coordinate: string, noun: string, from: string | undefined, to: string | undefined): void {
    if (from === to) return;
    const verb = from === undefined ? 'added' : to === undefined ? 'removed' : 'changed';
    this.changes.push({ rule, coordinate, what: `${noun} ${verb}`, from, to });
  }

  #ruleForGone(old: Element, usual: Rule): Rule {
    return groupDirectives(old, this.#heads[0]).has('Inaccessibility') ? 'inaccessibleRemoved' : usual;
  }

  /** A server that cannot be asked for deprecated elements of this sort leaves them out altogether. */
  #mayBeHidden(element: Element, fact: Fact): boolean {
    return element.deprecation !== undefined && !this.#knows(fact);
  }

  #knows(fact: Fact): boolean {
    return !this.#unknown.has(fact);
  }
}

function ruleForNew(member: Member, holder: Holder): Rule {
  if (holder === 'enum') return 'enumValueAdded';
  if (holder === 'object' || holder === 'interface') return 'added';
  if (isRequired(member)) return 'requiredInputAdded';
  return holder === 'directive' ? 'added' : 'optionalInputAdded';
}

/** Whether every value of `narrow` is a value of `wide`. */
function isSubtype(narrow: TypeRef, wide: TypeRef): boolean {
  if (isNonNull(wide) && !isNonNull(narrow)) return false;
  const [narrowItem, wideItem] = [itemType(narrow), itemType(wide)];
  return narrowItem !== undefined && wideItem !== undefined
    ? isSubtype(narrowItem, wideItem)
    : nullable(narrow) === nullable(wide);
}

function pair<T extends Element>(before: readonly T[], after: readonly T[]): [T | undefined, T | undefined][] {
  if (before.length + after.length === 0) return [];
  const [old, next] = [byName(before), byName(after)];
  return Array.from(new Set([...old.keys(), ...next.keys()]), (name) => [old.get(name), next.get(name)]);
}
