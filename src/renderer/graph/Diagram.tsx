import { useDrawing } from './useDrawing';
import './Graph.css';
import { useState, type ReactNode } from 'react';
import { fileStem } from '../../common/sources/sourceLabel';
import { listSome, plural } from '../../common/text/wording';
import { useApp, useTypeIndex } from '../hooks/useApp';
import { useAnalyser } from '../hooks/useAsync';
import { IconButton } from '../ui/controls/Icon';
import { exportSvg } from './exportSvg';
import { TypeCard, type CardActions } from './TypeCard';
import { usePanZoom } from './usePanZoom';

interface Props {
  readonly label: string;
  readonly fileName: string;
  readonly types: readonly string[];
  /** The type to mark, and to bring into view. */
  readonly centre?: string;
  readonly showsInputs?: boolean;
  readonly subgraph?: string;
  /** With no page around it to scroll, the wheel zooms. */
  readonly isWholeView?: boolean;
  readonly onChange: (types: readonly string[]) => void;
  /** More tools. */
  readonly children?: ReactNode;
}

/** Beyond this, edges stay faint until their card is pointed at. */
const FEW_EDGES = 40;

/** Types as cards, joined by their fields. It serves both the map and the graph on a type's page. */
export function Diagram({
  label,
  fileName,
  types,
  centre,
  showsInputs = false,
  subgraph,
  isWholeView = false,
  onChange,
  children,
}: Props): ReactNode {
  const { output, toasts } = useApp();
  const worker = useAnalyser();
  const typeIndex = useTypeIndex();
  const [expanded, setExpanded] = useState<readonly string[]>([]);
  const [active, setActive] = useState<string>();
  const [touched, setTouched] = useState<{ readonly name: string; readonly centre?: string }>();
  const drawing = useDrawing({ types, expanded, showsInputs, subgraph });
  const inFocus = drawing?.cards.find(
    ({ name }) => name === (touched && touched.centre === centre ? touched.name : centre),
  );
  const { svg, layer, zoomBy, fit, onKeyDown, onFocus } = usePanZoom(drawing, inFocus, isWholeView);
  const unknown = types.filter((name) => typeIndex.kindOf(name) === undefined);
  const marked = active ?? centre;

  const change = (next: readonly string[], name: string): void => {
    // The button that was pressed may leave the drawing.
    svg.current?.focus({ preventScroll: true });
    setTouched({ name, centre: isWholeView ? undefined : centre });
    onChange(next);
  };
  const actions: CardActions = {
    add: (name) => change([...types, name], name),
    remove: (name) =>
      change(
        types.filter((one) => one !== name),
        name,
      ),
    addNeighbours: (name) =>
      void worker.withNeighbours(name, types).then((next) => change(next, name), toasts.showError),
    expand(name) {
      setTouched({ name, centre });
      setExpanded(expanded.includes(name) ? expanded.filter((one) => one !== name) : [...expanded, name]);
    },
    point: setActive,
  };

  return (
    <div className="graph">
      <div className="graph-tools">
        <span className="count clipped spacer">
          {drawing && plural(drawing.cards.length, 'type')}
          {unknown.length > 0 && ` · not in this schema: ${listSome(unknown, 2)}`}
          {isWholeView && ' · add more with +, from the list or by search'}
        </span>
        {children}
        <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(-1)} />
        <IconButton icon="plus" label="Zoom in" onClick={() => zoomBy(1)} />
        <button className="button quiet small" onClick={fit}>
          Fit
        </button>
        <IconButton
          icon="download"
          label="Export as SVG"
          onClick={() => layer.current && output.download(`${fileStem(fileName)}.svg`, exportSvg(layer.current))}
        />
      </div>
      <svg
        ref={svg}
        tabIndex={0}
        role="group"
        aria-label={label}
        data-dense={(drawing?.edges.length ?? 0) > FEW_EDGES}
        onKeyDown={onKeyDown}
        onFocus={onFocus}
      >
        {types.length === 0 && (
          <text className="graph-empty" x="50%" y="40%">
            Pick a type in the list, or search for one.
          </text>
        )}
        <g ref={layer}>
          {drawing?.edges.map(({ from, to, path, isDashed }, index) => (
            <path
              key={index}
              className="graph-edge"
              d={path}
              data-kind={typeIndex.kindOf(to)}
              data-dashed={isDashed}
              data-marked={from === marked || to === marked}
            />
          ))}
          {drawing?.cards.map((card) => (
            <TypeCard
              key={card.name}
              card={card}
              isCentre={card.name === centre}
              isExpanded={expanded.includes(card.name)}
              isRemovable={types.includes(card.name) && (isWholeView || card.name !== centre)}
              actions={actions}
            />
          ))}
        </g>
      </svg>
    </div>
  );
}
