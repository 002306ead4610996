import { Markdown } from '../ui/markdown/Markdown';
import { CoordinateLink } from '../ui/text/links';
import { addTo } from '../../common/data/addTo';
import { Blocks } from '../ui/deferred/Blocks';
import type { Finding } from '../../analysis/usage/documents';
import type { Place } from '../../schema/project';
import { OperationList } from './OperationList';
import { Fold } from '../ui/controls/Fold';
import { ledgerNotes } from '../../schema/projectOperations';
import { NoteList } from '../shell/notices/NoteList';
import { Coverage } from './Coverage';
import { Section } from '../schema/page/Section';
import { DeleteButton } from '../ui/controls/DeleteButton';
import { plural } from '../../common/text/wording';
import { AddOperations } from './AddOperations';
import { Empty } from '../ui/states/Empty';
import { UnusedDeprecations } from './UnusedDeprecations';
import { useUsage } from './useUsage';
import { useApp, useSchemaState } from '../hooks/useApp';
import { type ReactNode, useCallback } from 'react';
import './usage.css';

const OPEN_UP_TO = 12;

export function UsageView(): ReactNode {
  const { source } = useApp();
  const folder = useSchemaState(({ operations }) => operations?.folder);
  const report = useUsage(useCallback((usage) => usage.report(), []));
  if (folder === undefined) {
    return (
      <Empty title="No operations yet">
        <p>Choose your app’s folder, to see what it uses and which changes affect it. Nothing is uploaded.</p>
        <AddOperations />
      </Empty>
    );
  }
  if (report === undefined) return <Empty title="Checking your operations…" />;
  const { operations, fragmentCount, errors, deprecated, unread, skipped, obstacle } = report;

  return (
    <div className="schema-view">
      <div className="schema-view-page scroller">
        <article className="page">
          <header className="page-head">
            <h1>Usage</h1>
            <p className="row">
              <span className="faint spacer">
                {plural(operations.length, 'operation')} and {plural(fragmentCount, 'fragment')}
                {folder && ` in ${folder}/`}
              </span>
              <AddOperations label="Replace…" />
              <DeleteButton
                what="your operations"
                question="Remove them from this browser?"
                onDelete={() => void source.removeOperations()}
              >
                Remove
              </DeleteButton>
            </p>
          </header>
          <Section title="Invalid" count={errors.length}>
            {errors.length === 0 && (
              <p className="faint">{obstacle ?? 'Every operation that could be read is valid.'}</p>
            )}
            <Findings findings={errors} tone="danger" />
          </Section>
          <Section title="Deprecated" count={deprecated.length}>
            {deprecated.length === 0 && operations.length + fragmentCount > 0 && (
              <p className="faint">They name nothing that is deprecated.</p>
            )}
            <DeprecatedUses uses={deprecated} />
          </Section>
          {operations.length + fragmentCount > 0 && <UnusedDeprecations deprecations={report.deprecations} />}
          {unread.length > 0 && (
            <Section title="Not read in full" count={unread.length}>
              <Findings findings={unread} tone="warning" />
            </Section>
          )}
          {skipped.length > 0 && (
            <Section title="Skipped" count={skipped.length}>
              <NoteList notes={ledgerNotes(skipped)} />
            </Section>
          )}
          <Coverage />
          <Section title="Operations" count={operations.length}>
            <Fold summary={plural(operations.length, 'operation')} isOpenAtFirst={operations.length <= OPEN_UP_TO}>
              <OperationList operations={operations} />
            </Fold>
          </Section>
        </article>
      </div>
    </div>
  );
}

function Findings({
  findings,
  tone,
}: {
  readonly findings: readonly (Place & Partial<Finding>)[];
  readonly tone: string;
}): ReactNode {
  return (
    <Blocks items={findings} itemHeight={70}>
      {(finding, index) => (
        <div key={index} className="usage-finding" data-tone={tone}>
          <p>{finding.message}</p>
          <SourceLine {...finding} />
        </div>
      )}
    </Blocks>
  );
}

/** Each deprecated thing once, with its reason and all its places. */
function DeprecatedUses({ uses }: { readonly uses: readonly Finding[] }): ReactNode {
  const groups = new Map<string, Finding[]>();
  for (const use of uses) addTo(groups, use.coordinate ?? '', use);
  return (
    <Blocks items={[...groups]} itemHeight={90}>
      {([coordinate, places]) => (
        <div key={coordinate} className="usage-finding" data-tone="warning">
          <CoordinateLink coordinate={coordinate} />
          <Markdown text={places[0]?.message.slice(`${coordinate} is deprecated: `.length)} />
          <Blocks items={places} itemHeight={24}>
            {(place, index) => <SourceLine key={index} {...place} />}
          </Blocks>
        </div>
      )}
    </Blocks>
  );
}

function SourceLine({ file, line, source }: Place & Partial<Finding>): ReactNode {
  return (
    <p className="usage-source">
      <span className="count">
        {file}:{line}
      </span>{' '}
      {source !== undefined && <code>{source}</code>}
    </p>
  );
}
