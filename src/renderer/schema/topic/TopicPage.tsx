import type { RootField } from '../../../analysis/graph/rootFields';
import { lazyComponent } from '../../ui/deferred/lazy';
import { groupByAction } from '../../../analysis/topics/groupByAction';
import { CopyMarkdown } from '../page/CopyMarkdown';
import { Section } from '../page/Section';
import { TypeSummaries } from '../type/TypeSummaries';
import type { Topic } from '../../../analysis/topics/findTopics';
import { Icon } from '../../ui/controls/Icon';
import { describeTopic } from './describeTopic';
import { useTopics } from '../../hooks/useTopics';
import { useHref } from '../../ui/text/links';
import { useWriter } from '../../hooks/useAsync';
import { useApp, useAddress } from '../../hooks/useApp';
import { AnchorsContext } from '../page/anchors';
import { type ReactNode, use, useMemo, Fragment } from 'react';
import './topics.css';

const TopicMap = lazyComponent(async () => (await import('../../graph/TopicMap')).TopicMap);

const MAIN_TYPES = 8;

export function TopicPage({ name }: { readonly name: string }): ReactNode {
  const { titleRef } = use(AnchorsContext);
  const { output } = useApp();
  const writer = useWriter();
  const isSorted = useAddress((address) => address.isSorted);
  const overview = useHref('schema');
  const topics = useTopics();
  const topic = topics?.find((one) => one.name === name);
  if (topics === undefined) return null;

  return (
    <article className="page">
      <header className="page-head">
        <p className="type-header-kind" data-kind="topic">
          <a className="badge" href={overview}>
            Topic
          </a>
        </p>
        <h1 ref={titleRef} tabIndex={-1}>
          {name}
        </h1>
        {topic === undefined ? (
          <p>
            This schema has no such topic. See the <a href={overview}>overview</a>.
          </p>
        ) : (
          <p className="row">
            <span className="faint spacer">{describeTopic(topic)}</span>
            <CopyMarkdown page={{ topic: name }} />
            <button
              className="button quiet small"
              title="A valid SDL of these operations and what they need"
              onClick={() => output.copy(`the topic ${name}`, writer.topicSdl([name], { isSorted }))}
            >
              <Icon name="copy" /> Copy topic
            </button>
          </p>
        )}
      </header>
      {topic && <TopicSections topic={topic} />}
    </article>
  );
}

function TopicSections({ topic: { name, operations, nestedQueries, types } }: { readonly topic: Topic }): ReactNode {
  const main = useMemo(() => types.filter((type) => !type.endsWith('Error')).slice(0, MAIN_TYPES), [types]);
  return (
    <>
      <TypeSummaries title="Main types" names={main} />
      {operations.length > 0 && (
        <Section title="Operations" count={operations.length}>
          {groupByAction(operations).map(([action, own]) => (
            <Fragment key={action}>
              <h3 className="topic-action">{action}</h3>
              {own.map((operation) => (
                <OperationLine key={operation.coordinate} operation={operation} />
              ))}
            </Fragment>
          ))}
        </Section>
      )}
      {nestedQueries.length > 0 && (
        <Section title="Nested queries" count={nestedQueries.length}>
          <div className="topic-nested">
            {nestedQueries.map(({ via, ...field }) => (
              <OperationLine key={field.coordinate} operation={{ ...field, name: `${via.name}.${field.name}` }} />
            ))}
          </div>
        </Section>
      )}
      {main.length > 1 && <TopicMap name={name} types={main} />}
    </>
  );
}

function OperationLine({
  operation: { name, coordinate, summary, isDeprecated },
}: {
  readonly operation: RootField;
}): ReactNode {
  const canRun = useApp().site.views.includes('run');
  return (
    <div className="topic-operation" data-coordinate={coordinate} data-deprecated={isDeprecated}>
      <a className="coordinate-link clipped" href={useHref('schema', coordinate)} title={coordinate}>
        {name}
      </a>
      <span className="clipped faint">{summary}</span>
      <a
        className="button quiet small"
        href={useHref('run', coordinate)}
        hidden={!canRun}
        aria-label={`Try it: ${name}`}
      >
        Try it
      </a>
    </div>
  );
}
