import {
  KnownFragmentNamesRule,
  LoneAnonymousOperationRule,
  MaxIntrospectionDepthRule,
  NoUndefinedVariablesRule,
  NoUnusedFragmentsRule,
  NoUnusedVariablesRule,
  OverlappingFieldsCanBeMergedRule,
  ProvidedRequiredArgumentsRule,
  ScalarLeafsRule,
  SingleFieldSubscriptionsRule,
  specifiedRules,
  UniqueOperationNamesRule,
  ValuesOfCorrectTypeRule,
  type ASTNode,
  type ExecutableDefinitionNode,
  type GraphQLSchema,
} from 'graphql';
import { addTo } from '../../common/data/addTo';
import { MAX_NESTING } from '../../common/errors/limits';
import { lastIndexUpTo } from '../../common/data/lastIndexUpTo';
import { deepFragments } from './deepFragments';
import { isCompiled } from './dialects';
import { findingAt, withUsers, type Finding, type Unit } from './documents';
import { hasHoleIn, isPlaceholder } from './holes';
import { runRules, type Violation } from './runRules';

/** These rules are about one request, and a project is many. */
const NOT_FOR_A_PROJECT = new Set<unknown>([
  LoneAnonymousOperationRule,
  UniqueOperationNamesRule,
  NoUnusedFragmentsRule,
  MaxIntrospectionDepthRule,
]);
/** No name can hold this mark, so it tells fragments of one name apart. */
const COPY_MARK = /·\d+/g;

const TOO_COMPLEX = `It repeats too many fields, or nests more than ${MAX_NESTING} fragments, to check that its fields can be merged. All else was checked.`;

export interface UnitError {
  readonly unit: Unit;
  readonly finding: Finding;
  /** Equal for one fault against two schemas, whose messages may suggest other names. */
  readonly key: string;
}

export interface Known {
  readonly clientNodes: ReadonlySet<ASTNode>;
  /** Fragments that exist, and have no unit. */
  readonly absentFragments: ReadonlySet<string>;
  /** The units that are known only in part. */
  readonly partial: ReadonlySet<Unit>;
}

/**
 * Validates all units as one document, so that a fragment is checked once, however many operations spread it.
 * As many errors as `suggestions` may name what was meant.
 */
export function validateUnits(
  units: readonly Unit[],
  schema: GraphQLSchema,
  known: Known,
  suggestions: number,
): { errors: UnitError[]; unchecked: Finding[] } {
  const byNode = new Map<ASTNode, Unit>(units.map((unit) => [unit.node, unit]));
  const bySource = new Map<unknown, Unit[]>();
  for (const unit of units) addTo(bySource, unit.node.loc?.source, unit);
  const unitOf = ({ loc }: ASTNode): Unit | undefined => {
    const own = bySource.get(loc?.source) ?? [];
    return own[lastIndexUpTo(own, loc?.start ?? 0, ({ node }) => node.loc?.start ?? 0)];
  };

  const isExcused = createExcuses(units, known, unitOf);
  const rules = specifiedRules.filter((rule) => !NOT_FOR_A_PROJECT.has(rule));
  const { deep, cycles } = deepFragments(units);
  const { violations, tooComplex } = runRules(schema, withUniqueNames(units), rules, { suggestions, deep });
  const errors = [...violations, ...cycles].flatMap((violation) => {
    const { error, rule, definition } = violation;
    const node = error.nodes?.[0] ?? definition;
    const owner = unitOf(node);
    const unit = byNode.get(definition) ?? owner;
    if (owner === undefined || unit === undefined || isExcused(violation, unit)) return [];
    const finding = findingAt(owner.document, node.loc?.start ?? 0, error.message.replace(COPY_MARK, ''));
    const places = (error.nodes ?? []).map(({ loc }) => loc?.start);
    return {
      unit,
      finding,
      key: [finding.file, finding.line, places, rules.indexOf(rule), unit.node.name?.value].join(),
    };
  });
  return {
    errors,
    unchecked: units
      .filter(
        ({ node, users }) =>
          tooComplex.has(node) || (deep.has(node) && ![...users].some((user) => deep.has(user.node))),
      )
      .map(({ node, document }) => findingAt(document, node.loc?.start ?? 0, TOO_COMPLEX)),
  };
}

/** Gives the function that tells whether a hole, a dialect or a missing fragment could explain a violation. */
function createExcuses(
  units: readonly Unit[],
  { clientNodes, absentFragments, partial }: Known,
  unitOf: (node: ASTNode) => Unit | undefined,
): (violation: Violation, unit: Unit) => boolean {
  const compiled = withUsers(units.filter(isCompiled));
  const holesOf = (node: ASTNode): Unit['holes'] => unitOf(node)?.holes ?? [];
  /** In its arguments, or anywhere in a value. */
  const hasHoleInHead = (node: ASTNode): boolean =>
    hasHoleIn(
      holesOf(node),
      node.loc?.start,
      ('selectionSet' in node && node.selectionSet?.loc?.start) || node.loc?.end,
    );
  const isBeforeHole = (node: ASTNode): boolean => {
    const next = node.loc?.endToken.next;
    return hasHoleIn(holesOf(node), next?.start, next?.end);
  };

  return ({ rule, error: { nodes = [] } }, unit) => {
    if (nodes.some((node) => clientNodes.has(node) || isPlaceholder(holesOf(node), node))) return true;
    switch (rule) {
      case KnownFragmentNamesRule:
        return nodes.some((node) => node.kind === 'Name' && (absentFragments.has(node.value) || hasHoleInHead(node)));
      case NoUnusedVariablesRule:
        return partial.has(unit) || compiled.has(unit);
      case NoUndefinedVariablesRule:
        return unit.holes.some(
          ({ start }) => start < (unit.node.selectionSet.loc?.start ?? 0) && start !== unit.node.name?.loc?.start,
        );
      case OverlappingFieldsCanBeMergedRule:
        // A compiler gives a fragment's arguments their values before it merges fields.
        return nodes.some(
          (node) =>
            hasHoleInHead(node) ||
            node.kind === 'FragmentSpread' ||
            (unitOf(node)?.node.kind === 'FragmentDefinition' && unitOf(node)?.node.variableDefinitions?.length),
        );
      case ProvidedRequiredArgumentsRule:
        return nodes.some(
          (node) =>
            (node.kind === 'Field' &&
              (node.arguments?.some((one) => isPlaceholder(holesOf(node), one)) ?? isBeforeHole(node))) ||
            (node.kind !== 'Field' && hasHoleInHead(node)),
        );
      case ScalarLeafsRule:
        return nodes.some((node) => node.kind === 'Field' && isBeforeHole(node));
      case ValuesOfCorrectTypeRule:
        // A provided fragment argument has a variable for its default.
        return nodes.some((node) => hasHoleInHead(node) || node.kind === 'Variable');
      case SingleFieldSubscriptionsRule:
        return partial.has(unit);
      default:
        return false;
    }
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
