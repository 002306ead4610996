import type { ArgumentNode, ASTNode, FieldNode } from 'graphql';
import { isObject, tryParseJson } from '../../common/data/json';
import type { Member } from '../../schema/model';
import type { PickerSchema } from './applyTick';
import { fragmentsOf, operationNamed, tryParseDocument } from './documents';
import { enter, fieldOf, keyOf, levelOf, type Scope } from './selections';
import { addItem, applyEdits, locationOf, type TextEdit } from './textEdits';
import { tidyDocument } from './tidyDocument';
import { readVariables, withEntry, writeVariables } from './variablesForm';

interface Call {
  readonly query: string;
  readonly variables: string;
  readonly operationName?: string;
}

type Selected = readonly [scopes: readonly Scope[], value: unknown];

/**
 * The query for the page after a response's `data`. It pages the outermost connection that has more, and
 * none inside a list, where each item would need a cursor of its own. Nothing if there is no such page.
 */
export function nextPage(call: Call, data: string, { roots, lookup }: PickerSchema): Call | undefined {
  const document = call.query.includes('endCursor') ? tryParseDocument(call.query) : undefined;
  const operation = document && operationNamed(document, call.operationName);
  const values = readVariables(call.variables);
  if (document === undefined || operation?.operation !== 'query' || values === undefined) return undefined;
  const context = { lookup, fragments: fragmentsOf(document) };

  /** A field that is selected twice must get the same arguments both times. What pages backwards goes, or the page would be empty. */
  function withCursor(nodes: readonly FieldNode[], field: Member, after: Member, cursor: string): Call {
    const passed = (node: FieldNode | undefined, wanted: string): ArgumentNode | undefined =>
      node?.arguments?.find(({ name }) => name.value === wanted);
    const isSet = (argument: ArgumentNode | undefined): argument is ArgumentNode => {
      const { value } = argument ?? {};
      if (value?.kind !== 'Variable') return value !== undefined && value.kind !== 'NullValue';
      const declared = operation?.variableDefinitions?.find(({ variable }) => variable.name.value === value.name.value);
      return (values?.[value.name.value] ?? declared?.defaultValue ?? null) !== null;
    };
    const given = passed(nodes[0], 'after')?.value;
    let name = given?.kind === 'Variable' ? given.name.value : 'after';
    if (given?.kind !== 'Variable') while (call.query.includes(`$${name}`)) name += 'Cursor';
    const edits = nodes.flatMap((node): TextEdit[] => {
      const size = [passed(node, 'first'), passed(node, 'last')].find(isSet);
      const turnsRound = size?.name.value === 'last' && field.args.some((one) => one.name === 'first');
      const isKept = (one: ArgumentNode): boolean =>
        one.name.value === 'before' || one.name.value === 'last'
          ? !isSet(one) || (one === size && !turnsRound)
          : !(turnsRound && one.name.value === 'first');
      const all = node.arguments ?? [];
      if (given?.kind === 'Variable' && all.every(isKept)) return [];
      const textOf = (part: ASTNode): string => call.query.slice(locationOf(part).start, locationOf(part).end);
      const list = [
        ...(turnsRound ? [`first: ${textOf(size.value)}`] : []),
        ...all.filter((one) => isKept(one) && one.name.value !== 'after').map(textOf),
        `after: $${name}`,
      ].join(', ');
      const [start, end] = [all[0], all.at(-1)];
      return [
        start && end
          ? { from: locationOf(start).start, to: locationOf(end).end, insert: list }
          : addItem([], locationOf(node.name).end, list),
      ];
    });
    const query =
      document && edits.length > 0
        ? tidyDocument(applyEdits(call.query, edits), document, new Map([[name, after]]))
        : call.query;
    const [used, stillUsed] = [new Set(call.query.match(/\$\w+/g)), new Set(query.match(/\$\w+/g))];
    const kept = Object.fromEntries(
      Object.entries(values ?? {}).filter(([key]) => !used.has(`$${key}`) || stillUsed.has(`$${key}`)),
    );
    return { ...call, query, variables: writeVariables(withEntry(kept, name, cursor)) };
  }

  /** A field's sets and its value in the response, whatever its alias. */
  function select([scopes, parent]: Selected, name: string): Selected {
    const level = levelOf(scopes, context, true);
    const node = level.fields.find((one) => one.node.name.value === name)?.node;
    return node && isObject(parent)
      ? [enter(level, { key: keyOf(node), field: name }, context), parent[keyOf(node)]]
      : [[], undefined];
  }

  const queue: Selected[] = [[[{ set: operation.selectionSet, type: roots.query ?? '' }], tryParseJson(data)]];
  for (const [scopes, parent] of queue) {
    const level = levelOf(scopes, context, true);
    for (const [key, value] of Object.entries(isObject(parent) ? parent : {})) {
      const found = level.fields.filter(({ node }) => keyOf(node) === key);
      const field = found[0] && fieldOf(lookup, found[0].type, found[0].node.name.value);
      if (field === undefined || !isObject(value)) continue;
      const inner: Selected = [enter(level, { key, field: field.name }, context), value];
      const pageInfo = select(inner, 'pageInfo');
      const [[, hasNextPage], [, cursor]] = [select(pageInfo, 'hasNextPage'), select(pageInfo, 'endCursor')];
      const after = field.args.find(({ name }) => name === 'after');
      if (after && hasNextPage === true && typeof cursor === 'string')
        return withCursor(
          found.map(({ node }) => node),
          field,
          after,
          cursor,
        );
      queue.push(inner);
    }
  }
  return undefined;
}
