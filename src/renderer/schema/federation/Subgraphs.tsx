import type { ReactNode } from 'react';
import { useAddress, useApp, useTypeIndex } from '../../hooks/useApp';
import { Blocks } from '../../ui/deferred/Blocks';
import { Section } from '../page/Section';

export function Subgraphs(): ReactNode {
  const { navigation } = useApp();
  const address = useAddress();
  const subgraphs = useTypeIndex().head.federation?.subgraphs ?? [];
  if (subgraphs.length === 0) return null;
  return (
    <Section title="Subgraphs" count={subgraphs.length}>
      <div className="type-summaries">
        <Blocks items={subgraphs} itemHeight={28}>
          {({ id, name, url }) => (
            <div key={id} className="type-summary">
              <a
                className="coordinate-link"
                title="Show its map"
                href={navigation.href({ ...address, view: 'map', subgraph: name, types: undefined })}
              >
                {name}
              </a>
              <span className="clipped faint">{url}</span>
            </div>
          )}
        </Blocks>
      </div>
    </Section>
  );
}
