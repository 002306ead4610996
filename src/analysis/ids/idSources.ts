import { isGenerated } from '../../schema/helperTypes';
import type { Definition, Member } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import { isUsable } from '../examples/exampleValue';
import type { RouteStep } from '../graph/routes';
import type { TypeGraph } from '../graph/TypeGraph';
import { findCoordinate } from '../slice/findCoordinate';
import type { IdQueries } from './IdQueries';
import { holdsId, typeOfId } from './typeOfId';

export interface IdSource {
  /** From the argument down: `input.stateId`. */
  readonly path: string;
  readonly type: string;
  /** The query that lists or finds one. It is empty where each query needs such an ID first. */
  readonly steps: readonly RouteStep[];
}

/** Deeper inputs of a generated API reach every table. */
const DEEPEST_INPUT = 2;

/** For each input of a root field that is known to hold an ID: of what, and where to get one. */
export function idSources(graph: TypeGraph, queries: IdQueries, coordinate: string): IdSource[] {
  const { member: field } = findCoordinate(graph.schema, coordinate);
  if (field === undefined) return [];
  const within = (inputs: readonly Member[], path: readonly string[], holder?: Definition): IdSource[] =>
    inputs.filter(isUsable).flatMap((input) => {
      const type = holdsId(graph, input) && typeOfId(graph, { field, input, holder, depth: path.length });
      if (type) return { path: [...path, input.name].join('.'), type, steps: queries.bestFor(type, input, field) };
      const inner = graph.schema.definitions.get(namedType(input.type ?? ''));
      if (inner?.kind !== 'input' || path.length >= DEEPEST_INPUT || isFilter(inner)) return [];
      return within(inner.members, [...path, input.name], inner);
    });
  return within(field.args, []);
}

function isFilter(input: Definition): boolean {
  return isGenerated(input) && !/_(?:insert|set)_input$/.test(input.name);
}
