import { join } from 'node:path';
import { findCoordinate } from '../../../analysis/slice/findCoordinate';
import type { Pages } from '../../../common/config/pageConfig';
import { ProblemError } from '../../../common/errors/problem';
import { SCHEMA_FILE } from '../../../common/sources/source';
import { percentDecode } from '../../../common/text/percentDecode';
import type { Kind, Schema } from '../../../schema/model';
import { formatPath, parseAddress } from '../../../state/navigation/address';
import { HOME, pageLink, type Place } from '../../../state/navigation/pages';
import type { DocsFolder, Spot } from '../DocsFolder';
import type { Pictures } from '../Pictures';
import { OUTWARD, type GuideSource } from './readGuide';

/** What a link can lead to. */
export interface Targets {
  readonly schema: Schema;
  readonly pages: Omit<Pages, 'file'>;
  readonly places: ReadonlyMap<string, Place>;
  /** By their files in the site. */
  readonly guides: ReadonlyMap<string, GuideSource>;
  readonly views: readonly string[];
}

export interface Link {
  /** Within the site it starts with `./`, which stands for the site's root. */
  readonly href: string;
  readonly coordinate?: string;
  readonly deprecation?: string;
}

const COORDINATE = /^@?\w+(?:\.\w+)?(?:\(\w+:\))?$/;

/** Finds where the owner's links lead. One that leads nowhere is a fault. */
export class Links {
  readonly #folder: DocsFolder;
  readonly #pictures: Pictures;
  readonly #targets: Targets;
  /** The guides' files in the site, by their paths on disk. */
  readonly #files: ReadonlyMap<string, string>;

  constructor(folder: DocsFolder, pictures: Pictures, targets: Targets) {
    this.#folder = folder;
    this.#pictures = pictures;
    this.#targets = targets;
    this.#files = new Map(Array.from(targets.guides, ([file, { path }]) => [path, file]));
  }

  follow(spot: Spot, href: string): Link {
    if (OUTWARD.test(href)) return { href };
    const written = percentDecode(href);
    try {
      return this.#find(spot.file, href, written);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      const { title, quote } = error.problem;
      this.#folder.fault(spot, [`The link to ${written} is dead.`, title, quote].filter(Boolean).join(' '));
      return { href: './' };
    }
  }

  /** Nothing for a name that the schema lacks. */
  toType(name: string): { readonly href: string; readonly kind: Kind } | undefined {
    const kind = this.#targets.schema.definitions.get(name)?.kind;
    return kind && { kind, href: this.#toCoordinate(name).href };
  }

  #find(from: string, href: string, written: string): Link {
    if (href.startsWith('#/')) return this.#toAddress(href);
    const [path = '', fragment = ''] = written.replace(/^([^#?]*)\?[^#]*/, '$1').split(/#(.*)/s);
    const onDisk = path === '' ? from : this.#folder.locate(from, path);
    const guide = this.#files.get(onDisk);
    if (guide !== undefined) return this.#toPage(guide, fragment);
    const [type = ''] = written.split(/[.(]/);
    if (COORDINATE.test(written) && this.#targets.schema.definitions.has(type) && !written.endsWith('.md'))
      return this.#toCoordinate(written);

    const near = [`${onDisk.replace(/\.html$/, '')}.md`, join(onDisk, 'index.md')];
    const inSite = path.replace(/^(?:\.\.?\/)+/, '') || HOME;
    const page = near.map((one) => this.#files.get(one)).find(Boolean) ?? (this.#targets.places.has(inSite) && inSite);
    if (page) return this.#toPage(page, fragment);
    const file = this.#pictures.shown.get(onDisk)?.file ?? [SCHEMA_FILE, 'llms.txt'].find((one) => one === inSite);
    if (file !== undefined) return { href: `./${file}` };
    if (this.#folder.holds(onDisk)) throw dead('Only guides, and the pictures that they show, are published.');
    // The rest of the host is not known here.
    if (href.startsWith('/') && !path.endsWith('.md')) return { href };
    if (COORDINATE.test(written) && !/\.(?:md|html)$/.test(written)) return this.#toCoordinate(written);
    throw dead('There is no such guide or page.');
  }

  #toCoordinate(coordinate: string): Link {
    const { type, member, argument } = findCoordinate(this.#targets.schema, coordinate);
    const href = `./${pageLink(this.#targets.pages, formatPath('schema', coordinate))}`;
    return { href, coordinate, deprecation: (argument ?? member ?? type).deprecation };
  }

  #toPage(file: string, fragment: string): Link {
    if (fragment.startsWith('/')) return this.#toAddress(`#${fragment}`);
    const { coordinate } = this.#targets.places.get(file) ?? {};
    if (coordinate !== undefined) return this.#toCoordinate(fragment || coordinate);
    const anchors = this.#targets.guides.get(file)?.anchors;
    const id = fragment && (anchors?.get(fragment) ?? anchors?.get(fragment.toLowerCase()));
    if (id === undefined) throw dead('That page has no such heading.');
    return { href: `./${file}${id && `#${encodeURIComponent(id)}`}` };
  }

  #toAddress(hash: string): Link {
    const { schema, pages, views } = this.#targets;
    const { view, coordinate, topic } = parseAddress(hash);
    if (!views.includes(view)) throw dead('This site has no such view.');
    if (topic !== undefined && !pages.topics.some(([name]) => name === topic)) throw dead('There is no such topic.');
    if (coordinate !== undefined) findCoordinate(schema, coordinate);
    return { href: `./${pageLink(pages, hash)}`, coordinate };
  }
}

function dead(title: string): ProblemError {
  return new ProblemError({ title });
}
