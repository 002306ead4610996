import type { KeyboardEvent, ReactNode } from 'react';
import {
  HEADER_HEIGHT,
  LONGEST_LABEL,
  LONGEST_NAME,
  ROW_HEIGHT,
  type PlacedCard,
  middleOfRow,
} from '../../analysis/map/geometry';
import { formatNumber, shorten } from '../../common/text/wording';
import { useHref } from '../ui/text/links';

export type CardActions = Readonly<Record<'add' | 'remove' | 'addNeighbours' | 'expand', (name: string) => void>> & {
  readonly point: (name: string | undefined) => void;
};

interface Props {
  readonly card: PlacedCard;
  readonly isCentre: boolean;
  readonly isExpanded: boolean;
  readonly isRemovable: boolean;
  readonly actions: CardActions;
}

export function TypeCard({ card, isCentre, isExpanded, isRemovable, actions }: Props): ReactNode {
  const { name, kind, rows, hiddenCount, x, y, width, height } = card;

  const point = (): void => actions.point(name);
  const leave = (): void => actions.point(undefined);
  return (
    <g
      className="graph-card"
      data-kind={kind}
      data-centre={isCentre}
      transform={`translate(${x} ${y})`}
      onPointerEnter={point}
      onPointerLeave={leave}
      onFocus={point}
      onBlur={leave}
    >
      <rect className="graph-body" width={width} height={height} rx={8} />
      <a href={useHref('schema', name)} aria-label={name}>
        <title>{name}</title>
        <path
          className="graph-head"
          d={`M.5 ${HEADER_HEIGHT}V8.5a8 8 0 0 1 8-8H${width - 8.5}a8 8 0 0 1 8 8V${HEADER_HEIGHT}z`}
        />
        <text className="graph-name" x={10} y={HEADER_HEIGHT / 2}>
          {shorten(name, LONGEST_NAME)}
        </text>
      </a>
      {card.hasMoreNeighbours && (
        <Control
          x={width - 36}
          y={HEADER_HEIGHT / 2}
          text="+"
          label={`Add neighbours of ${name}`}
          onPress={() => actions.addNeighbours(name)}
        />
      )}
      {isRemovable && (
        <Control
          x={width - 14}
          y={HEADER_HEIGHT / 2}
          text="×"
          label={`Remove ${name}`}
          onPress={() => actions.remove(name)}
        />
      )}
      {rows.map(({ label, type, kind: typeKind, addable }, index) => (
        <g key={index}>
          <title>{`${label}: ${type}`}</title>
          <text x={10} y={middleOfRow(index)}>
            {shorten(label, LONGEST_LABEL)}
          </text>
          <text className="graph-type" data-kind={typeKind ?? 'unresolved'} x={width - 24} y={middleOfRow(index)}>
            {shorten(type, LONGEST_LABEL)}
          </text>
          {addable !== undefined && (
            <Control
              x={width - 12}
              y={middleOfRow(index)}
              text="+"
              label={`Add ${addable}`}
              onPress={() => actions.add(addable)}
            />
          )}
        </g>
      ))}
      {(hiddenCount > 0 || isExpanded) && (
        <Control
          x={width / 2}
          y={middleOfRow(rows.length)}
          width={width - 12}
          text={isExpanded ? 'fewer' : `${formatNumber(hiddenCount)} more`}
          label={`Show ${isExpanded ? 'fewer' : `${formatNumber(hiddenCount)} more`} of ${name}`}
          onPress={() => actions.expand(name)}
        />
      )}
    </g>
  );
}

interface ControlProps {
  readonly x: number;
  readonly y: number;
  readonly width?: number;
  readonly text: string;
  readonly label: string;
  readonly onPress: () => void;
}

function Control({ x, y, width = ROW_HEIGHT, text, label, onPress }: ControlProps): ReactNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onPress();
  };
  return (
    <g
      className="graph-control"
      data-wide={width > ROW_HEIGHT}
      role="button"
      tabIndex={0}
      aria-label={label}
      onClick={onPress}
      onKeyDown={onKeyDown}
    >
      <title>{label}</title>
      <rect x={x - width / 2} y={y - ROW_HEIGHT / 2} width={width} height={ROW_HEIGHT} rx={5} />
      <text x={x} y={y}>
        {text}
      </text>
    </g>
  );
}
