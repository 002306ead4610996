import {
  print,
  visit,
  type ASTNode,
  type ExecutableDefinitionNode,
  type FragmentSpreadNode,
  type ValueNode,
} from 'graphql';
import { usedBy } from '../operations/documents';
import type { Unit } from './documents';
import { isPlaceholder } from './holes';

/** The values of a fragment's own arguments. One that was not given has none. */
type Bindings = ReadonlyMap<string, ValueNode | undefined>;

const TYPENAME = { kind: 'Field', name: { kind: 'Name', value: '__typename' } } as const;

/**
 * An operation as a server takes it, with its fragments: fragment arguments have their values, and what
 * is the client's own is gone, along with the selections, fragments and variables that only it needed.
 */
export function runnableText(operation: Unit, clientNodes: ReadonlySet<ASTNode>): string {
  /** A fragment is written once for each set of values. It has no node if nothing is left of it. */
  const copies = new Map<Unit, Map<string, { name: string; node?: ExecutableDefinitionNode; isDone: boolean }>>();
  const names = new Set<string>();

  function spread(node: FragmentSpreadNode, target: Unit | undefined, given: Bindings): string | undefined {
    if (target === undefined) return undefined;
    const bindings = new Map(
      target.node.variableDefinitions?.map(({ variable: { name }, defaultValue }) => [
        name.value,
        given.get(name.value) ?? (defaultValue?.kind === ('Variable' as string) ? undefined : defaultValue),
      ]),
    );
    const key = Array.from(bindings.values(), (value) => value && print(value)).join();
    const known = copies.get(target) ?? new Map();
    copies.set(target, known);
    if (!known.has(key)) {
      let name = node.name.value.replace(/·\d+$/, '');
      while (names.size === names.add(name).size) name += '_';
      known.set(key, { name, isDone: false });
      known.set(key, { name, isDone: true, node: rewrite(target, bindings) });
    }
    const copy = known.get(key);
    return copy.isDone && copy.node ? copy.name : undefined;
  }

  function rewrite(unit: Unit, bindings: Bindings): ExecutableDefinitionNode | undefined {
    const entered: FragmentSpreadNode[] = [];
    const dropEmpty = {
      leave: (node: { selectionSet?: { selections: readonly unknown[] } }) =>
        node.selectionSet?.selections.length === 0 ? null : undefined,
    };
    const dropUnbound = {
      leave: ({ value }: { value?: unknown }) => (value === undefined || value === null ? null : undefined),
    };
    const rewritten = visit(unit.node, {
      Variable: { leave: ({ name }) => (bindings.has(name.value) ? (bindings.get(name.value) ?? null) : undefined) },
      Argument: dropUnbound,
      FragmentArgument: dropUnbound,
      ObjectField: dropUnbound,
      Field: {
        enter: (node) => (clientNodes.has(node) || isPlaceholder(unit.holes, node) ? null : undefined),
        ...dropEmpty,
      },
      InlineFragment: { enter: (node) => (clientNodes.has(node) ? null : undefined), ...dropEmpty },
      // Without its condition, an @include or a @skip cannot stay.
      Directive: {
        enter: (node) => (clientNodes.has(node) ? null : undefined),
        leave: ({ name, arguments: args }) =>
          /^(?:include|skip)$/.test(name.value) && !args?.length ? null : undefined,
      },
      FragmentSpread: {
        enter: (node) => (clientNodes.has(node) ? null : void entered.push(node)),
        leave(node) {
          const given = new Map(node.arguments?.map(({ name, value }) => [name.value, value]));
          const name = spread(node, unit.spreads.get(entered.pop() ?? node), given);
          return name === undefined ? null : { ...node, name: { ...node.name, value: name }, arguments: undefined };
        },
      },
      FragmentDefinition: { leave: (node) => ({ ...node, variableDefinitions: undefined }) },
    });
    return rewritten.selectionSet.selections.length > 0 ? rewritten : undefined;
  }

  const root = rewrite(operation, new Map()) ?? {
    ...operation.node,
    directives: [],
    selectionSet: { kind: 'SelectionSet', selections: [TYPENAME] },
  };
  const fragments = [...copies.values()]
    .flatMap((byValues) => [...byValues.values()])
    .flatMap(({ name, node }) =>
      node ? ({ ...node, name: { kind: 'Name', value: name } } as ExecutableDefinitionNode) : [],
    );
  const used = usedBy({ kind: 'Document', definitions: fragments }, root);
  const variableDefinitions = root.variableDefinitions?.filter(({ variable }) =>
    used.variables.has(variable.name.value),
  );
  const definitions = [
    { ...root, variableDefinitions },
    ...fragments.filter(({ name }) => used.fragments.has(name?.value ?? '')),
  ];
  return `${print({ kind: 'Document', definitions })}\n`;
}
