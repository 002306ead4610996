import { createStore } from 'zustand/vanilla';
import { operationNamed, tryParseDocument } from '../../analysis/operations/documents';
import { uploadSlots } from '../../analysis/operations/uploadSlots';
import { tryParseJson } from '../../common/data/json';
import type { Lookup } from '../../schema/listedType';
import type { App } from '../createApp';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { DraftEditor } from './draftEditor';

/** The files for upload variables, by their paths. They stay in memory. */
export interface Attachments {
  readonly store: ReadonlyStore<ReadonlyMap<string, File>>;
  /** The paths of the chosen operation that take a file. */
  readonly slots: () => string[];
  /** The attached files that the chosen operation has a place for. */
  readonly files: () => Map<string, File>;
  readonly attach: (path: string, file: File | undefined) => void;
}

export function createAttachments({ source }: App, draft: DraftEditor): Attachments {
  const store = createStore<ReadonlyMap<string, File>>(() => new Map());

  function slots(): string[] {
    const { query, variables, operationName } = draft.store.getState();
    const document = tryParseDocument(query);
    const operation = document && operationNamed(document, operationName);
    const lookup: Lookup = (name) => source.store.getState().current?.typeIndex?.definition(name);
    return operation === undefined
      ? []
      : uploadSlots(operation, tryParseJson(variables), lookup, new Set(store.getState().keys()));
  }

  return {
    store,
    slots,
    files() {
      const offered = new Set(slots());
      return new Map([...store.getState()].filter(([path]) => offered.has(path)));
    },
    attach(path, file) {
      const files = new Map(store.getState());
      if (file === undefined) removeClosingUp(files, path);
      else files.set(path, file);
      store.setState(files, true);
    },
  };
}

/** The later files of a list move up, since a list has no gaps. */
function removeClosingUp(files: Map<string, File>, path: string): void {
  const next = path.replace(/(?<=\.)\d+$/, (index) => String(Number(index) + 1));
  const later = next === path ? undefined : files.get(next);
  if (later === undefined) return void files.delete(path);
  files.set(path, later);
  removeClosingUp(files, next);
}
