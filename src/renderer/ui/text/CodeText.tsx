import '../../styles/syntax.css';
import type { ReactNode } from 'react';
import type { Language } from '../../../common/config/languages';
import { useTypeIndex } from '../../hooks/useApp';
import { codePieces } from './codePieces';
import { TypeLink } from './links';

/** An operation or the code for one, in the colours of SDL. */
export function CodeText({
  text,
  language,
}: {
  readonly text: string;
  readonly language: Language | 'GraphQL';
}): ReactNode {
  const typeIndex = useTypeIndex();
  return codePieces(text, language).map(({ text: piece, role }, index) => {
    if (role === 'type' && typeIndex.kindOf(piece)) return <TypeLink key={index} name={piece} />;
    return role === undefined || role === 'type' ? (
      piece
    ) : (
      <span key={index} className={`syntax-${role}`}>
        {piece}
      </span>
    );
  });
}
