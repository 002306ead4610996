import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { shortHash } from '../../common/data/shortHash';
import { safeFile, slugOf } from '../../state/navigation/pages';
import type { DocsFolder, Spot } from './DocsFolder';

/** How each kind of picture starts, read as Latin-1. */
const STARTS: Readonly<Record<string, RegExp>> = {
  png: /^\x89PNG/,
  jpg: /^\xFF\xD8\xFF/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftypavi[fs]/s,
  svg: /^(?:\xEF\xBB\xBF)?(?:\s|<\?[^>]*>|<!--(?:(?!-->).)*-->|<!DOCTYPE svg[^>[]*(?:\[[^\]]*\])?\s*>)*<svg[\s>]/s,
};
const START_BYTES = 4096;

/** The pictures that something shows. They are the only files of the folder that are copied. */
export class Pictures {
  readonly #folder: DocsFolder;
  /** By the path on disk. */
  readonly shown = new Map<string, { readonly file: string; readonly bytes: Uint8Array }>();

  constructor(folder: DocsFolder) {
    this.#folder = folder;
  }

  /** Gives the picture's file in the site. Its kind is told by its content, so that nothing else can pass for one. */
  show(spot: Spot, link: string): string | undefined {
    const folder = this.#folder;
    const path = folder.locate(spot.file, link);
    if (this.shown.has(path)) return this.shown.get(path)?.file;
    if (!existsSync(path)) return folder.fault(spot, `The picture ${link} is missing.`);
    if (!folder.holds(path)) return folder.fault(spot, `${link} is no file inside the folder. Copy the picture there.`);
    const bytes = folder.bytes(path);
    const [kind] =
      Object.entries(STARTS).find(([, start]) => start.test(bytes.toString('latin1', 0, START_BYTES))) ?? [];
    if (kind === undefined) return folder.fault(spot, `${link} is not a PNG, JPEG, GIF, WebP, AVIF or SVG picture.`);
    const name = `${slugOf(parse(path).name, 'picture')}-${shortHash(folder.nameOf(path))}`;
    const file = safeFile('images', name).replace(/html$/, kind);
    this.shown.set(path, { file, bytes });
    return file;
  }
}
