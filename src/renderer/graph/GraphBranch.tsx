import type { KeyboardEvent, ReactNode, SVGProps } from 'react';
import { useHref } from '../ui/links';
import { NODE_HEIGHT, type GraphNode } from './layOut';

interface Props {
  readonly node: GraphNode;
  readonly isExpanded: boolean;
  readonly onToggle: () => void;
}

/** One node, with the edge that joins it to its parent. Edges always point to the right. */
export function GraphBranch({ node, isExpanded, onToggle }: Props): ReactNode {
  const { neighbour, near, width, y, start, straightFrom } = node;
  const href = useHref('schema', neighbour?.name);
  const sign = node.direction === 'in' ? -1 : 1;
  const bend = (sign * (start.distance + straightFrom)) / 2;
  const tip = sign < 0 ? -straightFrom : near;
  const curve = `M${sign * start.distance} ${start.y}C${bend} ${start.y} ${bend} ${y} ${sign * straightFrom} ${y}H${sign * near}`;
  const box = <Box x={sign * (near + width / 2)} y={y} width={width} text={node.text} />;
  const toggleText = isExpanded ? '−' : `+${neighbour?.onward}`;
  const button: SVGProps<SVGGElement> = {
    role: 'button',
    tabIndex: 0,
    onClick: onToggle,
    onKeyDown: (event: KeyboardEvent) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      onToggle();
    },
  };

  return (
    <g className="graph-branch" data-kind={node.kind}>
      <path className="graph-edge" d={`${curve}M${tip - 5} ${y - 3.5}l5 3.5-5 3.5`} />
      {neighbour === undefined ? (
        <g className="graph-group" {...button}>
          {box}
        </g>
      ) : (
        <>
          <text className="graph-label" x={sign * (near - 10)} y={y - 5} textAnchor={sign < 0 ? 'start' : 'end'}>
            <title>{neighbour.labels.join(', ')}</title>
            {node.label}
          </text>
          <a className="graph-node" href={href} aria-label={neighbour.name}>
            <title>{neighbour.name}</title>
            {box}
          </a>
          {neighbour.onward > 0 && (
            <g
              className="graph-toggle"
              {...button}
              aria-expanded={isExpanded}
              aria-label={`${toggleText} neighbours of ${neighbour.name}`}
            >
              <Box x={sign * (near + width + 20)} y={y} width={32} text={toggleText} />
            </g>
          )}
        </>
      )}
    </g>
  );
}

function Box({
  x,
  y,
  width,
  text,
}: {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly text: string;
}): ReactNode {
  return (
    <>
      <rect x={x - width / 2} y={y - NODE_HEIGHT / 2} width={width} height={NODE_HEIGHT} rx={6} />
      <text x={x} y={y}>
        {text}
      </text>
    </>
  );
}
