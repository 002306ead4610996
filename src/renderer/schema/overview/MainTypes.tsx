import { Topics } from '../topic/Topics';
import { useTopics } from '../../hooks/useTopics';
import { useCallback, type ReactNode, useState } from 'react';
import type { MainType } from '../../../analysis/Analyser';
import { formatNumber } from '../../../common/text/wording';
import type { Operation } from '../../../schema/model';
import { useAnalysis } from '../../hooks/useAsync';
import { TypeLink, useHrefs } from '../../ui/text/links';
import { useWriting } from '../../written/writing';
import { Subgraphs } from '../federation/Subgraphs';
import { Section } from '../page/Section';
import { UnreachableAndDeprecated } from './UnreachableAndDeprecated';

const SHOWN_PER_KIND = 3;

/** What the API is about, and below that what is unreachable or deprecated. */
export function MainTypes(): ReactNode {
  const types = useAnalysis(useCallback((analyser) => analyser.mainTypes(), []));
  const topics = useTopics();
  if (types === undefined || topics === undefined) return null;
  return (
    <>
      <Topics topics={topics} />
      {types.length > 0 && (
        <Section title="Main types">
          {/* A keyboard or a screen reader meets all the types first. The grid puts their operations beside them. */}
          <div className="main-types">
            {types.map(({ name, summary }, index) => (
              <div key={name} className="main-type" data-row={index + 1}>
                <TypeLink name={name} />
                <p>{summary}</p>
              </div>
            ))}
            {types.map((type, index) => (
              <div
                key={type.name}
                className="main-type-operations"
                role="group"
                aria-label={`Operations on ${type.name}`}
                data-row={index + 1}
              >
                <OperationLine type={type} operation="query" />
                <OperationLine type={type} operation="mutation" />
              </div>
            ))}
          </div>
        </Section>
      )}
      <Subgraphs />
      <UnreachableAndDeprecated />
    </>
  );
}

function OperationLine({ type, operation }: { readonly type: MainType; readonly operation: Operation }): ReactNode {
  const hrefOf = useHrefs('schema');
  const writing = useWriting();
  const [showsAll, setShowsAll] = useState(false);
  const own = type.rootFields.filter((field) => field.operation === operation);
  const more = `and ${formatNumber(own.length - SHOWN_PER_KIND)} more`;
  if (own.length === 0) return null;
  return (
    <>
      <span className="count">{operation}</span>
      <p>
        {own.slice(0, showsAll ? undefined : SHOWN_PER_KIND).map(({ name, coordinate }) => (
          <a key={name} className="coordinate-link" href={hrefOf(coordinate)}>
            {name}
          </a>
        ))}
        {own.length > SHOWN_PER_KIND &&
          (writing ? (
            <a className="count more" href={hrefOf(type.name)}>
              {more}
            </a>
          ) : (
            <button className="count more" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
              {showsAll ? 'fewer' : more}
            </button>
          ))}
      </p>
    </>
  );
}
