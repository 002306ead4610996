import { tokenize, type Role } from '../../../printer/tokenize';

export interface Piece {
  readonly text: string;
  readonly role?: Role;
}

/** Gives the pieces of a line of `sdl`, by its index. It reads no further than it is asked, since a root has thousands. */
export function colourLines(sdl: string): (index: number) => readonly Piece[] {
  const pieces = sdlPieces(sdl);
  const lines: Piece[][] = [[]];
  return (index) => {
    while (lines.length <= index + 1) {
      const { value: piece } = pieces.next();
      if (piece === undefined) break;
      piece.text.split('\n').forEach((text, part) => {
        if (part > 0) lines.push([]);
        lines.at(-1)?.push({ text, role: piece.role });
      });
    }
    return lines[index] ?? [];
  };
}

export function* sdlPieces(sdl: string): Generator<Piece, void> {
  let end = 0;
  for (const { from, to, role } of tokenize(sdl)) {
    yield { text: sdl.slice(end, from) };
    yield { text: sdl.slice(from, to), role };
    end = to;
  }
  yield { text: sdl.slice(end) };
}
