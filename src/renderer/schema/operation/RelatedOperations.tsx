import { useCallback, type ReactNode } from 'react';
import { useAnalysis } from '../../hooks/useAsync';
import { useTopicHref } from '../../hooks/useTopics';
import { CoordinateLink } from '../../ui/text/links';
import { Section } from '../page/Section';

export function RelatedOperations({ coordinate }: { readonly coordinate: string }): ReactNode {
  const hrefOf = useTopicHref();
  const context = useAnalysis(useCallback((analyser) => analyser.operationContext(coordinate), [coordinate]));
  const { topic, nearest = [] } = context ?? {};
  if (topic === undefined && nearest.length === 0) return null;
  return (
    <Section title="Related">
      {topic !== undefined && (
        <p>
          In the topic <a href={hrefOf(topic)}>{topic}</a>
        </p>
      )}
      <div className="type-summaries">
        {nearest.map((other) => (
          <div key={other.coordinate} className="type-summary">
            <CoordinateLink coordinate={other.coordinate} />
            <span className="clipped faint">{other.summary}</span>
          </div>
        ))}
      </div>
    </Section>
  );
}
