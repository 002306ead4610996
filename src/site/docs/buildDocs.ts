import type { Token } from 'markdown-it';
import type { Analyser } from '../../analysis/Analyser';
import type { Docs, Guide, OwnExample } from '../../common/config/docs';
import type { Pages } from '../../common/config/pageConfig';
import { CHANGELOG, HOME, pageCoordinate } from '../../state/navigation/pages';
import { checkCalls } from './checkCalls';
import type { DocsFolder } from './DocsFolder';
import { callsInExamples, callsInGuide } from './findCalls';
import { Links, type Targets } from './guides/Links';
import { Pictures } from './Pictures';
import { followLinks, renderGuide, showPictures } from './guides/renderGuide';
import type { Settings } from './settings';

export interface BuiltDocs {
  readonly docs: Docs;
  readonly banner: Pick<Pages, 'logo' | 'links'>;
  readonly pictures: Pictures['shown'];
}

/** Checks all that the owner wrote against the published schema, and renders it. The folder gets the faults. */
export function buildDocs(folder: DocsFolder, settings: Settings, targets: Targets, analyser: Analyser): BuiltDocs {
  const pictures = new Pictures(folder);
  const links = new Links(folder, pictures, targets);
  const logo = settings.logo && pictures.show(settings.spotOf('logo'), settings.logo);
  for (const guide of targets.guides.values()) showPictures(guide, pictures);

  const inFiles = callsInExamples(folder);
  const inGuides = Array.from(targets.guides, ([file, source]) => ({
    file,
    source,
    calls: callsInGuide(folder, source),
  }));
  const checked = checkCalls(folder, targets.schema, analyser, [
    ...inFiles,
    ...inGuides.flatMap(({ calls }) => [...calls.values()]),
  ]);
  // An example of one operation alone is the better one for its page.
  const examples: OwnExample[] = inFiles
    .flatMap((call) => checked.get(call) ?? [])
    .toSorted((a, b) => a.coordinates.length - b.coordinates.length);

  const guides = inGuides.map(({ file, source, calls }): Guide => {
    // The changelog speaks of what is deprecated, and is no guide to what it names.
    const named = followLinks(source, links).filter(() => file !== CHANGELOG);
    for (const link of named)
      if (link.deprecation !== undefined) folder.warn(link, `${link.coordinate} is deprecated: ${link.deprecation}`);
    const uses = named.flatMap(({ coordinate }) => (coordinate && pageCoordinate(targets.pages, coordinate)) || []);
    const runHrefs = new Map<Token, string>();
    for (const [token, call] of calls) {
      const own = checked.get(call) ?? [];
      uses.push(...own.flatMap(({ coordinates }) => coordinates));
      if (own[0] === undefined || token.content !== call.text || !targets.views.includes('run')) continue;
      const index = examples.push({ query: own[0].query, variables: own[0].variables, coordinates: [] }) - 1;
      runHrefs.set(token, `./${HOME}#/run?example=${index}`);
    }
    return {
      ...renderGuide(source, links, runHrefs),
      file,
      uses: [...new Set(uses)].filter((one) => one.includes('.')),
    };
  });
  const inBanner = Object.entries(settings.links ?? {}).map(([name, url]): [string, string] => [
    name,
    links.follow(settings.spotOf('links', name), url).href,
  ]);
  return {
    docs: { guides, examples },
    banner: { logo, links: inBanner.length > 0 ? inBanner : undefined },
    pictures: pictures.shown,
  };
}
