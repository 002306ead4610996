import type { FieldNode } from 'graphql';
import { isObject, tryParseJson } from '../../common/data/json';
import type { Member } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { PickerSchema } from './applyTick';
import { fragmentsOf, operationNamed, tryParseDocument } from './documents';
import { fieldOf, keyOf, levelOf, type Scope } from './selections';
import { addItem, applyEdits, locationOf } from './textEdits';
import { tidyDocument } from './tidyDocument';
import { readVariables, withEntry, writeVariables } from './variablesForm';

interface Call {
  readonly query: string;
  readonly variables: string;
  readonly operationName?: string;
}

/**
 * The query for the page after a response's `data`. It pages the outermost connection that has more, and
 * none inside a list, where each item would need a cursor of its own. Nothing if there is no such page.
 */
export function nextPage(call: Call, data: string, { roots, lookup }: PickerSchema): Call | undefined {
  const document = data.includes('"endCursor"') ? tryParseDocument(call.query) : undefined;
  const operation = document && operationNamed(document, call.operationName);
  const values = readVariables(call.variables);
  if (document === undefined || operation?.operation !== 'query' || values === undefined) return undefined;
  const context = { lookup, fragments: fragmentsOf(document) };

  function withCursor(node: FieldNode, argument: Member, cursor: string): Call | undefined {
    const passed = node.arguments?.find(({ name }) => name.value === 'after')?.value;
    let name = passed?.kind === 'Variable' ? passed.name.value : 'after';
    let { query } = call;
    if (passed?.kind !== 'Variable' && document) {
      while (query.includes(`$${name}`)) name += 'Cursor';
      const edit = passed
        ? { from: locationOf(passed).start, to: locationOf(passed).end, insert: `$${name}` }
        : addItem(node.arguments, locationOf(node.name).end, `after: $${name}`);
      query = tidyDocument(applyEdits(query, [edit]), document, new Map([[name, argument]]));
    }
    return { ...call, query, variables: writeVariables(withEntry(values ?? {}, name, cursor)) };
  }

  const queue: [Scope, unknown][] = [[{ set: operation.selectionSet, type: roots.query ?? '' }, tryParseJson(data)]];
  for (const [scope, parent] of queue) {
    for (const { node, type } of levelOf([scope], context, true).fields) {
      const [field, value] = [fieldOf(lookup, type, node.name.value), isObject(parent) && parent[keyOf(node)]];
      if (field === undefined || node.selectionSet === undefined || !isObject(value)) continue;
      const { hasNextPage, endCursor } = isObject(value.pageInfo)
        ? value.pageInfo
        : { hasNextPage: false, endCursor: null };
      const after = field.args.find(({ name }) => name === 'after');
      if (after && hasNextPage === true && typeof endCursor === 'string') return withCursor(node, after, endCursor);
      queue.push([{ set: node.selectionSet, type: namedType(field.type ?? '') }, value]);
    }
  }
  return undefined;
}
