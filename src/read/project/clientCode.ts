import { memberCoordinate } from '../../schema/coordinate';
import type { ClientCode } from '../../schema/project';
import type { Claim } from './ledger';
import { isRootName, type SchemaFile } from './schemaFiles';
import type { Scan } from './scanFile';

/** The operations in some files. `relative` gives a path from the project's folder. */
export function operationsIn(
  scans: readonly Scan[],
  claimOn: (path: string) => Claim,
  relative: (path: string) => string,
): Pick<ClientCode, 'texts' | 'unread'> {
  const placed = scans
    .filter(({ operations, unread }) => operations.length + unread.length > 0)
    .map((scan) => ({ scan, place: { ...claimOn(scan.name), file: relative(scan.name) } }));
  return {
    texts: placed.flatMap(({ scan, place }) =>
      scan.operations.map((one) => ({ ...one, ...place, imports: one.imports?.map(relative) })),
    ),
    unread: placed.flatMap(({ scan, place }) => scan.unread.map((one) => ({ ...one, ...place }))),
  };
}

export function coordinatesIn({ definitions }: SchemaFile): string[] {
  return definitions.flatMap(({ name, members }) => [
    name,
    ...members.map((member) => memberCoordinate(name, member.name.value)),
  ]);
}

/** SDL that extends the schema in a client alone: it is beside a client library, or all its fields are selected with `@client`. */
export function localStateFiles(scans: readonly Scan[]): SchemaFile[] {
  const texts = scans.flatMap(({ operations }) => operations).filter(({ text }) => text.includes('@client'));
  const selected = new Set(
    texts.flatMap(({ text }) =>
      Array.from(text.matchAll(/(\w+)\s*(?:\([^()]{0,500}\)\s*)?@client\b/g), ([, field]) => field),
    ),
  );
  return scans.flatMap(({ schemaFile, isClient }) => {
    const added = schemaFile?.definitions.filter(({ name, isExtension }) => isExtension || isRootName(name)) ?? [];
    const fields = added.flatMap(({ members }) => members.map(({ name }) => name.value));
    const isLocal =
      (isClient && added.some(({ isExtension }) => isExtension)) ||
      (fields.length > 0 && fields.every((field) => selected.has(field)));
    return schemaFile && isLocal ? schemaFile : [];
  });
}
