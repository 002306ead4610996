import '../styles/syntax.css';
import './GuidePage.css';
import { use, useMemo, type ReactNode } from 'react';
import { HOME } from '../../state/navigation/pages';
import { useApp } from '../hooks/useApp';
import { useDocs } from '../hooks/useDocs';
import { AnchorsContext } from '../schema/page/anchors';
import { CopyMarkdown } from '../schema/page/CopyMarkdown';
import { ProblemText } from '../ui/states/ProblemText';

export function GuidePage({ file }: { readonly file: string }): ReactNode {
  const { titleRef } = use(AnchorsContext);
  const [title = 'There is no such guide'] = useApp().site.pages?.guides.find(([, one]) => one === file) ?? [];
  return (
    <article className="page">
      <h1 ref={titleRef} tabIndex={-1}>
        {title}
      </h1>
      <p className="page-actions row">
        <CopyMarkdown />
      </p>
      <GuideText file={file} />
    </article>
  );
}

/** The words with which the owner opens the overview. */
export function Intro(): ReactNode {
  return <GuideText file={HOME} />;
}

function GuideText({ file }: { readonly file: string }): ReactNode {
  const { value: docs, problem } = useDocs();
  const root = useApp().platform.addressBar.fileUrl('').replaceAll('&', '&amp;');
  const html = docs?.guides.find((one) => one.file === file)?.html;
  // A quotation mark in the text is an entity, so this finds only attributes.
  const linked = useMemo(() => html && { __html: html.replaceAll('="./', () => `="${root}`) }, [html, root]);
  if (problem !== undefined) return <ProblemText problem={problem} />;
  return linked && <section className="markdown guide" dangerouslySetInnerHTML={linked} />;
}
