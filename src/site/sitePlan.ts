import type { Topic } from '../analysis/topics/findTopics';
import type { Pages } from '../common/config/pageConfig';
import { shortHash } from '../common/data/shortHash';
import { memberCoordinate } from '../schema/coordinate';
import type { Schema } from '../schema/model';
import { operationOwnersOf } from '../schema/namespaces';
import { usedNames } from '../schema/usedNames';
import { CHANGELOG, HOME, pageCoordinate, safeFile, slugOf, usualFile, type Place } from '../state/navigation/pages';
import type { GuideSource } from './docs/guides/readGuide';

const LONGEST_NAME = 100;

export interface SitePlan {
  /** What each file shows. */
  readonly places: ReadonlyMap<string, Place>;
  readonly pages: Omit<Pages, 'file'>;
  /** By their files, with the introduction and the changelog. */
  readonly guides: ReadonlyMap<string, GuideSource>;
}

export interface OwnPages {
  readonly intro?: GuideSource;
  /** Each with its path from the docs folder. */
  readonly guides: readonly (readonly [name: string, guide: GuideSource])[];
  readonly changelog?: GuideSource;
}

/** Gives each page a file whose name differs from every other in more than case. */
export function planSite(schema: Schema, topics: readonly Topic[], own: OwnPages): SitePlan {
  const roots = [...operationOwnersOf(schema).keys()];
  const places = new Map<string, Place>([[HOME, {}]]);
  const taken = new Set<string>();
  function add(placeOf: (file: string) => Place, name: string, usual: string): string {
    const isFree = !taken.has(usual.toLowerCase()) && name.length <= LONGEST_NAME;
    const file = isFree ? usual : `${usual.replace(/\.html$/, '').slice(0, LONGEST_NAME)}-${shortHash(name)}.html`;
    taken.add(file.toLowerCase());
    places.set(file, placeOf(file));
    return file;
  }

  const asGuide = (guide: string): Place => ({ guide });
  const guides = new Map(
    own.guides.map(([name, guide]) => [
      add(asGuide, name, safeFile('guides', slugOf(name.replace(/\.\w+$/, ''), 'guide'))),
      guide,
    ]),
  );
  if (own.changelog) guides.set(add(asGuide, CHANGELOG, CHANGELOG), own.changelog);
  const topicFiles = topics.map(({ name }): [string, string] => [
    name,
    add(() => ({ topic: name }), name, safeFile('topics', slugOf(name, 'topic'))),
  ]);
  const renamed = [...namesIn(schema, roots)]
    .filter((name) => pageCoordinate({ roots }, name) === name)
    .toSorted()
    .map((coordinate): [string, string] => [coordinate, add(() => ({ coordinate }), coordinate, usualFile(coordinate))])
    .filter(([coordinate, file]) => file !== usualFile(coordinate));
  return {
    places,
    pages: { roots, topics: topicFiles, renamed, guides: Array.from(guides, ([file, { title }]) => [title, file]) },
    guides: own.intro ? new Map([[HOME, own.intro], ...guides]) : guides,
  };
}

/** A name that is used but not declared gets a page too, since links lead to it. */
function namesIn(schema: Schema, roots: readonly string[]): Set<string> {
  const fields = roots.flatMap(
    (root) => schema.definitions.get(root)?.members.map(({ name }) => memberCoordinate(root, name)) ?? [],
  );
  return new Set([...schema.definitions.keys(), ...usedNames(schema), ...fields]);
}
