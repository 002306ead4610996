import { describeTopic } from './describeTopic';
import { Section } from '../page/Section';
import { useTopicHref } from '../../hooks/useTopics';
import type { ReactNode } from 'react';
import type { Topic } from '../../../analysis/topics/findTopics';
import './topics.css';

/** The API's table of contents. */
export function Topics({ topics }: { readonly topics: readonly Topic[] }): ReactNode {
  const hrefOf = useTopicHref();
  if (topics.length === 0) return null;
  return (
    <Section title="Topics">
      <div className="topics">
        {topics.map((topic) => (
          <a key={topic.name} href={hrefOf(topic.name)}>
            <strong>{topic.name}</strong> <span className="count">{describeTopic(topic)}</span>
          </a>
        ))}
      </div>
    </Section>
  );
}
