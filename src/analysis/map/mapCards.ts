import type { Member, Schema } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { SubgraphFilter } from '../federation/subgraphFilter';
import type { PossibleTypes } from '../graph/possibleTypes';
import type { TypeGraph } from '../graph/TypeGraph';
import { cardOf, type Card } from './cards';

export interface MapRequest {
  /** Edges are followed from the first, so those end up on the left. */
  readonly types: readonly string[];
  /** Cards that show all their rows. */
  readonly expanded: readonly string[];
  readonly showsInputs: boolean;
  readonly subgraph?: string;
}

const MOST_CARDS = 150;
const MOST_INPUTS = 40;
const ROWS = { small: 12, large: 6 };

/** Cards for the requested types, with an edge from each field to its type. */
export function mapCards(
  graph: TypeGraph,
  possibleTypes: PossibleTypes,
  request: MapRequest,
  isIncluded?: SubgraphFilter,
): Card[] {
  const { definitions } = graph.schema;
  const asked = request.types.filter((name) => definitions.has(name)).slice(0, MOST_CARDS);
  const mostRows = definitions.size > 100 ? ROWS.large : ROWS.small;
  const cardsOf = (drawn: ReadonlySet<string>): Card[] =>
    [...drawn]
      .flatMap((name) => definitions.get(name) ?? [])
      .map((definition) => {
        const implementers = definition.kind === 'interface' ? (possibleTypes.get(definition.name) ?? []) : [];
        const members = definition.members.filter((member) => isIncluded?.(definition, member) ?? true);
        return cardOf(
          graph,
          { ...definition, members },
          {
            drawn,
            implementers,
            mostRows: definition.name === graph.schema.roots.query ? ROWS.small : mostRows,
            isExpanded: request.expanded.includes(definition.name),
          },
        );
      });
  const plain = cardsOf(new Set(asked));
  return request.showsInputs ? cardsOf(new Set([...asked, ...inputsOf(plain, graph.schema)])) : plain;
}

/** The input types of the rows on show, and then those inside them. */
function inputsOf(cards: readonly Card[], { definitions }: Schema): string[] {
  const inputs = (members: readonly Member[]): string[] =>
    members.map(({ type = '' }) => namedType(type)).filter((name) => definitions.get(name)?.kind === 'input');
  const found = new Set(
    cards.flatMap(({ name, rows }) =>
      (definitions.get(name)?.members ?? [])
        .filter((field) => rows.some(({ label }) => label === field.name))
        .flatMap(({ args }) => inputs(args)),
    ),
  );
  for (const name of found)
    if (found.size < MOST_INPUTS) for (const inner of inputs(definitions.get(name)?.members ?? [])) found.add(inner);
  return [...found].slice(0, MOST_INPUTS);
}
