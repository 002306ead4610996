import { addTo } from '../../common/data/addTo';
import { wordsOf } from '../../common/text/words';
import { byName, findMember, isRequired, type Member } from '../../schema/model';
import { itemType, namedType } from '../../schema/typeRef';
import { isUsable } from '../examples/exampleValue';
import type { RootField } from '../graph/rootFields';
import { routeMapOf, type RouteStep } from '../graph/routes';
import type { TypeGraph } from '../graph/TypeGraph';
import { holdsId } from './typeOfId';

type Steps = readonly RouteStep[];

/** Finds the query that gives the IDs of a type. A site asks for each of its operations, so the answers are kept. */
export class IdQueries {
  readonly #graph: TypeGraph;
  readonly #rootFields: ReadonlyMap<string, readonly RootField[]>;
  readonly #root: string;
  readonly #queries: ReadonlyMap<string, Member>;
  readonly #byLastWord = new Map<string | undefined, Member[]>();
  readonly #ranked = new Map<string, readonly Steps[]>();

  constructor(graph: TypeGraph, rootFields: ReadonlyMap<string, readonly RootField[]>) {
    this.#graph = graph;
    this.#rootFields = rootFields;
    this.#root = graph.schema.roots.query ?? '';
    this.#queries = byName(graph.schema.definitions.get(this.#root)?.members ?? []);
    for (const query of this.#queries.values()) addTo(this.#byLastWord, wordsOf(query.name).at(-1), query);
  }

  /** A root field that lists the type, or else its best route that lists it, or else one that finds it. None needs its ID, or is `asker` itself. */
  bestFor(type: string, input: Member, asker: Member): Steps {
    const key = `${type} ${input.name}`;
    const ranked =
      this.#ranked.get(key) ??
      this.#candidates(type)
        .map((steps) => ({ steps, cost: this.#costOf(steps, type, input) }))
        .filter(({ cost }) => cost < Infinity)
        .toSorted((a, b) => a.cost - b.cost)
        .map(({ steps }) => steps);
    this.#ranked.set(key, ranked);
    return ranked.find((steps) => this.#fieldsOf(steps)[0] !== asker) ?? [];
  }

  #candidates(type: string): Steps[] {
    const { schema, helpers } = this.#graph;
    const start = (name: string): RouteStep => ({ kind: 'field', owner: this.#root, name });
    const direct = (this.#rootFields.get(type) ?? [])
      .filter(({ operation }) => operation === 'query')
      .map(({ name }) => [start(name)]);
    // `findTags { count tags }` is a list in a wrapper of the schema's own.
    const wrapped = (this.#byLastWord.get(wordsOf(type).at(-1)) ?? []).flatMap(
      ({ name, type: result = '' }): Steps[] => {
        const wrapper = schema.definitions.get(namedType(result));
        const list =
          wrapper &&
          !findMember(wrapper, 'id') &&
          wrapper.members.find((one) => namedType(itemType(one.type ?? '') ?? '') === type);
        return list ? [[start(name), { kind: 'field', owner: wrapper.name, name: list.name }]] : [];
      },
    );
    const routes = routeMapOf(schema)
      .routesTo(type)
      .filter(
        ({ operation, steps }) => operation === 'query' && steps.filter(({ kind }) => kind === 'fragment').length < 2,
      )
      // `nodes` and `edges.node` go without saying.
      .map(({ steps }) => steps.filter(({ kind, owner }) => kind !== 'field' || helpers.get(owner) !== 'list'));
    return [...direct, ...wrapped, ...routes];
  }

  /** Infinite for a query that is of no use. */
  #costOf(steps: Steps, type: string, input: Member): number {
    const fields = this.#fieldsOf(steps);
    const last = fields.at(-1);
    if (last === undefined || !fields.every((one) => isUsable(one) && namedType(one.type ?? '') !== 'Node'))
      return Infinity;
    const isList =
      itemType(last.type ?? '') !== undefined || this.#graph.helpers.get(namedType(last.type ?? '')) === 'list';
    const ids = last.args.filter((one) => holdsId(this.#graph, one));
    const isOwnId = ({ name }: Member): boolean =>
      ['id', `${wordsOf(type).at(-1)} id`].includes(wordsOf(name.replace(/s$/, '')).slice(-2).join(' '));
    const needsId = isList
      ? ids.some((one) => isRequired(one) && isOwnId(one))
      : ids.some(isRequired) || (ids.length > 0 && ids.length === last.args.length);
    const required = fields.flatMap(({ args }) => args.filter(isRequired)).length;
    // `viewer` gives just one, and `customers` is the list for a `customerId`.
    const narrowness = isList ? 0 : last.args.length > 0 ? 3 : 5;
    const isNamesake = wordsOf(input.name).includes(wordsOf(last.name).join(' '));
    return needsId ? Infinity : 2 * steps.length + required / 2 + narrowness - Number(isNamesake) / 4;
  }

  #fieldsOf(steps: Steps): Member[] {
    return steps.flatMap(({ kind, owner, name }) => {
      const holder = kind === 'field' ? this.#graph.schema.definitions.get(owner) : undefined;
      return (holder && (owner === this.#root ? this.#queries.get(name) : findMember(holder, name))) ?? [];
    });
  }
}
