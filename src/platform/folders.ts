import { isIgnoredFolder, schemaPaths } from '../common/sources/projectFiles';

/** The schema files in a picked folder, each named by its path. */
export function filesInPickedFolder(files: readonly File[]): File[] {
  return schemaFiles(new Map(files.map((file) => [file.webkitRelativePath, file])));
}

/** The dropped files, and the schema files in dropped folders. Call it inside the event, after which the items are gone. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].filter(({ kind }) => kind === 'file').map((item) => item.webkitGetAsEntry());
  const found = [...files].map(async (file, index) => {
    const entry = entries[index];
    return entry?.isDirectory ? schemaFiles(new Map(await walk(entry))) : [file];
  });
  return (await Promise.all(found)).flat();
}

function schemaFiles(byPath: ReadonlyMap<string, File>): File[] {
  return schemaPaths([...byPath.keys()]).map((path) => new File([byPath.get(path) ?? ''], path));
}

async function walk(entry: FileSystemEntry): Promise<(readonly [path: string, file: File])[]> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile) {
    if (schemaPaths([path]).length === 0) return [];
    return [[path, await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))]];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const children: FileSystemEntry[] = [];
  // A reader gives a hundred entries at a time.
  for (let count = -1; count < children.length;) {
    count = children.length;
    children.push(...(await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))));
  }
  return (await Promise.all(children.filter(({ name }) => !isIgnoredFolder(name)).map(walk))).flat();
}
