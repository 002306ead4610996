import { use, type ReactNode } from 'react';
import { useAsync } from '../../hooks/useAsync';
import { MarkedUp } from '../../ui/markdown/Markdown';
import { WritingContext } from '../../written/writing';

/** The words with which a published site's owner opens the overview. */
export function Intro({ fetchIntro }: { readonly fetchIntro: (signal: AbortSignal) => Promise<string> }): ReactNode {
  const { value, problem } = useAsync(fetchIntro);
  const text = use(WritingContext)?.intro ?? value ?? problem?.title;
  return (
    text !== undefined && (
      <section className="intro">
        <MarkedUp text={text} isDocument />
      </section>
    )
  );
}
