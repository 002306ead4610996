import { isBuiltIn } from '../../schema/builtIns';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';
import { GATEWAY_TYPES } from '../../schema/federation';
import {
  findMember,
  hasFields,
  isRequired,
  OPERATIONS,
  rootOperation,
  type Definition,
  type Member,
  type Operation,
  type Schema,
} from '../../schema/model';
import { isPagination } from '../../schema/relay';
import { namedType } from '../../schema/typeRef';
import { indexPossibleTypes, type PossibleTypes } from './possibleTypes';

export interface RouteStep {
  readonly kind: 'field' | 'fragment' | 'argument' | 'inputField';
  /** The type that holds the member. For an argument, the coordinate of its field. */
  readonly owner: string;
  /** The member's name. For a fragment, the type's. */
  readonly name: string;
}

export interface Route {
  readonly operation: Operation;
  readonly steps: readonly RouteStep[];
}

const ROUTES_PER_TYPE = 4;

/** What makes a route one that a person would rather not use. A plain field costs 10. */
const COST = {
  field: 10,
  plumbing: 4,
  fragment: 9,
  /** From a type to its interface. A short way to a field that gives the interface itself comes first. */
  widening: 40,
  input: 2,
  requiredArgument: 1,
  /** `viewerLatestReview` gives the caller's own, where `reviews` gives any. */
  viewersOwn: 10,
  /** Narrowing `node(id:)`, or any other type that could be almost anything. */
  catchAll: 60,
  query: 0,
  mutation: 150,
  subscription: 160,
  deprecated: 300,
} as const;
const CATCH_ALL_SIZE = 20;

/** How much dearer than the best a route may be. The bound also keeps the check for loops short. */
const MAX_DETOUR = 400;

/** The end of a route. Routes share their beginnings, so a long chain of types takes linear space. */
interface Arrival {
  readonly type: string;
  readonly cost: number;
  readonly operation: Operation;
  readonly from?: Arrival;
  readonly step?: RouteStep;
  /** The last choice that a person would call one. `edges.node` and `nodes` share theirs. */
  readonly choice: number;
}

export function stepCoordinate({ kind, owner, name }: RouteStep): string {
  if (kind === 'fragment') return name;
  return kind === 'argument' ? argumentCoordinate(owner, name) : memberCoordinate(owner, name);
}

const routeMaps = new WeakMap<Schema, RouteMap>();

/** The pages and the slices of a schema share one, and so agree. */
export function routeMapOf(schema: Schema): RouteMap {
  const map = routeMaps.get(schema) ?? new RouteMap(schema, 'client');
  routeMaps.set(schema, map);
  return map;
}

/** The best few routes from the roots to every type, found in one sweep from cheapest to dearest. */
export class RouteMap {
  readonly #schema: Schema;
  readonly #caller: 'client' | 'gateway';
  readonly #possibleTypes: PossibleTypes;
  readonly #arrivals = new Map<string, Arrival[]>();
  /** Indexed by cost. Costs are small integers, so this serves as the priority queue. */
  readonly #queue: Arrival[][] = [];
  #choiceCount = 0;

  /** Only a gateway goes through `_entities` and `_service`. */
  constructor(schema: Schema, caller: 'client' | 'gateway') {
    this.#schema = schema;
    this.#caller = caller;
    this.#possibleTypes = indexPossibleTypes(schema);
    for (const operation of OPERATIONS) {
      const type = schema.roots[operation];
      if (type !== undefined)
        this.#queue[COST[operation]] = [{ type, cost: COST[operation], operation, choice: this.#newChoice() }];
    }
    for (let cost = 0; cost < this.#queue.length; cost += 1) {
      for (const arrival of this.#queue[cost] ?? []) if (this.#settle(arrival)) this.#expand(arrival);
      delete this.#queue[cost];
    }
  }

  routesTo(type: string): Route[] {
    return this.#arrivalsAt(type).map(routeOf);
  }

  /** The best route that ends in a field. */
  routeToField(type: string, field: string): Route | undefined {
    const [arrival] = this.#arrivalsAt(type);
    const definition = this.#schema.definitions.get(type);
    if (!arrival || !definition || !hasFields(definition) || !findMember(definition, field)) return undefined;
    return routeOf({ ...arrival, from: arrival, step: { kind: 'field', owner: type, name: field } });
  }

  unreachableTypes(): string[] {
    const isLost = (one: Definition): boolean =>
      one.kind !== 'directive' && !isBuiltIn(one) && this.#arrivalsAt(one.name).length === 0;
    return [...this.#schema.definitions.values()].filter(isLost).map(({ name }) => name);
  }

  /** An interface is also reached as a fragment on a type that implements it. */
  #arrivalsAt(type: string): readonly Arrival[] {
    const direct = this.#arrivals.get(type) ?? [];
    if (this.#schema.definitions.get(type)?.kind !== 'interface') return direct;
    const widened = (this.#possibleTypes.get(type) ?? [])
      .flatMap((name) => this.#arrivals.get(name)?.[0] ?? [])
      // A subscription selects one field, which rules out a fragment at its root.
      .filter(({ operation, step }) => (step === undefined ? operation !== 'subscription' : step.owner !== type))
      .map((from) => advance(from, { kind: 'fragment', owner: from.type, name: type }, type, COST.widening));
    return [...direct, ...widened].toSorted((a, b) => a.cost - b.cost).slice(0, ROUTES_PER_TYPE);
  }

  #settle(arrival: Arrival): boolean {
    const settled = this.#arrivals.get(arrival.type);
    if (settled === undefined) {
      this.#arrivals.set(arrival.type, [arrival]);
      return true;
    }
    const bestCost = settled[0]?.cost ?? 0;
    if (settled.length >= ROUTES_PER_TYPE || arrival.cost > bestCost + MAX_DETOUR) return false;
    if (settled.some(({ choice }) => choice === arrival.choice)) return false;
    for (let earlier = arrival.from; earlier && earlier.cost >= bestCost; earlier = earlier.from) {
      if (earlier.type === arrival.type) return false;
    }
    settled.push(arrival);
    return true;
  }

  #expand(from: Arrival): void {
    const definition = this.#schema.definitions.get(from.type);
    if (definition === undefined) return;
    const owner = definition.name;
    const possible = this.#possibleTypes.get(owner) ?? [];
    const narrowing = owner === 'Node' || possible.length > CATCH_ALL_SIZE ? COST.catchAll : COST.fragment;
    for (const name of possible) this.#enqueue(advance(from, { kind: 'fragment', owner, name }, name, narrowing));

    if (definition.kind === 'input') {
      for (const field of definition.members) this.#enqueue(toInput(from, 'inputField', owner, field));
    } else if (hasFields(definition)) {
      this.#expandFields(from, definition);
    }
  }

  #expandFields(from: Arrival, definition: Definition): void {
    const owner = definition.name;
    const isPassage = isPagination(definition);
    // `node` and `nodes` are one way in.
    const lookup = this.#newChoice();
    for (const field of definition.members) {
      const type = namedType(field.type ?? '');
      if (this.#caller === 'client' && GATEWAY_TYPES.has(type)) continue;
      const cost =
        (from.step !== undefined && /^viewer[A-Z]/.test(field.name) ? COST.viewersOwn : 0) +
        (isPassage ? COST.plumbing : COST.field) +
        deprecationCost(field) +
        field.args.filter(isRequired).length * COST.requiredArgument;
      const choice = isPassage ? from.choice : type === 'Node' ? lookup : this.#newChoice();
      const arrival = advance(from, { kind: 'field', owner, name: field.name }, type, cost, choice);
      this.#enqueue(arrival);
      // An argument's route stops at its field, so the field's own type is not on the way.
      for (const argument of field.args) {
        this.#enqueue(toInput({ ...arrival, type: '' }, 'argument', memberCoordinate(owner, field.name), argument));
      }
    }
  }

  #newChoice(): number {
    return (this.#choiceCount += 1);
  }

  #enqueue(arrival: Arrival): void {
    const isFull = (this.#arrivals.get(arrival.type)?.length ?? 0) >= ROUTES_PER_TYPE;
    if (isFull || rootOperation(this.#schema.roots, arrival.type) !== undefined) return;
    (this.#queue[arrival.cost] ??= []).push(arrival);
  }
}

function advance(from: Arrival, step: RouteStep, type: string, cost: number, choice: number = from.choice): Arrival {
  return { type, cost: from.cost + cost, operation: from.operation, from, step, choice };
}

function toInput(from: Arrival, kind: RouteStep['kind'], owner: string, input: Member): Arrival {
  return advance(
    from,
    { kind, owner, name: input.name },
    namedType(input.type ?? ''),
    COST.input + deprecationCost(input),
  );
}

function deprecationCost(member: Member): number {
  return member.deprecation === undefined ? 0 : COST.deprecated;
}

function routeOf(arrival: Arrival): Route {
  const steps: RouteStep[] = [];
  for (let link: Arrival | undefined = arrival; link?.step !== undefined; link = link.from) steps.push(link.step);
  return { operation: arrival.operation, steps: steps.toReversed() };
}
