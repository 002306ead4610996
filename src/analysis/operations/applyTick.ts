import { PAGE_SIZE, pageSizeOf } from '../examples/exampleOperation';
import { copyOfSharedFragment } from './sharedFragments';
import { visit, type DocumentNode, type OperationDefinitionNode } from 'graphql';
import { capitalize } from '../../common/text/wording';
import type { Lookup } from '../../schema/listedType';
import { isRequired, type Member, type Operation, type Roots } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import { block, pagingFields } from '../examples/exampleSelection';
import { fragmentsOf, operationsOf, tryParseDocument } from './documents';
import {
  enter,
  fieldOf,
  isCompositeType,
  keyOf,
  levelOf,
  type Context,
  type Level,
  type Scope,
  type SelectionStep,
} from './selections';
import { addItem, addSelections, applyEdits, locationOf, removeItem, replaceTokens, type TextEdit } from './textEdits';
import { keywordEnd, tidyDocument } from './tidyDocument';

/** Only fragments that spread each other need more. */
const MOST_COPIES = 30;

export interface Tick {
  readonly root: Operation;
  /** The steps to the level that holds what is ticked. */
  readonly path: readonly SelectionStep[];
  /** Fields or type conditions of that level. */
  readonly targets: readonly SelectionStep[];
  /** With a name, the tick is for that argument of the one target. */
  readonly argument?: string;
  readonly isOn: boolean;
}

export interface Ticked {
  readonly query: string;
  readonly operationName?: string;
  /** The arguments that got new variables, by those variables' names. */
  readonly added: ReadonlyMap<string, Member>;
  readonly removed: readonly string[];
}

export interface PickerSchema {
  readonly roots: Roots;
  readonly lookup: Lookup;
}

/** The operation that the picker shows for a root: the chosen one, or else the first of that kind. */
export function pickedOperation(
  document: DocumentNode,
  root: Operation,
  name: string | undefined,
): OperationDefinitionNode | undefined {
  const ofKind = operationsOf(document).filter(({ operation }) => operation === root);
  return ofKind.find((node) => node.name?.value === name) ?? ofKind[0];
}

/** Edits only the part of the text that a tick is about. Gives nothing while the text does not parse. */
export function applyTick(
  text: string,
  operationName: string | undefined,
  tick: Tick,
  schema: PickerSchema,
): Ticked | undefined {
  const document = tryParseDocument(text);
  if (document === undefined) return undefined;
  const operation = pickedOperation(document, tick.root, operationName);
  const { edited, editor } = editInPlace(text, document, operationName, tick, schema);
  const query = tidyDocument(edited, document, editor.added);
  const after = tryParseDocument(query);
  if (after === undefined) return undefined;
  const remaining = variableNames(after);
  return {
    query,
    operationName: operation ? operation.name?.value : operationsOf(after).at(-1)?.name?.value,
    added: editor.added,
    removed: [...variableNames(document)].filter((name) => !remaining.has(name)),
  };
}

/** An edit inside a shared fragment would change its other places, so this place first gets a copy of the fragment. */
function editInPlace(
  text: string,
  document: DocumentNode,
  operationName: string | undefined,
  tick: Tick,
  schema: PickerSchema,
  copies: number = 0,
): { edited: string; editor: TickEditor } {
  const editor = new TickEditor(text, document, tick, schema);
  const operation = pickedOperation(document, tick.root, operationName);
  const edits = operation ? editor.edit(operation) : editor.addOperation();
  const copy =
    operation && copies < MOST_COPIES ? copyOfSharedFragment(text, document, operation, tick.path, edits) : undefined;
  const unshared = copy && applyEdits(text, [copy]);
  const next = unshared && tryParseDocument(unshared);
  return unshared && next
    ? editInPlace(unshared, next, operationName, tick, schema, copies + 1)
    : { edited: applyEdits(text, edits), editor };
}

class TickEditor {
  readonly added = new Map<string, Member>();
  readonly #text: string;
  readonly #document: DocumentNode;
  readonly #tick: Tick;
  readonly #context: Context;
  readonly #rootType: string;
  readonly #taken: Set<string>;

  constructor(text: string, document: DocumentNode, tick: Tick, { roots, lookup }: PickerSchema) {
    this.#text = text;
    this.#document = document;
    this.#tick = tick;
    this.#context = { lookup, fragments: fragmentsOf(document) };
    this.#rootType = roots[tick.root] ?? '';
    this.#taken = variableNames(document);
  }

  /** An anonymous operation must be alone, so both get names. */
  addOperation(): TextEdit[] {
    const { root, path, isOn } = this.#tick;
    if (!isOn) return [];
    const others = operationsOf(this.#document);
    const names = new Set(others.flatMap(({ name }) => name?.value ?? []));
    const naming = others
      .filter(({ name }) => name === undefined)
      .map((other): TextEdit => {
        const isShorthand = locationOf(other).startToken.kind === '{';
        const at = isShorthand ? locationOf(other).start : keywordEnd(other);
        const name = freshName(`My${capitalize(other.operation)}`, names);
        return { from: at, to: at, insert: isShorthand ? `query ${name} ` : ` ${name}` };
      });
    const lines = block(`${root} ${freshName(`My${capitalize(root)}`, names)}`, this.#write(path, this.#rootType, []));
    const { length } = this.#text;
    return [
      ...naming,
      {
        from: length,
        to: length,
        insert: `${/(?:^|\n)$/.test(this.#text) ? '' : '\n'}${others.length > 0 ? '\n' : ''}${lines.join('\n')}\n`,
      },
    ];
  }

  edit(operation: OperationDefinitionNode): TextEdit[] {
    const { path, targets, argument, isOn, root } = this.#tick;
    let scopes: readonly Scope[] = [{ set: operation.selectionSet, type: this.#rootType }];
    // Every set that answers at the same place, whatever its fragment. A key must mean one thing in all of them.
    let siblings = levelOf(scopes, this.#context, true);
    let depth = 0;
    for (const step of path) {
      const inner = enter(levelOf(scopes, this.#context), step, this.#context);
      if (inner.length === 0) break;
      if (!('on' in step)) siblings = levelOf(enter(siblings, step, this.#context), this.#context, true);
      [scopes, depth] = [inner, depth + 1];
    }
    const level = levelOf(depth === path.length ? scopes : [], this.#context);
    const isTarget = ({ node }: Level['fields'][number]): boolean =>
      targets.some((one) => 'key' in one && one.key === keyOf(node));
    if (argument !== undefined && level.fields.some(isTarget))
      return this.#editArgument(siblings.fields.filter(isTarget), argument);
    // A subscription has exactly one root field.
    const isSoleField = root === 'subscription' && depth === 0;
    if (!isOn) {
      if (isSoleField && level.fields.some(isTarget)) return [replaceTokens(this.#text, locationOf(operation))];
      return this.#remove([
        ...level.fields.filter(isTarget),
        ...level.conditions.filter(({ inner }) => targets.some((one) => 'on' in one && one.on === inner.type)),
      ]);
    }
    const [{ set, type }] = scopes as [Scope];
    const lines = this.#write(path.slice(depth), type, isSoleField ? [] : siblings.fields);
    return [
      isSoleField
        ? replaceTokens(this.#text, locationOf(set), block('', lines).join('\n').trimStart())
        : addSelections(this.#text, set, lines),
    ];
  }

  #editArgument(fields: Level['fields'], name: string): TextEdit[] {
    const argumentOf = ({ node, type }: Level['fields'][number]): Member | undefined =>
      fieldOf(this.#context.lookup, type, node.name.value)?.args.find((one) => one.name === name);
    const takers = fields.filter(argumentOf);
    const argument = takers[0] && argumentOf(takers[0]);
    const passed = argument && this.#tick.isOn ? this.#pass(argument) : undefined;
    return takers.flatMap(({ node: { arguments: given = [], name: field } }) => {
      const present = given.find((one) => one.name.value === name);
      if (passed === undefined) return present ? removeItem(this.#text, present, given.length) : [];
      return present ? [] : addItem(given, locationOf(field).end, passed);
    });
  }

  /** A set cannot be empty, so `__typename` takes the place of its last selection. */
  #remove(found: readonly (Level['fields'][number] | Level['conditions'][number])[]): TextEdit[] {
    const doomed = new Set(found.map(({ node }) => node));
    return found.map(({ node, set }) => {
      const empties = set.selections[0] === node && set.selections.every((one) => doomed.has(one));
      return replaceTokens(this.#text, locationOf(node), empties ? '__typename' : '');
    });
  }

  /** The lines for the steps that are not selected yet, with the targets innermost. */
  #write([step, ...rest]: readonly SelectionStep[], type: string, siblings: Level['fields']): string[] {
    const { lookup } = this.#context;
    return (step ? [step] : this.#tick.targets).flatMap((one) => {
      const inside = (inner: string, beside: Level['fields']): string[] =>
        step ? this.#write(rest, inner, beside) : firstSelection(lookup, inner);
      if ('on' in one) return block(`... on ${one.on}`, inside(one.on, siblings));
      const field = fieldOf(lookup, type, one.field);
      if (field === undefined) return '__typename';
      const args = field.args.filter(
        (argument) => isRequired(argument) || (!step && argument.name === this.#tick.argument),
      );
      const isComposite = isCompositeType(lookup, field.type);
      const clashes = siblings.some(
        ({ node, type: owner }) =>
          keyOf(node) === field.name &&
          (isComposite ||
            field.args.length > 0 ||
            node.name.value !== field.name ||
            fieldOf(lookup, owner, field.name)?.type !== field.type),
      );
      const alias = clashes ? `${freshName(field.name, new Set(siblings.map(({ node }) => keyOf(node))))}: ` : '';
      const passed = [
        ...args.map((argument) => this.#pass(argument)),
        ...(pageSizeOf(lookup, field, args) ? [`first: ${PAGE_SIZE}`] : []),
      ];
      const head = `${alias}${field.name}${passed.length === 0 ? '' : `(${passed.join(', ')})`}`;
      return isComposite ? block(head, inside(namedType(field.type ?? ''), [])) : head;
    });
  }

  #pass(argument: Member): string {
    const name = freshName(argument.name, this.#taken);
    this.added.set(name, argument);
    return `${argument.name}: $${name}`;
  }
}

/** What a newly ticked object starts with. */
function firstSelection(lookup: Lookup, type: string): string[] {
  const paging = pagingFields(lookup(type));
  return paging.length > 0 ? paging : ['__typename'];
}

/** Adds it to `taken`. */
function freshName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number += 1) name = `${wanted}${number}`;
  taken.add(name);
  return name;
}

function variableNames(document: DocumentNode): Set<string> {
  const names = new Set<string>();
  visit(document, { Variable: ({ name }) => void names.add(name.value) });
  return names;
}
