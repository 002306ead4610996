import * as v from 'valibot';
import { createStore } from 'zustand/vanilla';
import { EXAMPLES } from '../../demo/examples';
import { parseKeepingDigits, writeJson } from '../../endpoint/operations/readResult';
import { tryParseJson } from '../../common/json';
import { messageOf } from '../../common/problem';
import { DEMO, type SourceId } from '../../common/source';
import { session } from '../session';
import { say } from '../toast';
import { followOtherTabs, readItem, writeItem } from '../webStorage';

export { EXAMPLES };

const Text = v.object({ query: v.string(), variables: v.string() });
const Draft = v.object({
  ...Text.entries,
  /** Whether the user has typed in it. What was only generated needs no way back. */
  isEdited: v.boolean(),
  /** What "Try it" and the examples pushed aside, latest first. */
  earlier: v.array(Text),
  operationName: v.optional(v.string()),
  /** Where operations go when the schema came from a file. */
  endpoint: v.optional(v.string()),
  transport: v.optional(v.picklist(['websocket', 'sse'])),
  subscriptionUrl: v.optional(v.string()),
});
export type Draft = v.InferOutput<typeof Draft>;
type Text = v.InferOutput<typeof Text>;

/** The draft of the open source. */
export const draft = createStore<Draft>(() => storedDraft(session.getState().open?.source));

let hasWarned = false;

session.subscribe(({ open }, before) => {
  if (open?.source !== before.open?.source) draft.setState(storedDraft(open?.source), true);
});

// A tab that held on to its own copy would write it over the other's work.
followOtherTabs((key) => {
  const source = session.getState().open?.source;
  if (key === `draft:${source}`) draft.setState(storedDraft(source), true);
});

export function editDraft(change: Partial<Draft>): void {
  draft.setState(change);
  const source = session.getState().open?.source;
  if (source === undefined || writeItem('browser', `draft:${source}`, draft.getState()) || hasWarned) return;
  hasWarned = true;
  say('This browser is not keeping your draft. Copy it before you leave.', 'warning');
}

export function replaceDraft({ query, variables }: Text): void {
  editDraft({
    query,
    variables,
    isEdited: false,
    earlier: [...ownWork(), ...draft.getState().earlier],
    operationName: undefined,
  });
}

/** The present draft goes to the back of the queue, so restoring loses nothing either. */
export function restoreDraft(): void {
  const [latest, ...others] = draft.getState().earlier;
  if (latest !== undefined)
    editDraft({ ...latest, isEdited: true, earlier: [...others, ...ownWork()], operationName: undefined });
}

/** Prettier keeps comments, which graphql-js's printer drops. The variables keep their digits. */
export async function formatDraft(): Promise<void> {
  const { query, variables } = draft.getState();
  try {
    const [{ format }, plugin] = await Promise.all([import('prettier/standalone'), import('prettier/plugins/graphql')]);
    const formatted = await format(query, { parser: 'graphql', plugins: [plugin] });
    if (draft.getState().query === query) editDraft({ query: formatted });
    if (tryParseJson(variables) !== undefined && draft.getState().variables === variables) {
      editDraft({ variables: writeJson(parseKeepingDigits(variables)) });
    }
  } catch (error) {
    say(`It could not be formatted. ${messageOf(error).split('\n')[0]}`, 'warning');
  }
}

function ownWork(): Text[] {
  const { query, variables, isEdited } = draft.getState();
  return isEdited && (query + variables).trim() !== '' ? [{ query, variables }] : [];
}

function storedDraft(source: SourceId | undefined): Draft {
  const { query = '', variables = '' } = (source === DEMO && EXAMPLES[0]) || {};
  return readItem('browser', `draft:${source}`, Draft) ?? { query, variables, isEdited: false, earlier: [] };
}
