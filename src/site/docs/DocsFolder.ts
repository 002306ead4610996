import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ensureString } from 'ensure-string';
import { refuseOversized } from '../../common/errors/limits';

/** A line of a file, by the file's whole path. */
export interface Spot {
  readonly file: string;
  readonly line: number;
}

export interface Remark extends Spot {
  readonly message: string;
}

/** The owner's files, and what is wrong with them. Nothing outside the folder is read through it. */
export class DocsFolder {
  readonly root: string;
  /** Its files, but for hidden ones and those of packages. */
  readonly files: readonly string[];
  readonly intro?: string;
  /** Each of these stops the build. */
  readonly faults: Remark[] = [];
  readonly warnings: Remark[] = [];
  /** All that was read, which the site must not replace. */
  readonly inputs = new Set<string>();

  /** With an introduction alone, its folder is where its pictures may lie. `out` is left out of the folder. */
  constructor({ docs, intro, out }: { readonly docs?: string; readonly intro?: string; readonly out: string }) {
    this.root = docs ?? dirname(intro ?? out);
    this.files = docs === undefined ? [] : this.#list(docs, out);
    this.intro = intro ?? this.files.find((file) => this.nameOf(file).toLowerCase() === 'index.md');
  }

  /** A file's path from the folder. */
  nameOf(file: string): string {
    return relative(this.root, file).replaceAll(sep, '/');
  }

  /** The path that a link means. One that starts with a slash starts at the folder. */
  locate(from: string, link: string): string {
    const path = link.replaceAll('\\', '/');
    return path.startsWith('/') ? join(this.root, path) : resolve(dirname(from), path);
  }

  /** Whether it is a file that lies in the folder, also once symbolic links are followed. */
  holds(file: string): boolean {
    try {
      return statSync(file).isFile() && realpathSync(file).startsWith(join(realpathSync(this.root), sep));
    } catch {
      return false;
    }
  }

  bytes(file: string): Buffer {
    refuseOversized([{ name: file, size: statSync(file).size }]);
    this.inputs.add(file);
    return readFileSync(file);
  }

  text(file: string): string {
    return ensureString(this.bytes(file)).replace(/\r\n?/g, '\n');
  }

  fault({ file, line }: Spot, message: string): undefined {
    this.faults.push({ file, line, message });
  }

  warn({ file, line }: Spot, message: string): undefined {
    this.warnings.push({ file, line, message });
  }

  #list(folder: string, out: string): string[] {
    const entries = readdirSync(folder, { withFileTypes: true }).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || path === out) return [];
      if (entry.isDirectory()) return this.#list(path, out);
      if (this.holds(path)) return path;
      return this.warn({ file: path, line: 1 }, 'It leads to no file in the folder, and is not read.') ?? [];
    });
  }
}
