import { plural } from '../../../common/text/wording';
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
        {topics.map(({ name, operations, types }) => (
          <a key={name} href={hrefOf(name)}>
            <strong className="clipped" title={name}>
              {name}
            </strong>{' '}
            <span className="clipped count">
              {[
                plural(operations.length, 'operation'),
                ...(types.length > 0 ? [plural(types.length, 'type')] : []),
              ].join(', ')}
            </span>
          </a>
        ))}
      </div>
    </Section>
  );
}
