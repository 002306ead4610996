import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import type { DocsFolder, Spot } from './DocsFolder';

export interface Yaml {
  readonly value: unknown;
  /** Where a key or an item is written, or else the nearest that holds it. */
  readonly spotOf: (...path: readonly unknown[]) => Spot;
}

/** Every scalar stays text, so that a version such as 1.0 keeps its zero. Nothing, and a fault, if it does not parse. */
export function readYaml(folder: DocsFolder, start: Spot, text: string): Yaml | undefined {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const at = (offset: number): Spot => ({ file: start.file, line: start.line + lineCounter.linePos(offset).line - 1 });
  const [error] = document.errors;
  if (error !== undefined) return folder.fault(at(error.pos[0]), `This is not valid YAML: ${error.message}.`);

  function spotOf(...path: readonly unknown[]): Spot {
    if (path.length === 0) return start;
    const holder = path.length === 1 ? document.contents : document.getIn(path.slice(0, -1), true);
    const node = isMap(holder)
      ? holder.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
      : document.getIn(path, true);
    return isNode(node) && node.range ? at(node.range[0]) : spotOf(...path.slice(0, -1));
  }
  try {
    return { value: document.toJS() || {}, spotOf };
  } catch (cause) {
    // An alias is resolved only now.
    return folder.fault(start, `This is not valid YAML: ${(cause as Error).message}.`);
  }
}
