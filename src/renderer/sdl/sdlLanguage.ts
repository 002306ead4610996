import { foldNodeProp, foldService } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, highlightActiveLine, keymap } from '@codemirror/view';
import { graphqlLanguage } from 'cm6-graphql';
import type { SdlToken } from '../../printer/tokenize';
import type { TypeIndex } from '../../schema/TypeIndex';
import { formatPath } from '../../state/navigation/address';
import type { SdlMap } from './SdlMap';

/** cm6-graphql's grammar misreads SDL, so it is only the base language, and gives no folds. */
const baseLanguage = graphqlLanguage.configure({ props: [foldNodeProp.add(() => () => null)] });

/** Beyond this, its parser would stall the page after a jump to the end. */
const BASE_LANGUAGE_UP_TO = 100_000;

/** Colours, links and folds from the printer's positions, for the visible lines only. `query` ends each link. */
export function sdlLanguage(map: SdlMap, typeIndex: TypeIndex, query: string): Extension {
  const hrefOf = ({ role, from, to }: SdlToken): string | undefined => {
    const name = map.text.slice(from, to);
    return (role === 'type' || role === 'directive') && map.holds(name) ? formatPath('sdl', name) + query : undefined;
  };
  const markOf = (token: SdlToken): Decoration => {
    const { role, from, to } = token;
    if (role !== 'type' && role !== 'directive') return Decoration.mark({ class: `syntax-${role}` });
    const href = hrefOf(token);
    const attributes = {
      'data-kind': typeIndex.kindOf(map.text.slice(from, to)) ?? 'unresolved',
      ...(href && { href, tabindex: '-1' }),
    };
    return Decoration.mark({ class: `syntax-${role}`, tagName: href ? 'a' : 'span', attributes });
  };

  return [
    map.text.length <= BASE_LANGUAGE_UP_TO ? baseLanguage : [],
    highlightActiveLine(),
    foldService.of((_, from, to) => map.foldAt(from, to)),
    EditorView.outerDecorations.of(({ viewport: { from, to } }) =>
      Decoration.set(map.tokensIn(from, to).map((token) => markOf(token).range(token.from, token.to))),
    ),
    // A browser does not follow links in editable content.
    EditorView.domEventHandlers({
      click: ({ target }, { state }) =>
        state.selection.main.empty && follow((target as Element).closest('a')?.getAttribute('href')),
    }),
    keymap.of([
      {
        key: 'Enter',
        run: ({ state: { selection } }) =>
          follow(map.tokensIn(selection.main.head, selection.main.head).map(hrefOf).find(Boolean)),
      },
    ]),
  ];
}

function follow(href: string | null | undefined): boolean {
  if (href) location.assign(href);
  return Boolean(href);
}
