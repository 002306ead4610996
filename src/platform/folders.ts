import { isToolFolder, listingOf, roleOf, refuseTooMany } from '../common/sources/projectFiles';
import type { Listing } from '../common/sources/source';

/** A folder that the user gave. Listing a dropped one takes time, so that is a part of its load. */
export interface Folder {
  readonly name: string;
  readonly list: (signal: AbortSignal) => Promise<Listing>;
  /** Any file of the folder, listed or not. It rejects if there is none. */
  readonly fileAt: (path: string) => Promise<File>;
}

export function pickedFolder(files: readonly File[]): Folder {
  const byPath = new Map(files.map((file) => [file.webkitRelativePath, file]));
  return {
    name: files[0]?.webkitRelativePath.split('/')[0] ?? '',
    fileAt: async (path) => byPath.get(path) ?? Promise.reject(new Error('There is no such file.')),
    list: async () => listingOf(byPath.keys()),
  };
}

/** Call it inside the click. */
export function askForFolder(onPicked: (folder: Folder) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: true });
  input.addEventListener('change', () => onPicked(pickedFolder([...(input.files ?? [])])));
  input.click();
}

/** Nothing if only files were dropped. Call it inside the event, after which the items are gone. */
export function droppedFolder({ items }: DataTransfer): Folder | undefined {
  const entries = [...items].flatMap((item) => (item.kind === 'file' && item.webkitGetAsEntry()) || []);
  const folder = entries.find(({ isDirectory }) => isDirectory);
  if (folder === undefined) return undefined;
  const listed = new Map<string, FileSystemEntry>();
  const find = (path: string): Promise<FileSystemEntry> =>
    new Promise((resolve, reject) => folder.filesystem.root.getFile(`/${path}`, {}, resolve, reject));
  return {
    name: folder.name,
    list: (signal) => walk(entries, listed, signal),
    async fileAt(path) {
      const entry = (listed.get(path) ?? (await find(path))) as FileSystemFileEntry;
      return new Promise((resolve, reject) => entry.file(resolve, reject));
    },
  };
}

async function walk(
  roots: readonly FileSystemEntry[],
  listed: Map<string, FileSystemEntry>,
  signal: AbortSignal,
): Promise<Listing> {
  const unlisted: Listing['unlisted'][number][] = [];
  async function visit(entry: FileSystemEntry): Promise<unknown> {
    signal.throwIfAborted();
    const path = entry.fullPath.slice(1);
    if (entry.isFile) return roleOf(path) && refuseTooMany(listed.set(path, entry).size);
    if (isToolFolder(entry.name) && !roots.includes(entry)) return unlisted.push([`${path}/`, 'tool']);
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    // A directory reader gives a hundred entries at a time.
    for (;;) {
      const children = await new Promise<FileSystemEntry[] | void>((resolve) =>
        reader.readEntries(resolve, () => resolve()),
      );
      if (!children?.length) return children ?? unlisted.push([`${path}/`, 'unreadable']);
      await Promise.all(children.map(visit));
    }
  }
  await Promise.all(roots.map(visit));
  return { paths: [...listed.keys()], unlisted };
}
