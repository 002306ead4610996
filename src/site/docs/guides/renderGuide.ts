import type { Token } from 'markdown-it';
import type { Guide } from '../../../common/config/docs';
import { blockHtml } from './codeBlocks';
import type { Spot } from '../DocsFolder';
import { percentDecode } from '../../../common/text/percentDecode';
import type { Link, Links } from './Links';
import type { Pictures } from '../Pictures';
import { guideParser, OUTWARD, textOf, type GuideSource } from './readGuide';

const { escapeHtml } = guideParser.utils;

/** Each link and picture of a guide, with its line. */
function* targetsIn({ tokens, spotOf }: GuideSource): Generator<[Token, Spot]> {
  let start = 0;
  for (const { map, content, children } of tokens) {
    // A table's cell has no line of its own.
    if (map) start = map[0];
    const lines = content.split('\n');
    let at = 0;
    for (const child of children ?? []) {
      if (child.type.endsWith('break')) at += 1;
      // A code span may wrap too, and leaves no token for that.
      if (child.type === 'code_inline' && !lines[at]?.includes(child.content)) at += 1;
      if (child.type === 'link_open' || child.type === 'image') yield [child, spotOf(start + at)];
    }
  }
}

/** Has a guide show its pictures. One on another host stays a link, since it would tell that host who reads the page. */
export function showPictures(guide: GuideSource, pictures: Pictures): void {
  for (const [token, spot] of targetsIn(guide)) {
    const link = String(token.attrGet('src') ?? '');
    if (token.type !== 'image' || OUTWARD.test(link)) continue;
    const file = pictures.show(spot, percentDecode(link.replace(/[?#].*/s, '')));
    guide.hrefs.set(link, `./${file}`);
    token.type = 'html_inline';
    token.content = `<img src="./${file}" alt="${escapeHtml(textOf(token))}">`;
  }
}

/** Points a guide's links at their pages. */
export function followLinks(guide: GuideSource, links: Links): (Link & Spot)[] {
  return [...targetsIn(guide)].flatMap(([token, spot]) => {
    if (token.type !== 'link_open') return [];
    const link = links.follow(spot, String(token.attrGet('href')));
    guide.hrefs.set(String(token.attrGet('href')), link.href);
    token.attrSet('href', link.href);
    return { ...link, ...spot };
  });
}

/** `runHrefs` has the link of Try it for each block that gets one. */
export function renderGuide(
  { title, tokens }: GuideSource,
  links: Links,
  runHrefs: ReadonlyMap<Token, string>,
): Omit<Guide, 'file' | 'uses'> {
  const withBlocks = tokens.map((token) =>
    token.type === 'fence' || token.type === 'code_block'
      ? Object.create(token, {
          type: { value: 'html_block' },
          content: { value: blockHtml(token, links, runHrefs.get(token)) },
        })
      : token,
  );
  return {
    title,
    html: guideParser.renderer.render(withBlocks, guideParser.options, {}),
    sections: sectionsOf(tokens),
  };
}

function sectionsOf(tokens: readonly Token[]): Guide['sections'] {
  const sections: { id?: string; heading: string; text: string }[] = [{ heading: '', text: '' }];
  for (const [index, token] of tokens.entries()) {
    const [opening, last] = [tokens[index - 1], sections.at(-1)];
    if (opening?.type === 'heading_open')
      sections.push({ id: String(opening.attrGet('id')), heading: textOf(token), text: '' });
    else if (last && token.type === 'inline') last.text += `${textOf(token)} `;
  }
  return sections;
}
