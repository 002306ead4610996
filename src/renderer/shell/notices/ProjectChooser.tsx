import type { OpenProject } from '../../../schema/project';
import { liveLabel } from '../../../common/sources/sourceLabel';
import { useApp } from '../../hooks/useApp';
import type { ReactNode } from 'react';

/** Shows where a project has more than one schema. */
export function ProjectChooser({ open }: { readonly open: OpenProject | undefined }): ReactNode {
  const { source } = useApp();
  if (open === undefined || open.project.schemas.every(({ name }) => name === open.chosen)) return null;
  return (
    <select
      className="field small project-chooser"
      aria-label="Schema in this project"
      title="Schema in this project"
      value={open.chosen}
      onChange={({ target }) => void source.chooseSchema({ ...open, chosen: target.value })}
    >
      {open.chosen === '' && <option value="">Choose a schema…</option>}
      {open.project.schemas.map(({ name }) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
}

/** The endpoints that a project's configs name. None is called until its button is pressed. */
export function ProjectUrls({ urls }: { readonly urls: readonly string[] }): ReactNode {
  const { intake } = useApp();
  return urls.slice(0, 20).map((url) => (
    <p key={url} className="note row">
      <span className="spacer">A config names {liveLabel(url)}, which was not called.</span>
      <button className="button small" onClick={() => void intake.submit(url)}>
        Open it
      </button>
    </p>
  ));
}
