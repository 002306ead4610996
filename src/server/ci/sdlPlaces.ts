import type { NameNode } from 'graphql';
import type { SourceFile } from '../../common/sources/source';
import { openFile } from '../../read/files/openFile';
import { parseSdlFile } from '../../read/sdl/parseSdlFile';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';

interface Line {
  readonly file: string;
  readonly line?: number;
}

/**
 * Gives the function that finds where SDL files name a coordinate. What they no longer have is found at what
 * held it, so a removed type has no place.
 */
export function sdlPlaces(files: readonly SourceFile[]): (coordinate: string) => Line | undefined {
  const definitions = files
    .map(openFile)
    .filter(({ json }) => json === undefined)
    .flatMap((file) => parseSdlFile(file).definitions.map((definition) => ({ ...definition, file: file.name })));
  const places = new Map<string, Line>();
  for (const { file, name, line, members } of definitions.toSorted(
    (a, b) => Number(a.isExtension) - Number(b.isExtension),
  )) {
    // Of two copies, the reader keeps the first.
    const add = (coordinate: string, at: (NameNode & { readonly line?: number }) | { line: number }): void =>
      void (places.has(coordinate) || places.set(coordinate, { file, line: at.line }));
    add(name, { line });
    for (const member of members) {
      const coordinate = memberCoordinate(name, member.name.value);
      add(coordinate, member.name);
      for (const argument of ('arguments' in member && member.arguments) || [])
        add(argumentCoordinate(coordinate, argument.name.value), argument.name);
    }
  }
  return (coordinate) =>
    places.get(coordinate) ??
    places.get(coordinate.replace(/\(.*/, '')) ??
    places.get(coordinate.replace(/[.(].*/, ''));
}
