import type { ReactNode } from 'react';
import { useStore } from 'zustand/react';
import { FileButton } from '../ui/controls/FileButton';
import { IconButton } from '../ui/controls/Icon';
import { useRun } from './useRun';

/** A button for each place in the variables that takes a file. */
export function Uploads(): ReactNode {
  const { attachments, draft } = useRun();
  const files = useStore(attachments.store);
  useStore(draft.store);
  const slots = attachments.slots();
  return (
    slots.length > 0 && (
      <ul className="uploads scroller">
        {slots.map((path) => (
          <li key={path} className="row">
            <FileButton onFile={(file) => attachments.attach(path, file)}>
              Attach <code>{path}</code>
            </FileButton>
            <span className="clipped spacer faint">{files.get(path)?.name}</span>
            {files.has(path) && (
              <IconButton
                icon="close"
                label={`Remove the file for ${path}`}
                onClick={() => attachments.attach(path, undefined)}
              />
            )}
          </li>
        ))}
      </ul>
    )
  );
}
