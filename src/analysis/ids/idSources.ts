import { wordsOf } from '../../common/text/words';
import { isGenerated } from '../../schema/helperTypes';
import { findMember, isRequired, type Definition, type Member } from '../../schema/model';
import { itemType, namedType } from '../../schema/typeRef';
import { isUsable } from '../examples/exampleValue';
import type { RootField } from '../graph/rootFields';
import { routeMapOf, type RouteStep } from '../graph/routes';
import type { TypeGraph } from '../graph/TypeGraph';
import { findCoordinate } from '../slice/findCoordinate';
import { holdsId, typeOfId } from './typeOfId';

export interface IdSource {
  /** From the argument down: `input.stateId`. */
  readonly path: string;
  readonly type: string;
  /** The query that lists or finds one. It is empty where each query needs such an ID first. */
  readonly steps: readonly RouteStep[];
}

type RootFields = ReadonlyMap<string, readonly RootField[]>;

/** Deeper inputs of a generated API reach every table. */
const DEEPEST_INPUT = 2;

/** For each input of a root field that is known to hold an ID: of what, and where to get one. */
export function idSources(graph: TypeGraph, rootFields: RootFields, coordinate: string): IdSource[] {
  const { member: field } = findCoordinate(graph.schema, coordinate);
  if (field === undefined) return [];
  const within = (inputs: readonly Member[], path: readonly string[], holder?: Definition): IdSource[] =>
    inputs.filter(isUsable).flatMap((input) => {
      const type = holdsId(graph, input) && typeOfId(graph, { field, input, holder, depth: path.length });
      if (type)
        return { path: [...path, input.name].join('.'), type, steps: queryFor(graph, rootFields, type, input, field) };
      const inner = graph.schema.definitions.get(namedType(input.type ?? ''));
      if (inner?.kind !== 'input' || path.length >= DEEPEST_INPUT || isFilter(inner)) return [];
      return within(inner.members, [...path, input.name], inner);
    });
  return within(field.args, []);
}

function isFilter(input: Definition): boolean {
  return isGenerated(input) && !/_(?:insert|set)_input$/.test(input.name);
}

/** A root field that lists the type, or else its best route that lists it, or else one that finds it. None needs its ID, or is `asker` itself. */
function queryFor(
  graph: TypeGraph,
  rootFields: RootFields,
  type: string,
  input: Member,
  asker: Member,
): readonly RouteStep[] {
  const { schema, helpers } = graph;
  const fieldOf = ({ kind, owner, name }: RouteStep): Member[] => {
    const holder = kind === 'field' ? schema.definitions.get(owner) : undefined;
    return [holder && findMember(holder, name)].filter((one) => one !== undefined);
  };
  const direct = (rootFields.get(type) ?? [])
    .filter(({ operation }) => operation === 'query')
    .map(({ name }): RouteStep[] => [{ kind: 'field', owner: schema.roots.query ?? '', name }]);
  // `findTags { count tags }` is a list in a wrapper of the schema's own.
  const query = schema.definitions.get(schema.roots.query ?? '');
  const wrapped = (query?.members ?? []).flatMap(({ name, type: result = '' }) => {
    const wrapper =
      wordsOf(name).at(-1) === wordsOf(type).at(-1) ? schema.definitions.get(namedType(result)) : undefined;
    const list =
      wrapper &&
      !findMember(wrapper, 'id') &&
      wrapper.members.find((one) => namedType(itemType(one.type ?? '') ?? '') === type);
    const steps: RouteStep[] = list
      ? [
          { kind: 'field', owner: query?.name ?? '', name },
          { kind: 'field', owner: wrapper.name, name: list.name },
        ]
      : [];
    return [steps];
  });
  const routes = routeMapOf(schema)
    .routesTo(type)
    .filter(
      ({ operation, steps }) => operation === 'query' && steps.filter(({ kind }) => kind === 'fragment').length < 2,
    )
    // `nodes` and `edges.node` go without saying.
    .map(({ steps }) => steps.filter(({ kind, owner }) => kind !== 'field' || helpers.get(owner) !== 'list'));
  const ranked = [...direct, ...wrapped, ...routes].flatMap((steps) => {
    const fields = steps.flatMap(fieldOf);
    const last = fields.at(-1);
    if (
      last === undefined ||
      fields[0] === asker ||
      !fields.every((one) => isUsable(one) && namedType(one.type ?? '') !== 'Node')
    )
      return [];
    const isList = itemType(last.type ?? '') !== undefined || helpers.get(namedType(last.type ?? '')) === 'list';
    const ids = last.args.filter((one) => holdsId(graph, one));
    const needsId = isList
      ? ids.some(
          (one) =>
            isRequired(one) &&
            ['id', `${wordsOf(type).at(-1)} id`].includes(wordsOf(one.name.replace(/s$/, '')).slice(-2).join(' ')),
        )
      : ids.some(isRequired) || (ids.length > 0 && ids.length === last.args.length);
    const required = fields.flatMap(({ args }) => args.filter(isRequired)).length;
    // `viewer` gives just one, and `customers` is the list for a `customerId`.
    const narrowness = isList ? 0 : last.args.length > 0 ? 3 : 5;
    const isNamesake = wordsOf(input.name).includes(wordsOf(last.name).join(' '));
    return needsId ? [] : { steps, cost: 2 * steps.length + required / 2 + narrowness - Number(isNamesake) / 4 };
  });
  return ranked.toSorted((a, b) => a.cost - b.cost)[0]?.steps ?? [];
}
