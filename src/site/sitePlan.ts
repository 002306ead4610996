import type { Topic } from '../analysis/topics/findTopics';
import type { Pages } from '../common/config/pageConfig';
import { shortHash } from '../common/data/shortHash';
import { directiveName } from '../schema/builtIns';
import { forEachMember, memberCoordinate } from '../schema/coordinate';
import type { Element, Schema } from '../schema/model';
import { namedType } from '../schema/typeRef';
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
function namesIn({ definitions, directives = [] }: Schema, roots: readonly string[]): Set<string> {
  const names = new Set([...roots, ...directives.map(directiveName)]);
  const addDirectives = (element: Element): void => element.directives?.forEach((one) => names.add(directiveName(one)));
  for (const type of definitions.values()) {
    for (const name of [type.name, ...type.interfaces, ...type.unionMembers]) names.add(name);
    addDirectives(type);
    forEachMember(type, (member) => {
      names.add(namedType(member.type ?? ''));
      addDirectives(member);
    });
    if (roots.includes(type.name)) for (const { name } of type.members) names.add(memberCoordinate(type.name, name));
  }
  return names;
}
