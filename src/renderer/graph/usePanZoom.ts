import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import {
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type RefObject,
} from 'react';
import type { Drawing, PlacedCard } from '../../analysis/map/geometry';

interface PanZoom {
  readonly svg: RefObject<SVGSVGElement | null>;
  readonly layer: RefObject<SVGGElement | null>;
  readonly zoomBy: (steps: number) => void;
  readonly fit: () => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
  readonly onFocus: (event: FocusEvent) => void;
}

const MARGIN = 14;

/** After the first view, a drawing that grows is not shrunk below this. The view moves to what is new. */
const LEGIBLE_SCALE = 0.5;

const PANS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
};
const ZOOMS: Readonly<Record<string, number>> = { '+': 1, '=': 1, '-': -1 };

/** The first view shows all of a drawing. If a later one is too large to read, the view goes to `inFocus`. */
export function usePanZoom(
  drawing: Drawing | undefined,
  inFocus: PlacedCard | undefined,
  zoomsOnWheel: boolean,
): PanZoom {
  const svg = useRef<SVGSVGElement>(null);
  const layer = useRef<SVGGElement>(null);
  const [behaviour] = useState(() =>
    zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.1, 3])
      // In a page, a plain wheel scrolls. A pinch arrives as a wheel with Ctrl.
      .filter((event: MouseEvent) =>
        event.type === 'wheel' ? zoomsOnWheel || event.ctrlKey || event.metaKey : !event.button,
      )
      .wheelDelta(({ deltaY }: WheelEvent) => -Math.max(-30, Math.min(30, deltaY)) / 100)
      .clickDistance(4),
  );
  const hasDrawn = useRef(false);
  const fitted = useRef(1);
  const frame = (): SVGSVGElement => svg.current as SVGSVGElement;

  const fitTo = (smallest: number): void => {
    const box = frame().getBoundingClientRect();
    const { width = 1, height = 1 } = drawing ?? {};
    const scale = Math.max(smallest, Math.min(1, (box.width - 2 * MARGIN) / width, (box.height - 2 * MARGIN) / height));
    const offset = (room: number, size: number, wanted: number): number =>
      size * scale <= room - MARGIN
        ? (room - size * scale) / 2
        : Math.min(MARGIN, Math.max(room - MARGIN - size * scale, room / 2 - wanted * scale));
    const x = offset(box.width, width, inFocus ? inFocus.x + inFocus.width / 2 : 0);
    const y = offset(box.height, height, (inFocus ?? drawing?.cards[0])?.y ?? 0);
    fitted.current = scale;
    behaviour.transform(select(frame()), zoomIdentity.translate(x, y).scale(scale));
  };
  const panBy = (x: number, y: number): void => {
    const { k } = zoomTransform(frame());
    behaviour.translateBy(select(frame()), x / k, y / k);
  };
  const zoomBy = (steps: number): void => behaviour.scaleBy(select(frame()), 1.25 ** steps);

  const start = useEffectEvent(() => {
    behaviour.on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) =>
      layer.current?.setAttribute('transform', String(transform)),
    );
    select(frame()).call(behaviour).on('dblclick.zoom', null);
  });
  useLayoutEffect(() => start(), []);
  // A refresh that leaves the same cards in place must not move the view.
  const shape = drawing?.cards.map(({ name, rows }) => name + rows.length).join();
  const refit = useEffectEvent(() => {
    const isFirst = !hasDrawn.current;
    hasDrawn.current = drawing !== undefined;
    // Someone who has zoomed keeps their scale, and stays where they are when a card goes.
    const { k } = zoomTransform(frame());
    if (isFirst || k === fitted.current) fitTo(isFirst ? 0.1 : Math.min(k, LEGIBLE_SCALE));
    else if (inFocus) behaviour.translateTo(select(frame()), inFocus.x + inFocus.width / 2, inFocus.y + 80);
  });
  useLayoutEffect(() => refit(), [shape, inFocus?.name]);

  return {
    svg,
    layer,
    zoomBy,
    fit: () => fitTo(0.1),
    onKeyDown: (event) => {
      const [pan, steps] = [PANS[event.key], ZOOMS[event.key]];
      if (event.ctrlKey || event.metaKey || event.altKey || (pan ?? steps) === undefined) return;
      event.preventDefault();
      if (pan) panBy(...pan);
      else zoomBy(steps ?? 0);
    },
    onFocus: ({ target }) => {
      if (target === frame() || !target.matches(':focus-visible')) return;
      const [inner, outer] = [target.getBoundingClientRect(), frame().getBoundingClientRect()];
      panBy(
        shiftInto(inner.left, inner.right, outer.left, outer.right),
        shiftInto(inner.top, inner.bottom, outer.top, outer.bottom),
      );
    },
  };
}

function shiftInto(from: number, to: number, min: number, max: number): number {
  return Math.max(0, min + MARGIN - from) || Math.min(0, max - MARGIN - to);
}
