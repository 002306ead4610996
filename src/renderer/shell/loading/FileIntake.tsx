import './FileIntake.css';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { droppedFolder, pickedFolder } from '../../../platform/folders';
import { commandKind } from '../../../state/credentials/intake';
import { useApp } from '../../hooks/useApp';
import { useShell } from '../../hooks/useShell';
import { takeFiles } from '../../ui/controls/FileButton';
import { isTyping } from '../../ui/controls/keys';

/** Takes schemas by picker, by drop and by paste, on every screen. */
export function FileIntake(): ReactNode {
  const [isDragging, setIsDragging] = useState(false);

  const { source, intake, endpointForm, toasts, site } = useApp();
  const { filePickerRef, folderPickerRef, endpointRef } = useShell();
  const open = (files: readonly File[], versionOf?: string): void =>
    void (files.length > 0 && source.loadFiles(files, versionOf));

  const onPaste = useEffectEvent((event: ClipboardEvent): void => {
    const files = [...(event.clipboardData?.files ?? [])];
    const text = event.clipboardData?.getData('text').trim() ?? '';
    // A command is for the endpoint form, in whichever box it lands. In Run, it may be the value of a variable.
    const isCommand =
      site.can.openOthers &&
      commandKind(text) !== undefined &&
      !(isTyping(event) && (event.target as Element).closest('.run-view'));
    if (isCommand) {
      event.preventDefault();
      event.stopPropagation();
      endpointRef.current?.focus();
      return void intake.paste(text);
    }
    // Office programs put a picture of the copied text beside the text.
    if (isTyping(event) && (files.length === 0 || text !== '')) return;
    event.preventDefault();
    if (files.length > 0) return open(files);
    if (text === '' || intake.paste(text) || !site.can.openOthers) return;
    if (/\s/.test(text)) return toasts.showToast('That is not a URL, a command or a schema.', 'warning');
    endpointForm.type(text);
    endpointRef.current?.focus();
  });

  useEffect(() => {
    const listening = new AbortController();
    // Capturing keeps a dropped file out of the editors.
    const options = { signal: listening.signal, capture: true };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setIsDragging(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type !== 'drop') return;
      const folder = droppedFolder(event.dataTransfer);
      void (folder ? source.loadFolder(folder) : source.loadFiles([...event.dataTransfer.files]));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, options);
    addEventListener('paste', (event) => onPaste(event), options);
    return () => listening.abort();
  }, [source]);

  return (
    <>
      <input
        ref={filePickerRef}
        type="file"
        multiple
        hidden
        onChange={(event) => open(takeFiles(event), event.target.dataset.versionOf)}
      />
      <input
        ref={folderPickerRef}
        type="file"
        {...{ webkitdirectory: '' }}
        hidden
        onChange={(event) => void source.loadFolder(pickedFolder(takeFiles(event)), event.target.dataset.versionOf)}
      />
      {isDragging && site.can.openOthers && (
        <div className="drop-zone">Drop introspection JSON, SDL files or a project’s folder</div>
      )}
    </>
  );
}
