import type { DocumentNode } from 'graphql';
import { addTo } from '../../common/data/addTo';
import { argumentCoordinate } from '../../schema/coordinate';
import type { Lookup } from '../../schema/listedType';
import { isRequired, type Member, type Operation } from '../../schema/model';
import { isSpellable } from '../../schema/names';
import { namedType } from '../../schema/typeRef';
import { pickedOperation, type PickerSchema, type Tick } from './applyTick';
import { fragmentsOf } from './documents';
import { enter, isCompositeType, keyOf, levelOf, type Scope, type SelectionStep } from './selections';

export interface PickerRow {
  /** Unique in the tree. */
  readonly id: string;
  /** The path of response keys, which names its checkbox. */
  readonly name: string;
  readonly label: string;
  readonly kind: 'field' | 'argument' | 'condition';
  readonly depth: number;
  readonly member?: Member;
  readonly isChecked: boolean;
  /** A required argument cannot be unticked. */
  readonly isFixed?: boolean;
  /** Absent when it has nothing inside. */
  readonly isOpen?: boolean;
  readonly tick: Tick;
  /** Picks the plain fields inside it that are not picked yet. */
  readonly plainFields?: Tick;
}

export interface PickerView {
  readonly root: Operation;
  readonly operationName?: string;
  readonly filter: string;
  /** The rows that the reader has opened or closed. Others are open while they are ticked. */
  readonly opened: ReadonlyMap<string, boolean>;
  readonly possibleTypes: (name: string) => readonly string[];
}

/** The open part of the tree of fields, with the ticks that a document implies. */
export function pickerRows(document: DocumentNode, { roots, lookup }: PickerSchema, view: PickerView): PickerRow[] {
  const { root, opened } = view;
  const context = { lookup, fragments: fragmentsOf(document) };
  const filter = view.filter.trim().toLowerCase();

  function rowsAt(
    type: string,
    scopes: readonly Scope[],
    path: readonly SelectionStep[],
    isFiltered: boolean,
  ): PickerRow[] {
    const level = levelOf(scopes, context);
    const keys = new Map<string, string[]>();
    for (const { node } of level.fields) addTo(keys, node.name.value, keyOf(node));
    const fields = (lookup(type)?.members ?? []).filter(isSpellable).flatMap((member) => {
      const own = new Set(keys.get(member.name) ?? [member.name]);
      return [...own].flatMap((key) => branch({ key, field: member.name }, keys.has(member.name), member));
    });
    // The text may also have a fragment on an interface or a union.
    const possible = lookup(type)?.kind === 'object' ? [] : view.possibleTypes(type);
    const written = level.conditions.map(({ inner }) => inner.type).filter((on) => !possible.includes(on));
    const conditions = [...new Set([...written, ...possible])].flatMap((on) =>
      branch({ on }, enter(level, { on }, context).length > 0),
    );
    return [...fields, ...conditions];

    function branch(step: SelectionStep, isChecked: boolean, member?: Member): PickerRow[] {
      const steps = [...path, step];
      const id = steps.map((one) => ('on' in one ? `on ${one.on}` : one.key)).join('/');
      const keyPath = steps.flatMap((one) => ('key' in one ? one.key : [])).join('.');
      const label =
        'on' in step ? `... on ${step.on}` : step.key === step.field ? step.key : `${step.key}: ${step.field}`;
      const inner = 'on' in step ? step.on : namedType(member?.type ?? '');
      const hasInside = isCompositeType(lookup, inner) || Boolean(member?.args.length);
      const isOpen = hasInside ? (opened.get(id) ?? isChecked) : undefined;
      const matches = label.toLowerCase().includes(filter);
      if (isFiltered && !matches && !isChecked && !isOpen) return [];

      const tick = { root, path, targets: [step], isOn: !isChecked };
      const row: PickerRow = {
        id,
        name: 'on' in step ? `${keyPath} on ${step.on}` : keyPath,
        label,
        kind: member ? 'field' : 'condition',
        depth: path.length,
        member,
        isChecked,
        isOpen,
        tick,
      };
      if (!isOpen) return [row];
      const given = level.fields.find(({ node }) => 'key' in step && keyOf(node) === step.key)?.node.arguments ?? [];
      const args = (member?.args ?? []).filter(isSpellable).map((argument): PickerRow => {
        const isPassed = given.some(({ name }) => name.value === argument.name);
        return {
          id: argumentCoordinate(id, argument.name),
          name: argumentCoordinate(keyPath, argument.name),
          label: `${argument.name}:`,
          kind: 'argument',
          depth: steps.length,
          member: argument,
          isChecked: isPassed,
          isFixed: isPassed && isRequired(argument),
          tick: { ...tick, argument: argument.name, isOn: !isPassed },
        };
      });
      const children = isCompositeType(lookup, inner)
        ? rowsAt(inner, enter(level, step, context), steps, isFiltered && !matches)
        : [];
      const plain = children.filter(
        (child) => child.depth === steps.length && !child.isChecked && isPlain(child, lookup),
      );
      const plainFields =
        plain.length === 0
          ? undefined
          : { root, path: steps, targets: plain.flatMap((child) => child.tick.targets), isOn: true };
      return [{ ...row, plainFields }, ...args, ...children];
    }
  }

  const operation = pickedOperation(document, root, view.operationName);
  const type = roots[root] ?? '';
  return rowsAt(type, operation ? [{ set: operation.selectionSet, type }] : [], [], true);
}

function isPlain({ kind, member }: PickerRow, lookup: Lookup): boolean {
  return (
    kind === 'field' &&
    member !== undefined &&
    member.deprecation === undefined &&
    !isCompositeType(lookup, member.type) &&
    !member.args.some(isRequired)
  );
}
