import '../../styles/syntax.css';
import type { ReactNode } from 'react';
import type { Language } from '../../../common/config/languages';
import { useTypeIndex } from '../../hooks/useApp';
import { TypeLink } from './links';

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

/** An operation or the code for one, in the colours of SDL. */
export function CodeText({
  text,
  language,
}: {
  readonly text: string;
  readonly language: Language | 'GraphQL';
}): ReactNode {
  const typeIndex = useTypeIndex();
  const pieces: ReactNode[] = [];
  let end = 0;
  for (const { 0: token, index, groups = {} } of text.matchAll(TOKENS[language])) {
    const role = Object.keys(groups).find((name) => groups[name] !== undefined);
    const plain = (
      <span key={index} className={`syntax-${role}`}>
        {token}
      </span>
    );
    pieces.push(
      text.slice(end, index),
      role !== 'type' ? plain : typeIndex.kindOf(token) ? <TypeLink key={index} name={token} /> : token,
    );
    end = index + token.length;
  }
  return [...pieces, text.slice(end)];
}
