import { createContext, createRef, use, type RefObject } from 'react';
import type { SourceId } from '../../common/sources/source';

/** The few elements that other components move the focus to, or click. Each is attached by its own component. */
export interface Shell {
  readonly mainRef: RefObject<HTMLElement | null>;
  readonly endpointRef: RefObject<HTMLInputElement | null>;
  readonly searchRef: RefObject<HTMLInputElement | null>;
  readonly filePickerRef: RefObject<HTMLInputElement | null>;
  readonly folderPickerRef: RefObject<HTMLInputElement | null>;
  /** Undoes the last change in the operation's editor. */
  readonly undoRef: RefObject<((isRedo: boolean) => void) | null>;
  readonly typeListRef: RefObject<TypeListHandle | null>;
  /** For when the control that has the focus is about to leave the page. */
  readonly focusMain: () => void;
  /** With `versionOf`, what the user picks is a new version of that source. */
  readonly chooseFiles: (versionOf?: SourceId) => void;
  readonly chooseFolder: (versionOf?: SourceId) => void;
  readonly showShortcuts: () => void;
}

export interface TypeListHandle {
  /** By default, the row that is the tab stop. */
  focus(row?: number): void;
  hasFocus(): boolean;
}

export const ShellContext = createContext<Shell | undefined>(undefined);

export function createShell(showShortcuts: () => void): Shell {
  const mainRef = createRef<HTMLElement>();
  const filePickerRef = createRef<HTMLInputElement>();
  const folderPickerRef = createRef<HTMLInputElement>();
  return {
    folderPickerRef,
    chooseFolder: (versionOf) => openPicker(folderPickerRef.current, versionOf),
    mainRef,
    filePickerRef,
    endpointRef: createRef(),
    searchRef: createRef(),
    undoRef: createRef(),
    typeListRef: createRef(),
    focusMain: () => mainRef.current?.focus(),
    chooseFiles: (versionOf) => openPicker(filePickerRef.current, versionOf),
    showShortcuts,
  };
}

function openPicker(input: HTMLInputElement | null, versionOf: SourceId = ''): void {
  if (input === null) return;
  input.dataset.versionOf = versionOf;
  input.click();
}

export function useShell(): Shell {
  const shell = use(ShellContext);
  if (shell === undefined) throw new Error('The app is not mounted.');
  return shell;
}
