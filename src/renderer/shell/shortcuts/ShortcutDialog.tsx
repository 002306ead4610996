import './ShortcutDialog.css';
import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { useAbilities } from '../../hooks/useApp';
import { IconButton } from '../../ui/controls/Icon';
import { MOD_KEY } from '../../ui/controls/keys';

const OPEN_COPIED = ['Open a copied URL, curl command or schema', `${MOD_KEY} V`];

/** By where they work: what each does, and then its keys. */
const SHORTCUTS: Readonly<Record<string, readonly (readonly string[])[]>> = {
  Everywhere: [
    ['Search the schema', '/', `${MOD_KEY} K`],
    OPEN_COPIED,
    ['Close a panel', 'Esc'],
    ['Show this list', '?'],
  ],
  'Type list and search results': [
    ['Move', '↑', '↓', 'PgUp', 'PgDn'],
    ['Open', 'Enter'],
  ],
  'Map and graph': [
    ['Pan', '←', '↑', '↓', '→'],
    ['Zoom', '+', '−', `${MOD_KEY} wheel`],
  ],
  SDL: [
    ['Find in the whole text', `${MOD_KEY} F`],
    ['Go to the type at the cursor', 'Enter'],
    ['Fold, unfold', ...(MOD_KEY === 'Ctrl' ? ['Ctrl Shift [', 'Ctrl Shift ]'] : ['⌘ Alt [', '⌘ Alt ]'])],
  ],
  Run: [
    ['Run the operation', `${MOD_KEY} Enter`],
    ['Complete', 'Ctrl Space'],
    ['Format', 'Shift Alt F'],
    ['Open the page of the name at the cursor', 'Alt Enter', `${MOD_KEY} click`],
  ],
};

export function ShortcutDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { openOthers } = useAbilities();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const closeOnBackdrop = ({ currentTarget, clientX, clientY, target }: MouseEvent<HTMLDialogElement>): void => {
    const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
    const isOutside = clientX < left || clientX > right || clientY < top || clientY > bottom;
    if (target === currentTarget && isOutside) currentTarget.close();
  };
  return (
    <dialog
      ref={dialog}
      className="shortcuts floating"
      aria-label="Keyboard shortcuts"
      onClose={onClose}
      onClick={closeOnBackdrop}
    >
      <div className="row">
        <h2 className="spacer">Keyboard shortcuts</h2>
        <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </div>
      {Object.entries(SHORTCUTS).map(([area, shortcuts]) => (
        <section key={area}>
          <h3>{area}</h3>
          <dl>
            {shortcuts
              .filter((one) => openOthers || one !== OPEN_COPIED)
              .map(([action, ...keys]) => (
                <div key={action} className="row">
                  <dt className="spacer">{action}</dt>
                  <dd className="row">
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
          </dl>
        </section>
      ))}
    </dialog>
  );
}
