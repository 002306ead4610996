import { Fragment, memo, type ReactNode } from 'react';
import type { Highlighted, SearchResult } from '../../analysis/search/describeResult';
import { ENTRY_NAMES } from '../../schema/kindNames';

interface Props {
  readonly result: SearchResult;
  readonly index: number;
  readonly total: number;
  readonly top: number;
  readonly isActive: boolean;
  readonly onOpen: (result: SearchResult) => void;
}

export const SearchResultRow = memo(function SearchResultRow({
  result,
  index,
  total,
  top,
  isActive,
  onOpen,
}: Props): ReactNode {
  const { kind, coordinate, summary, type, isDeprecated, operation, synonyms } = result;
  return (
    <div
      id={`search-result-${index}`}
      className="search-result"
      style={{ top }}
      role="option"
      aria-selected={isActive}
      aria-posinset={index + 1}
      aria-setsize={total}
      data-coordinate={coordinate.text}
      data-kind={kind}
      data-summary={Boolean(synonyms ?? summary.text)}
      onClick={() => onOpen(result)}
    >
      <span className="search-result-line">
        <code className="clipped dot spacer">
          <span className="search-result-name">
            <Marked {...coordinate} />
          </span>
          {type !== undefined && ` ${type}`}
        </code>
        <span className="count">
          {isDeprecated && (
            <span className="badge" data-tone="warning">
              Deprecated
            </span>
          )}{' '}
          {operation ?? ENTRY_NAMES[kind]}
        </span>
      </span>
      <span className="search-result-summary clipped">
        {synonyms && <span className="badge">{synonyms}</span>} <Marked {...summary} />
      </span>
    </div>
  );
});

function Marked({ text, ranges }: Highlighted): ReactNode {
  return (
    <>
      {ranges.map(([from, to], index) => (
        <Fragment key={index}>
          {text.slice(ranges[index - 1]?.[1] ?? 0, from)}
          <mark>{text.slice(from, to)}</mark>
        </Fragment>
      ))}
      {text.slice(ranges.at(-1)?.[1] ?? 0)}
    </>
  );
}
