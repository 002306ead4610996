import './StoredSources.css';
import type { ReactNode } from 'react';
import { formatBytes, listInWords, plural } from '../../common/text/wording';
import { exportLibrary } from '../../state/library/downloads';
import { storedBytes, type StoredSource } from '../../state/library/library';
import { formatAddress, START } from '../../state/navigation/address';
import { useApp } from '../hooks/useApp';
import { useSources } from '../hooks/useSources';
import { useStoredKeys } from '../hooks/useStoredKeys';
import { DeleteButton } from '../ui/controls/DeleteButton';
import { FileButton } from '../ui/controls/FileButton';
import { ProblemText } from '../ui/states/ProblemText';
import { Age } from '../ui/text/time';

export function StoredSources(): ReactNode {
  const app = useApp();
  const { value: sources, problem } = useSources();
  if (problem !== undefined) {
    return (
      <div className="sources" data-tone="warning">
        <ProblemText problem={problem} />
      </div>
    );
  }
  if (sources === undefined) return null;
  return (
    <section className="sources" aria-labelledby="sources-title">
      <div className="row">
        <h2 id="sources-title">Recent sources</h2>
        <span className="count spacer">
          {sources.length > 0 && `${formatBytes(storedBytes(sources))} of snapshots`}
        </span>
        {sources.length > 0 && (
          <button className="button quiet small" onClick={() => exportLibrary(app)}>
            Export all
          </button>
        )}
        <FileButton onFile={(file) => void app.library.importFile(file)}>Import…</FileButton>
      </div>
      <ul>
        {sources.map((source) => (
          <SourceRow key={source.id} source={source} />
        ))}
        {sources.length === 0 && (
          <li className="sources-none">What you open is saved here, with a snapshot each time it changes.</li>
        )}
      </ul>
    </section>
  );
}

function SourceRow({ source: { id, label, snapshots, checkedAt } }: { readonly source: StoredSource }): ReactNode {
  const app = useApp();
  const storedKeys = useStoredKeys(id);
  const held = plural(snapshots.length, 'snapshot');
  return (
    <li>
      <a href={formatAddress({ ...START, source: id })}>
        <span className="clipped">{label}</span>
        <span className="count">
          {held} · <Age since={checkedAt} />
        </span>
      </a>
      <DeleteButton
        what={label}
        question={`Delete ${listInWords([held, ...storedKeys])}?`}
        onDelete={() => void app.library.deleteSource(id)}
      />
    </li>
  );
}
