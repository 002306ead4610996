import { memberCoordinate } from '../../schema/coordinate';
import type { ClientCode, OperationText, Skipped, Unread } from '../../schema/project';
import type { Verdict } from './ledger';
import { isRootName, type SchemaFile } from './schemaFiles';
import type { Scan } from './scanFile';

/** The operations of a project, and the ledger of what was skipped, with paths relative to its folder. */
export function clientCode(
  folder: string,
  scans: readonly Scan[],
  classify: (scan: Scan) => Verdict,
  known: { readonly localFiles: readonly SchemaFile[]; readonly skipped: readonly Skipped[] },
): ClientCode {
  const relative = (path: string): string => (folder === '' ? path : path.slice(folder.length + 1));
  const [texts, unread, skipped]: [OperationText[], Unread[], Skipped[]] = [[], [], [...known.skipped]];
  for (const scan of scans.filter((one) => one.operations.length + one.unread.length > 0)) {
    const [verdict, file] = [classify(scan), relative(scan.name)];
    if ('reason' in verdict) skipped.push(verdict);
    else {
      texts.push(...scan.operations.map((one) => ({ ...one, ...verdict, file })));
      unread.push(...scan.unread.map((one) => ({ ...one, ...verdict, file })));
    }
  }
  const added = known.localFiles
    .flatMap(({ definitions }) => definitions)
    .flatMap(({ name, members }) => [name, ...members.map((member) => memberCoordinate(name, member.name.value))]);
  return {
    texts,
    unread,
    local: [...new Set([...added, ...scans.flatMap(({ local = [] }) => local)])],
    skipped: [...new Map(skipped.map((one) => [one.file, { ...one, file: relative(one.file) }])).values()],
  };
}

/** SDL that extends the schema in a client alone: it is beside a client library, or its fields are selected with `@client`. */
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
      fields.filter((field) => selected.has(field)).length * 2 > fields.length;
    return schemaFile && isLocal ? schemaFile : [];
  });
}
