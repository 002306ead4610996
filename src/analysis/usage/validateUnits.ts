import { runRules } from './runRules';
import { type Unit, type Finding, findingAt } from './documents';
import type { GraphQLSchema } from 'graphql';
import {
  LoneAnonymousOperationRule,
  MaxIntrospectionDepthRule,
  NoUnusedFragmentsRule,
  NoUnusedVariablesRule,
  OverlappingFieldsCanBeMergedRule,
  specifiedRules,
  UniqueOperationNamesRule,
  type ASTNode,
  type ExecutableDefinitionNode,
} from 'graphql';

/** These are about one request, and a project is many. */
const NOT_FOR_A_PROJECT = new Set<unknown>([
  LoneAnonymousOperationRule,
  UniqueOperationNamesRule,
  NoUnusedFragmentsRule,
  MaxIntrospectionDepthRule,
]);
/** Relay's compiler drops unused variables, and gives a fragment's arguments their values before fields are merged. */
const NOT_FOR_RELAY = new Set<unknown>([NoUnusedVariablesRule, OverlappingFieldsCanBeMergedRule]);
const RELAY = /@(?:argumentDefinitions|arguments|refetchable)\b/;
/** No name can hold it, so it tells fragments of one name apart. */
const COPY_MARK = /·\d+/g;

const TOO_COMPLEX = 'It repeats too many fields to check that they can be merged. All else was checked.';

interface Known {
  readonly clientNodes: ReadonlySet<ASTNode>;
  /** Fragments that exist, and could not be read. */
  readonly unreadFragments: ReadonlySet<string>;
}

/** Validates all units as one document, so that a fragment is checked once, however many operations spread it. */
export function validateUnits(
  units: readonly Unit[],
  schema: GraphQLSchema,
  { clientNodes, unreadFragments }: Known,
): { errors: Finding[]; unchecked: Finding[] } {
  const origins = new Map(units.map(({ node, origin }) => [node.loc?.source, origin]));
  const isRelay = units.some(({ origin }) => RELAY.test(origin.text));
  const rules = specifiedRules.filter((rule) => !NOT_FOR_A_PROJECT.has(rule) && !(isRelay && NOT_FOR_RELAY.has(rule)));
  const { errors: all, tooComplex } = runRules(schema, withUniqueNames(units), rules);

  // A fragment that could not be read may be what uses a variable.
  const hasGap = new Set(
    units.filter(({ origin }) => [...unreadFragments].some((name) => origin.text.includes(`...${name}`))),
  );
  for (const unit of hasGap) for (const user of unit.users) hasGap.add(user);
  const unsure = new Set<ASTNode>([...hasGap].flatMap(({ node }) => node.variableDefinitions ?? []));

  const errors = all.filter(
    ({ nodes = [] }) =>
      !nodes.some((node) => clientNodes.has(node)) &&
      !nodes.every((node) => unsure.has(node) || (node.kind === 'Name' && unreadFragments.has(node.value))),
  );
  const findings = errors.flatMap(({ message, nodes = [] }) => {
    const [node] = nodes;
    const origin = origins.get(node?.loc?.source);
    return origin ? findingAt(origin, node?.loc?.start ?? 0, message.replace(COPY_MARK, '')) : [];
  });
  return {
    errors: [...new Map(findings.map((one) => [JSON.stringify(one), one])).values()],
    unchecked: units
      .filter(({ node }) => tooComplex.has(node))
      .map(({ node, origin }) => findingAt(origin, node.loc?.start ?? 0, TOO_COMPLEX)),
  };
}

/** The nodes were parsed for this alone, so their names are changed in place. */
function withUniqueNames(units: readonly Unit[]): ExecutableDefinitionNode[] {
  const taken = new Set<string>();
  for (const { node } of units) {
    if (node.kind !== 'FragmentDefinition') continue;
    if (taken.has(node.name.value)) Object.assign(node.name, { value: `${node.name.value}·${taken.size}` });
    taken.add(node.name.value);
  }
  for (const { spreads } of units)
    for (const [spread, { node }] of spreads) Object.assign(spread.name, { value: node.name?.value });
  return units.map(({ node }) => node);
}
