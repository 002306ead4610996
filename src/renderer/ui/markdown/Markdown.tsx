import { TypeIndexContext } from '../../hooks/useApp';
import './Markdown.css';
import { useDeferredValue, useMemo, type ReactNode, use } from 'react';
import { afterPaint } from '../../../platform/scheduler';
import { lazyValue } from '../deferred/lazy';

const MAY_HOLD_MARKUP = /[*_`[<&\\\n]|^\s*(?:[-+>#~]|\d+[.)])|^\s|https?:/;

const useRenderer = lazyValue(
  async () => {
    await afterPaint();
    // Plain text is a fair stand-in when the code cannot be fetched.
    return import('./renderMarkdown').catch(() => undefined);
  },
  ({ markdown }) => markdown,
);

/** Most descriptions are one plain sentence, and need no parser. */
export function Markdown({ text }: { readonly text: string | undefined }): ReactNode {
  // Loading the parser would take the processor from the full reading, which search and Copy wait for.
  const isOutline = use(TypeIndexContext)?.isOutline;
  if (text === undefined) return null;
  return !isOutline && MAY_HOLD_MARKUP.test(text) ? <MarkedUp text={text} /> : <div className="markdown">{text}</div>;
}

function MarkedUp({ text }: { readonly text: string }): ReactNode {
  // When the parser comes, every description on the page is parsed, which need not happen in one task.
  const renderer = useDeferredValue(useRenderer());
  const html = useMemo(() => renderer && { __html: renderer.renderMarkdown(text) }, [renderer, text]);
  return html ? <div className="markdown" dangerouslySetInnerHTML={html} /> : <div className="markdown">{text}</div>;
}
