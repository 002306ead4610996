import type { Token } from 'markdown-it';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { sdlPieces } from '../../../renderer/schema/definition/colourLines';
import { codePieces } from '../../../renderer/ui/text/codePieces';
import { JsonText } from '../../../renderer/ui/text/ExampleResponse';
import { tryParseDocument } from '../../../analysis/operations/documents';
import type { Links } from './Links';

/** What a fenced block holds. A `partial` one is GraphQL that its author has marked as not whole. */
export type BlockKind = 'operation' | 'fragments' | 'sdl' | 'partial' | 'variables' | 'response' | 'json' | 'text';

const PARTIAL = /^(?:partial|fragment|snippet|excerpt|text|ignore|no-?check)$/;
const STARTS_AS_SDL =
  /^(?:\s|#.*\n|"""(?:(?!""")[^])*"""|"[^"\n]+")*(?:type|input|enum|interface|union|scalar|schema|directive|extend)\b/;

export function kindOfBlock({ type, info, content }: Token): BlockKind {
  const [language = '', ...marks] =
    type === 'fence'
      ? info
          .toLowerCase()
          .replace(/"[^"]*"/g, '')
          .trim()
          .split(/[\s,:{}]+/)
      : [];
  if (language === 'json') return marks.find((mark) => mark === 'variables' || mark === 'response') ?? 'json';
  if (language !== 'graphql' && language !== 'gql') return 'text';
  if (marks.some((mark) => PARTIAL.test(mark))) return 'partial';
  const kinds = tryParseDocument(content)?.definitions.map(({ kind }) => kind);
  if (kinds === undefined) return STARTS_AS_SDL.test(content) ? 'sdl' : 'operation';
  return kinds.includes('OperationDefinition')
    ? 'operation'
    : kinds.includes('FragmentDefinition')
      ? 'fragments'
      : 'sdl';
}

/** A block in colour, with a link for each type that it names. */
export function blockHtml(token: Token, links: Links, runHref: string | undefined): string {
  const block = (
    <pre tabIndex={0}>
      <code>{coloured(token.content, kindOfBlock(token), links)}</code>
    </pre>
  );
  return renderToStaticMarkup(
    runHref === undefined ? (
      block
    ) : (
      <div className="guide-operation">
        {block}
        <a className="button small" href={runHref}>
          Try it
        </a>
      </div>
    ),
  );
}

function coloured(text: string, kind: BlockKind, links: Links): ReactNode {
  if (kind === 'text') return text;
  if (kind === 'json' || kind === 'variables' || kind === 'response') return <JsonText json={text} />;
  return Array.from(kind === 'sdl' ? sdlPieces(text) : codePieces(text, 'GraphQL'), ({ text: piece, role }, index) => {
    const type = role === 'type' ? links.toType(piece) : undefined;
    if (type)
      return (
        <a key={index} className="type-link" data-kind={type.kind} href={type.href}>
          {piece}
        </a>
      );
    return role === undefined ? (
      piece
    ) : (
      <span key={index} className={`syntax-${role}`}>
        {piece}
      </span>
    );
  });
}
