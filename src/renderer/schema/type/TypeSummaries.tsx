import type { ReactNode } from 'react';
import { firstSentence } from '../../../common/text/plainText';
import { useTypeIndex } from '../../hooks/useApp';
import { Blocks } from '../../ui/deferred/Blocks';
import { TypeLink } from '../../ui/text/links';
import { Section } from '../page/Section';

/** A section of types, each with the start of its description. */
export function TypeSummaries({
  title,
  names,
}: {
  readonly title: string;
  readonly names: readonly string[];
}): ReactNode {
  const typeIndex = useTypeIndex();

  if (names.length === 0) return null;
  return (
    <Section title={title} count={names.length}>
      <div className="type-summaries">
        <Blocks items={names} itemHeight={28}>
          {(name) => (
            <div key={name} className="type-summary">
              <TypeLink name={name} />
              <span className="clipped faint">{firstSentence(typeIndex.definition(name)?.description ?? '')}</span>
            </div>
          )}
        </Blocks>
      </div>
    </Section>
  );
}
