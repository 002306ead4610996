import type { ReactNode } from 'react';
import { useApp } from '../hooks/useApp';
import { useDocs } from '../hooks/useDocs';
import { Section } from '../schema/page/Section';

export function GuidesThatUse({ coordinate }: { readonly coordinate: string }): ReactNode {
  const { fileUrl } = useApp().platform.addressBar;
  const guides = useDocs().value?.guides.filter(({ uses }) => uses.includes(coordinate));
  if (!guides?.length) return null;
  return (
    <Section title="Guides">
      {guides.map(({ title, file }) => (
        <p key={file}>
          <a href={fileUrl(file)}>{title}</a>
        </p>
      ))}
    </Section>
  );
}
