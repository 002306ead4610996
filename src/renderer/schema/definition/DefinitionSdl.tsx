import '../../styles/syntax.css';
import './DefinitionSdl.css';
import { memo, useMemo, type ReactNode } from 'react';
import { printInContext } from '../../../printer/printInContext';
import { tokenize, type Role } from '../../../printer/tokenize';
import { copyDefinition } from '../../../state/share';
import { useApp, useOpenSchema, useTypeIndex } from '../../hooks/useApp';
import { Icon } from '../../ui/controls/Icon';
import { Blocks } from '../../ui/deferred/Blocks';
import { TypeLink } from '../../ui/text/links';

interface Line {
  readonly pieces: { readonly text: string; readonly role?: Role }[];
}

/** The SDL of a type or a field. It is plain markup, so that a type's page does without CodeMirror. */
export const DefinitionSdl = memo(function DefinitionSdl({ coordinate }: { readonly coordinate: string }): ReactNode {
  const app = useApp();
  const open = useOpenSchema();
  const typeIndex = useTypeIndex();
  const lines = useMemo(
    () => colouredLines(printInContext(coordinate, (name) => typeIndex.definition(name))),
    [typeIndex, coordinate],
  );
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
          {(line, index) => <SdlLine key={index} line={line} />}
        </Blocks>
      </div>
    </>
  );
});

function SdlLine({ line: { pieces } }: { readonly line: Line }): ReactNode {
  // A line that wraps keeps its indentation.
  const indent = `${/^ */.exec(pieces.find(({ text }) => text !== '')?.text ?? '')?.[0].length ?? 0}ch`;
  return (
    <div style={{ paddingLeft: indent, textIndent: `-${indent}` }}>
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

function colouredLines(sdl: string): Line[] {
  const lines: Line[] = [{ pieces: [] }];
  const add = (part: string, role?: Role): void =>
    part.split('\n').forEach((text, index) => {
      if (index > 0) lines.push({ pieces: [] });
      lines.at(-1)?.pieces.push({ text, role });
    });
  let end = 0;
  for (const { from, to, role } of tokenize(sdl)) {
    add(sdl.slice(end, from));
    add(sdl.slice(from, to), role);
    end = to;
  }
  add(sdl.slice(end, -1));
  return lines;
}
