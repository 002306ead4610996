/**
 * Where an error's `path` points in JSON that is indented by two spaces. A null that spread upwards
 * leaves no such place, and then it gives the nearest one above.
 */
export function locatePath(json: string, path: readonly (string | number)[]): number {
  let position = 0;
  for (const [depth, step] of path.entries()) {
    const indent = '  '.repeat(depth);
    const lineEnd = json.indexOf('\n', position);
    if (json[lineEnd - 1] !== (typeof step === 'number' ? '[' : '{')) break;
    // Each entry of an object or a list starts a line. The lines that close entries start with a bracket.
    const lines = new RegExp(`\\n${indent}(?:[\\]}]|  (?=[^ \\]}]))`, 'g');
    lines.lastIndex = lineEnd;
    for (let index = 0; ; index += 1) {
      if (lines.exec(json)?.[0].endsWith(' ') !== true) return position;
      if (index === step || json.startsWith(`${JSON.stringify(step)}:`, lines.lastIndex)) break;
    }
    position = lines.lastIndex;
  }
  return position;
}
