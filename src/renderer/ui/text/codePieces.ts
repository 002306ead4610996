import type { Language } from '../../../common/config/languages';
import type { Role } from '../../../printer/tokenize';
import type { Piece } from '../../schema/definition/colourLines';

/** Each group is named after the class that colours it. */
const TOKENS: Readonly<Record<Language | 'GraphQL', RegExp>> = {
  GraphQL:
    /(?<comment>#.*)|(?<value>"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|\$\w+|\b(?:\d[\d.]*|true|false|null)\b)|(?<keyword>^(?:query|mutation|subscription|fragment)\b|(?<=\.\.\. |^fragment \w+ )on\b)|(?<type>(?<=(?:\.\.\.|^fragment \w+) on |\$\w+: \[*)\w+|@\w+)/gm,
  curl: /(?<value>'[^']*'|"[^"]*")|(?<keyword>^curl\b|\b(?:awk|while|do|done|case|esac)\b)/gm,
  JavaScript:
    /(?<value>`(?:[^`\\]|\\[^])*`|"(?:[^"\\\n]|\\.)*"|(?<=\()\/.+\/(?=\.))|(?<keyword>\b(?:import|from|const|await|if|throw|new|for|of)\b)/g,
  Python:
    /(?<comment>#.*)|(?<value>"""(?:[^\\]|\\[^])*?"""|"(?:[^"\\\n]|\\.)*"|'[^'\n]*')|(?<keyword>\b(?:import|from|class|lambda|if|or|is|for|in)\b)/g,
};

/** An operation or the code for one, cut into pieces of one colour. */
export function codePieces(text: string, language: Language | 'GraphQL'): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const { 0: token, index, groups = {} } of text.matchAll(TOKENS[language])) {
    const role = Object.keys(groups).find((name) => groups[name] !== undefined) as Role;
    pieces.push({ text: text.slice(end, index) }, { text: token, role });
    end = index + token.length;
  }
  return [...pieces, { text: text.slice(end) }];
}
