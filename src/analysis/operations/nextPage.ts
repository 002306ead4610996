import type { FieldNode, ValueNode } from 'graphql';
import { isObject, tryParseJson } from '../../common/data/json';
import type { Member } from '../../schema/model';
import type { PickerSchema } from './applyTick';
import { fragmentsOf, operationNamed, tryParseDocument } from './documents';
import { enter, fieldOf, keyOf, levelOf, type Scope } from './selections';
import { addItem, applyEdits, locationOf } from './textEdits';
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

  /** A field that is selected twice must get the same arguments both times. */
  function withCursor(nodes: readonly FieldNode[], argument: Member, cursor: string): Call {
    const passedTo = (node: FieldNode | undefined): ValueNode | undefined =>
      node?.arguments?.find(({ name }) => name.value === 'after')?.value;
    const first = passedTo(nodes[0]);
    let name = first?.kind === 'Variable' ? first.name.value : 'after';
    let { query } = call;
    if (first?.kind !== 'Variable' && document) {
      while (query.includes(`$${name}`)) name += 'Cursor';
      const edits = nodes.map((node) => {
        const passed = passedTo(node);
        return passed
          ? { from: locationOf(passed).start, to: locationOf(passed).end, insert: `$${name}` }
          : addItem(node.arguments, locationOf(node.name).end, `after: $${name}`);
      });
      query = tidyDocument(applyEdits(query, edits), document, new Map([[name, argument]]));
    }
    return { ...call, query, variables: writeVariables(withEntry(values ?? {}, name, cursor)) };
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
          after,
          cursor,
        );
      queue.push(inner);
    }
  }
  return undefined;
}
