import { defaultKeymap } from '@codemirror/commands';
import { foldGutter, foldKeymap, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** What every editor and viewer has. `label` is its accessible name. */
export function basics(label: string): Extension {
  return [
    lineNumbers(),
    foldGutter({ openText: '▾', closedText: '▸' }),
    search({ top: true, scrollToMatch: (range) => EditorView.scrollIntoView(range, { y: 'center' }) }),
    // The Run view sends the operation on Mod-Enter, which would otherwise insert a line.
    keymap.of([{ key: 'Mod-Enter', run: () => true }, ...searchKeymap, ...foldKeymap, ...defaultKeymap]),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ];
}

/** It keeps a cursor, so that the keyboard can select, fold and follow links. */
export const readOnly: Extension = [
  EditorState.readOnly.of(true),
  EditorView.contentAttributes.of({ inputmode: 'none' }),
];

/** For operations and JSON. SDL takes its colours from the printer. */
export const grammarColours: Extension = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: 'var(--text-soft)', fontWeight: '700' },
    { tag: tags.propertyName, color: 'var(--text)' },
    { tag: tags.attributeName, color: 'var(--text-soft)' },
    { tag: tags.atom, color: 'var(--object)' },
    { tag: tags.variableName, color: 'var(--input)' },
    { tag: [tags.string, tags.special(tags.name)], color: 'var(--enum)' },
    { tag: [tags.number, tags.bool, tags.null], color: 'var(--scalar)' },
    { tag: tags.modifier, color: 'var(--directive)' },
    { tag: tags.comment, color: 'var(--text-faint)', fontStyle: 'italic' },
  ]),
);

/** Selects a range and brings it into view. */
export function reveal(view: EditorView, anchor: number, head: number = anchor): void {
  view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
  view.focus();
}
