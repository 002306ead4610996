import '../../styles/syntax.css';
import './DefinitionSdl.css';
import { memo, useMemo, type ReactNode } from 'react';
import { printInContext } from '../../../printer/printInContext';
import { copyDefinition } from '../../../state/share';
import { useApp, useOpenSchema, useTypeIndex } from '../../hooks/useApp';
import { Icon } from '../../ui/controls/Icon';
import { Blocks } from '../../ui/deferred/Blocks';
import { TypeLink } from '../../ui/text/links';
import { colourLines, type Piece } from './colourLines';

/** The SDL of a type or a field. It is plain markup, so that a type's page does without CodeMirror. */
export const DefinitionSdl = memo(function DefinitionSdl({ coordinate }: { readonly coordinate: string }): ReactNode {
  const app = useApp();
  const open = useOpenSchema();
  const typeIndex = useTypeIndex();
  const { lines, piecesOf } = useMemo(() => {
    const sdl = printInContext(coordinate, (name) => typeIndex.definition(name));
    // Objects, since `Blocks` keeps each block's height by its first item.
    return {
      lines: sdl
        .slice(0, -1)
        .split('\n')
        .map((text) => ({ text })),
      piecesOf: colourLines(sdl),
    };
  }, [typeIndex, coordinate]);
  return (
    <>
      <div className="toolbar definition-sdl-bar">
        <h2 className="spacer">Definition</h2>
        <button className="button quiet small" onClick={() => copyDefinition(app, open, coordinate)}>
          <Icon name="copy" />
          Copy definition
        </button>
      </div>
      <div className="definition-sdl scroller mono" tabIndex={0} role="group" aria-label="Definition in SDL">
        <Blocks items={lines} itemHeight={20} isAlwaysWindowed>
          {({ text }, index) => <SdlLine key={index} line={text} pieces={piecesOf(index)} />}
        </Blocks>
      </div>
    </>
  );
});

function SdlLine({ line, pieces }: { readonly line: string; readonly pieces: readonly Piece[] }): ReactNode {
  // A line that wraps keeps its indentation.
  const indent = /^ */.exec(line)?.[0].length || undefined;
  return (
    <div data-indent={indent}>
      {pieces.map(({ text, role }, index) => {
        if (role === 'type' || role === 'directive') return <TypeLink key={index} name={text} />;
        return role === undefined ? (
          text
        ) : (
          <span key={index} className={`syntax-${role}`}>
            {text}
          </span>
        );
      })}
      {'\n'}
    </div>
  );
}
