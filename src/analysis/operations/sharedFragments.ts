import { print } from 'graphql';
import { addTo } from '../../common/data/addTo';
import { fragmentsOf, usedBy } from './documents';
import { type TextEdit, locationOf, replaceTokens, indentAt } from './textEdits';
import { type SelectionStep, keyOf } from './selections';
import {
  type DocumentNode,
  type OperationDefinitionNode,
  type FragmentSpreadNode,
  visit,
  type FragmentDefinitionNode,
  type SelectionSetNode,
} from 'graphql';

/** The edit that writes out the outermost spread, on a tick's path, through which `edits` would reach other places. */
export function copyOfSharedFragment(
  text: string,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  path: readonly SelectionStep[],
  edits: readonly TextEdit[],
): TextEdit | undefined {
  const fragments = fragmentsOf(document);
  const touched = [...fragments.values()].filter((fragment) =>
    edits.some(({ from }) => from > locationOf(fragment).start && from < locationOf(fragment).end),
  );
  if (touched.length === 0) return undefined;
  const spreads = new Map<string, FragmentSpreadNode[]>();
  visit(document, { FragmentSpread: (node) => void addTo(spreads, node.name.value, node) });

  for (const spread of spreadsAlong(operation, path, fragments)) {
    const fragment = fragments.get(spread.name.value);
    if (fragment === undefined || (spreads.get(spread.name.value)?.length ?? 0) < 2) continue;
    const inner = usedBy(document, fragment).fragments;
    if (!touched.some((one) => one === fragment || inner.has(one.name.value))) continue;

    const { typeCondition, selectionSet } = fragment;
    const copy = print({ kind: 'InlineFragment', typeCondition, selectionSet, directives: spread.directives });
    return replaceTokens(
      text,
      locationOf(spread),
      copy.replaceAll('\n', `\n${indentAt(text, locationOf(spread).start)}`),
    );
  }
  return undefined;
}

/** Outermost first. */
function spreadsAlong(
  operation: OperationDefinitionNode,
  path: readonly SelectionStep[],
  fragments: ReadonlyMap<string, FragmentDefinitionNode>,
): FragmentSpreadNode[] {
  const found: FragmentSpreadNode[] = [];
  let sets = new Set([operation.selectionSet]);
  for (const key of [...path.flatMap((step) => ('key' in step ? step.key : [])), undefined]) {
    const deeper = new Set<SelectionSetNode>();
    for (const { selections } of sets) {
      for (const node of selections) {
        if (node.kind === 'FragmentSpread') found.push(node);
        const inner = (node.kind === 'FragmentSpread' ? fragments.get(node.name.value) : node)?.selectionSet;
        if (inner !== undefined && node.kind !== 'Field') sets.add(inner);
        else if (inner !== undefined && node.kind === 'Field' && keyOf(node) === key) deeper.add(inner);
      }
    }
    sets = deeper;
  }
  return found;
}
