import { parse, type DefinitionNode, type NameNode } from 'graphql';
import type { SourceFile } from '../../common/sources/source';
import { openFile } from '../../read/files/openFile';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';
import type { Place } from '../../schema/project';

/**
 * Gives the function that finds where SDL files name a coordinate. What they no longer have is found at what
 * held it. A removed type has no place, and nor has anything in a file that is no standard SDL.
 */
export function sdlPlaces(files: readonly SourceFile[]): (coordinate: string) => Place | undefined {
  const places = new Map<string, Place>();
  for (const file of files) {
    const add = (coordinate: string, { loc }: NameNode): void =>
      void places.set(coordinate, {
        file: file.name,
        line: loc?.startToken.line ?? 1,
        column: loc?.startToken.column ?? 1,
      });
    for (const node of definitionsIn(file)) {
      if (!('name' in node) || node.name === undefined || 'selectionSet' in node) continue;
      const name = `${node.kind.startsWith('Directive') ? '@' : ''}${node.name.value}`;
      if (!node.kind.endsWith('Extension') || !places.has(name)) add(name, node.name);
      const members =
        'fields' in node ? node.fields : 'values' in node ? node.values : 'arguments' in node ? node.arguments : [];
      for (const member of members ?? []) {
        const coordinate = memberCoordinate(name, member.name.value);
        add(coordinate, member.name);
        for (const argument of ('arguments' in member && member.arguments) || [])
          add(argumentCoordinate(coordinate, argument.name.value), argument.name);
      }
    }
  }
  return (coordinate) =>
    places.get(coordinate) ??
    places.get(coordinate.replace(/\(.*/, '')) ??
    places.get(coordinate.replace(/[.(].*/, ''));
}

function definitionsIn(file: SourceFile): readonly DefinitionNode[] {
  try {
    return parse(openFile(file).text).definitions;
  } catch {
    return [];
  }
}
