import type { EditorView } from '@codemirror/view';
import { getSchema, showInDocsCommand } from 'cm6-graphql';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';

/** cm6-graphql reads the token after the cursor, so the cursor first goes to the start of its word. */
export function showPageAtCursor(view: EditorView): boolean {
  const word = view.state.wordAt(view.state.selection.main.head);
  if (word !== null) view.dispatch({ selection: { anchor: word.from } });
  return showInDocsCommand(view);
}

/** cm6-graphql tells only the field around the cursor. The word itself may be a type, or one of that field's arguments. */
export function coordinateAtCursor(
  { state }: EditorView,
  field: string | undefined,
  parent: string | undefined,
): string | undefined {
  const range = state.wordAt(state.selection.main.head);
  const word = range === null ? '' : state.sliceDoc(range.from, range.to);
  const schema = getSchema(state) ?? undefined;
  if (word !== field && schema?.getType(word)) return word;
  if (field === undefined || parent === undefined) return undefined;
  const owner = schema?.getType(parent);
  const isArgument =
    owner && 'getInterfaces' in owner && owner.getFields()[field]?.args.some(({ name }) => name === word);
  const coordinate = memberCoordinate(parent, field);
  return isArgument ? argumentCoordinate(coordinate, word) : coordinate;
}
