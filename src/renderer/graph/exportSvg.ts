const PAINT = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'fill-opacity', 'stroke-opacity'];
const TYPOGRAPHY = ['font-family', 'font-size', 'font-weight', 'text-anchor', 'dominant-baseline'];
const MARGIN = 20;

/** The drawing as a file that stands alone: colours written out, and no controls or links, which name the endpoint. */
export function exportSvg(layer: SVGGElement): Blob {
  const { x, y, width, height } = layer.getBBox();
  const box = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  const svg = create('svg', { viewBox: Object.values(box).join(' '), width: box.width, height: box.height });
  svg.append(create('rect', { ...box, fill: toHex(getComputedStyle(document.body).backgroundColor) }));
  for (const shape of layer.querySelectorAll('path, rect, text')) {
    if (shape.closest('.graph-control[data-wide=false]')) continue;
    const copy = shape.cloneNode(true) as Element;
    const style = getComputedStyle(shape);
    copy.removeAttribute('class');
    copy.setAttribute('transform', shape.closest('.graph-card')?.getAttribute('transform') ?? 'translate(0)');
    for (const name of shape.tagName === 'text' ? [...PAINT, ...TYPOGRAPHY] : PAINT) {
      const value = style.getPropertyValue(name);
      copy.setAttribute(name, value.startsWith('color(') ? toHex(value) : value);
    }
    svg.append(copy);
  }
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
}

function create(tag: string, attributes: Readonly<Record<string, string | number>>): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** Mixed colours compute to `color(srgb 0.5 …)`, which drawing programs do not read. */
function toHex(colour: string): string {
  const scale = colour.startsWith('color(') ? 255 : 1;
  const channels = (colour.match(/[\d.]+/g) ?? []).slice(0, 3);
  return `#${channels
    .map((channel) =>
      Math.round(Number(channel) * scale)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}
