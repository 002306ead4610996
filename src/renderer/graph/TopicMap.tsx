import { useState, type ReactNode } from 'react';
import { Section } from '../schema/page/Section';
import { Diagram } from './Diagram';

export function TopicMap({ name, types }: { readonly name: string; readonly types: readonly string[] }): ReactNode {
  const [drawn, setDrawn] = useState<readonly string[]>();
  return (
    <Section title="Map">
      <div className="type-page-graph">
        <Diagram label={`Map of ${name}`} fileName={name} types={drawn ?? types} onChange={setDrawn} />
      </div>
    </Section>
  );
}
