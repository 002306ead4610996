import './Graph.css';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { Neighbour } from '../../analysis/graph/neighbours';
import { fileStem } from '../../common/sourceLabel';
import type { Definition } from '../../schema/model';
import { useApp, useCatalog } from '../hooks/useApp';
import { useAnalysis } from '../hooks/useAsync';
import { IconButton } from '../ui/Icon';
import { Empty } from '../ui/states/Empty';
import { exportSvg } from './exportSvg';
import { GraphBranch } from './GraphBranch';
import { layOut, NODE_HEIGHT, nodeWidth, reachOf, type GraphNode, type Unfolding } from './layOut';
import { usePanZoom } from './usePanZoom';

/** A type between what leads to it, on the left, and what it leads to, on the right. */
export function Graph({ definition }: { readonly definition: Definition }): ReactNode {
  const { name } = definition;
  const inward = useAnalysis(useCallback((analyser) => analyser.neighbours(name, 'in'), [name]));
  const outward = useAnalysis(useCallback((analyser) => analyser.neighbours(name, 'out'), [name]));
  if (inward === undefined || outward === undefined) return null;
  if (inward.length + outward.length === 0) return <Empty title="No other type is joined to this one" />;
  return <Drawing definition={definition} inward={inward} outward={outward} />;
}

interface Props {
  readonly definition: Definition;
  readonly inward: readonly Neighbour[];
  readonly outward: readonly Neighbour[];
}

function Drawing({ definition: { name, kind }, inward, outward }: Props): ReactNode {
  const { analysis, output, toasts } = useApp();
  const catalog = useCatalog();
  const [unfolding, setUnfolding] = useState<Unfolding>({ expanded: new Map(), groups: new Map() });
  const width = nodeWidth(name) + 12;
  const [left, right] = useMemo(() => {
    // A refresh may have removed a type since its branch was expanded.
    const current = Array.from(
      unfolding.expanded,
      ([id, all]) => [id, all.filter((one) => catalog.kindOf(one.name))] as const,
    );
    const whole = {
      ...unfolding,
      expanded: new Map<string, readonly Neighbour[]>(current).set('in', inward).set('out', outward),
    };
    return [layOut('in', width, whole), layOut('out', width, whole)];
  }, [catalog, unfolding, width, inward, outward]);
  const height = [...left, ...right].reduce((most, { y }) => Math.max(most, 2 * Math.abs(y)), 0) + NODE_HEIGHT;
  const bounds = { left: -Math.max(reachOf(left), width / 2), right: Math.max(reachOf(right), width / 2), height };
  const { svg, layer, zoomBy, fit, onKeyDown, onFocus } = usePanZoom(bounds);

  const toggle = async ({ id, neighbour, direction }: GraphNode): Promise<void> => {
    const onward =
      neighbour && (await analysis.ask(catalog, (analyser) => analyser.neighbours(neighbour.name, direction)));
    setUnfolding(({ expanded, groups }) => {
      if (onward === undefined) return { expanded, groups: new Map(groups).set(id, (groups.get(id) ?? 0) + 1) };
      const next = new Map(expanded);
      if (!next.delete(id)) next.set(id, onward);
      return { expanded: next, groups };
    });
  };

  return (
    <div className="graph">
      <div className="graph-tools">
        <span className="count clipped spacer">Arrows lead from a type to what it uses</span>
        <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(-1)} />
        <IconButton icon="plus" label="Zoom in" onClick={() => zoomBy(1)} />
        <button className="button quiet small" onClick={fit}>
          Fit
        </button>
        <IconButton
          icon="download"
          label="Export as SVG"
          onClick={() => layer.current && output.download(`${fileStem(name)}.svg`, exportSvg(layer.current))}
        />
      </div>
      <svg ref={svg} tabIndex={0} role="group" aria-label={`Graph of ${name}`} onKeyDown={onKeyDown} onFocus={onFocus}>
        <g ref={layer}>
          {[...left, ...right].map((node) => (
            <GraphBranch
              key={node.id}
              node={node}
              isExpanded={unfolding.expanded.has(node.id)}
              onToggle={() => void toggle(node).catch(toasts.showError)}
            />
          ))}
          <g className="graph-centre" data-kind={kind}>
            <rect x={-width / 2} y={-17} width={width} height={34} rx={8} />
            <text>{name}</text>
          </g>
        </g>
      </svg>
    </div>
  );
}
