import { createStore } from 'zustand/vanilla';
import { exampleValue } from '../../analysis/examples/exampleValue';
import { applyTick, type PickerSchema, type Tick, type Ticked } from '../../analysis/operations/applyTick';
import { startingValue } from '../../analysis/operations/variablesForm';
import { once } from '../../common/async/once';
import { isObject, tryParseJson } from '../../common/data/json';
import { randomId } from '../../common/data/randomId';
import { messageOf } from '../../common/errors/problem';
import { DEMO, type SourceId } from '../../common/sources/source';
import { EXAMPLES } from '../../demo/examples';
import { parseKeepingDigits, writeJson } from '../../common/data/losslessJson';
import { isRequired, type Member } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { App } from '../createApp';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { Draft, DraftText } from './drafts';

export { EXAMPLES };

const MOST_EARLIER = 10;
const MOST_UNDONE = 100;

/** The draft of one source. It follows other tabs. */
export interface DraftEditor {
  readonly store: ReadonlyStore<Draft>;
  readonly edit: (change: Partial<Draft>) => void;
  /** Replaces the draft. The text that the user had typed can be restored afterwards. */
  readonly replace: (text: DraftText & { readonly operationName?: string }) => void;
  /** The present draft joins the earlier ones, so restoring loses nothing either. */
  readonly restore: (text: DraftText) => void;
  readonly discardEarlier: (text: DraftText) => void;
  /** A tick in the field picker. Undoing it in the editor restores the variables too. */
  readonly tick: (tick: Tick, schema: PickerSchema) => void;
  readonly format: () => Promise<void>;
}

export function createDraftEditor(
  { drafts, toasts, platform }: App,
  source: SourceId,
  signal: AbortSignal,
): DraftEditor {
  const { query = '', variables = '' } = (source === DEMO && EXAMPLES[0]) || {};
  const read = (): Draft => drafts.get(source) ?? { query, variables, isEdited: false, earlier: [] };
  const store = createStore<Draft>(read);
  const reread = (): void => store.setState(read(), true);
  if (!signal.aborted) signal.addEventListener('abort', platform.browserStorage.onChange(reread));
  const warn = once(() =>
    toasts.showToast('This browser is not saving your draft. Copy it before you leave.', 'warning'),
  );

  /** The texts before and after each recent tick. */
  const ticks: (readonly [DraftText, DraftText])[] = [];

  function edit(change: Partial<Draft>): void {
    // A box that commits as its source is deleted must not bring the draft back.
    if (signal.aborted) return;
    // Starting from storage keeps what another tab has just changed.
    const current = read();
    const crossed = ticks
      .flatMap(([a, b]) => [
        [a, b],
        [b, a],
      ])
      .findLast(
        ([from, to]) =>
          from?.query === current.query && from.variables === current.variables && to?.query === change.query,
      );
    if (!drafts.set(source, { ...current, ...crossed?.[1], ...change })) warn();
    reread();
  }

  /** Prettier keeps comments, which graphql-js's printer drops. The variables keep their digits. */
  async function format(): Promise<void> {
    const before = store.getState();
    try {
      const [prettier, plugin] = await Promise.all([import('prettier/standalone'), import('prettier/plugins/graphql')]);
      const formatted = await prettier.format(before.query, { parser: 'graphql', plugins: [plugin] });
      if (read().query === before.query) edit({ query: formatted });
      if (tryParseJson(before.variables) !== undefined && read().variables === before.variables)
        edit({ variables: writeJson(parseKeepingDigits(before.variables)) });
    } catch (error) {
      toasts.showToast(`It could not be formatted. ${messageOf(error).split('\n')[0]}`, 'warning');
    }
  }

  /** Another tab may have changed the list, so a draft is known by its text. */
  const earlierBesides = (text: DraftText): DraftText[] =>
    read().earlier.filter((one) => one.query !== text.query || one.variables !== text.variables);

  return {
    store,
    edit,
    format,
    discardEarlier: (text) => edit({ earlier: earlierBesides(text) }),
    tick(tick, schema) {
      const before = read();
      const ticked = applyTick(before.query, before.operationName, tick, schema);
      if (ticked === undefined) return;
      const after = { query: ticked.query, variables: withVariables(before.variables, ticked, schema) };
      edit({ ...after, operationName: ticked.operationName, isEdited: true });
      if (ticks.push([{ query: before.query, variables: before.variables }, after]) > MOST_UNDONE) ticks.shift();
    },
    replace(text) {
      const earlier = [...typedText(read()), ...read().earlier].slice(0, MOST_EARLIER);
      edit({
        query: text.query,
        variables: text.variables,
        isEdited: false,
        earlier,
        operationName: text.operationName,
        mutation: undefined,
        id: randomId(),
      });
    },
    restore(text) {
      const earlier = [...typedText(read()), ...earlierBesides(text)];
      edit({ ...text, isEdited: true, earlier, operationName: undefined, mutation: text.mutation, id: randomId() });
    },
  };
}

/** What was only generated is worth keeping while the fate of its mutation is unknown. */
function typedText({ query, variables, isEdited, mutation }: Draft): DraftText[] {
  const isWorthKeeping = (isEdited || mutation === 'sent') && (query + variables).trim() !== '';
  return isWorthKeeping ? [{ query, variables, ...(mutation && { mutation }) }] : [];
}

/** Variables that are still being typed stay as they are. */
function withVariables(text: string, { added, removed }: Ticked, { lookup }: PickerSchema): string {
  if (added.size + removed.length === 0 || !isObject(tryParseJson(text.trim() || '{}'))) return text;
  const kept = Object.entries(parseKeepingDigits(text.trim() || '{}') as object).filter(
    ([name]) => !removed.includes(name),
  );
  // A filter starts empty, as in the form. A made-up condition would match nothing.
  const valueOf = (argument: Member): unknown => {
    const type = lookup(namedType(argument.type ?? ''));
    return type?.kind === 'input' && !type.members.some(isRequired)
      ? startingValue(lookup, argument)
      : exampleValue({ definitions: { get: lookup } }, argument);
  };
  const examples = Array.from(added, ([name, argument]) => [name, valueOf(argument)] as const);
  const all = Object.fromEntries([...kept, ...examples.filter(([name]) => !kept.some(([one]) => one === name))]);
  return Object.keys(all).length === 0 ? '' : (writeJson(all) ?? text);
}
