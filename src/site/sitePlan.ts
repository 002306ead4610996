import type { Topic } from '../analysis/topics/findTopics';
import type { Pages } from '../common/config/pageConfig';
import { shortHash } from '../common/data/shortHash';
import { memberCoordinate } from '../schema/coordinate';
import type { Schema } from '../schema/model';
import { usedNames } from '../schema/usedNames';
import { HOME, pageCoordinate, safeFile, usualFile, type Place } from '../state/navigation/pages';

const LONGEST_NAME = 100;

export interface SitePlan {
  /** What each file shows. */
  readonly places: ReadonlyMap<string, Place>;
  readonly pages: Omit<Pages, 'file'>;
}

/** Gives each page a file whose name differs from every other in more than case. */
export function planSite(schema: Schema, topics: readonly Topic[]): SitePlan {
  const roots = [...new Set(Object.values(schema.roots))];
  const places = new Map<string, Place>([[HOME, {}]]);
  const taken = new Set<string>();
  function add(place: Place, name: string, usual: string): string {
    const isFree = !taken.has(usual.toLowerCase()) && name.length <= LONGEST_NAME;
    const file = isFree ? usual : `${usual.replace(/\.html$/, '').slice(0, LONGEST_NAME)}-${shortHash(name)}.html`;
    taken.add(file.toLowerCase());
    places.set(file, place);
    return file;
  }

  const topicFiles = topics.map(({ name }): [string, string] => {
    const slug =
      name
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join('-') ?? 'topic';
    return [name, add({ topic: name }, name, safeFile('topics', slug))];
  });
  const renamed = [...namesIn(schema, roots)]
    .filter((name) => pageCoordinate({ roots }, name) === name)
    .toSorted()
    .map((coordinate): [string, string] => [coordinate, add({ coordinate }, coordinate, usualFile(coordinate))])
    .filter(([coordinate, file]) => file !== usualFile(coordinate));
  return { places, pages: { roots, topics: topicFiles, renamed } };
}

/** A name that is used but not declared gets a page too, since links lead to it. */
function namesIn(schema: Schema, roots: readonly string[]): Set<string> {
  const fields = roots.flatMap(
    (root) => schema.definitions.get(root)?.members.map(({ name }) => memberCoordinate(root, name)) ?? [],
  );
  return new Set([...schema.definitions.keys(), ...usedNames(schema), ...fields]);
}
