import { isIgnoredFolder, roleOf, refuseTooMany } from '../common/sources/projectFiles';
import type { FolderEntry } from '../common/sources/source';

/** A folder that the user gave. Listing a dropped one takes time, so that is a part of its load. */
export interface Folder {
  readonly name: string;
  /** Its files that may matter. */
  readonly list: (signal: AbortSignal) => Promise<FolderEntry[]>;
}

export function pickedFolder(files: readonly File[]): Folder {
  return {
    name: files[0]?.webkitRelativePath.split('/')[0] ?? '',
    async list() {
      const all = files.map((file) => ({ name: file.webkitRelativePath, file }));
      const own = all.filter(
        ({ name }) => !name.split('/').slice(1, -1).some(isIgnoredFolder) && roleOf(name) !== undefined,
      );
      refuseTooMany(own.length);
      return own;
    },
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
  const name = entries.find(({ isDirectory }) => isDirectory)?.name;
  return name === undefined ? undefined : { name, list: (signal) => walk(entries, signal) };
}

async function walk(roots: readonly FileSystemEntry[], signal: AbortSignal): Promise<FolderEntry[]> {
  const found: FolderEntry[] = [];
  let count = 0;
  async function visit(entry: FileSystemEntry): Promise<void> {
    signal.throwIfAborted();
    const name = entry.fullPath.slice(1);
    if (entry.isFile) {
      if (roleOf(name) === undefined) return;
      refuseTooMany((count += 1));
      // A link that leads nowhere is no reason to refuse the rest.
      return new Promise((done) =>
        (entry as FileSystemFileEntry).file(
          (file) => done(void found.push({ name, file })),
          () => done(),
        ),
      );
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    // A reader gives a hundred entries at a time.
    for (;;) {
      const children = await new Promise<FileSystemEntry[]>((resolve) =>
        reader.readEntries(resolve, () => resolve([])),
      );
      if (children.length === 0) return;
      await Promise.all(children.filter((child) => child.isFile || !isIgnoredFolder(child.name)).map(visit));
    }
  }
  await Promise.all(roots.map(visit));
  return found;
}
