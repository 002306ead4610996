import './FileIntake.css';
import { useCallback, useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useApp } from '../../hooks/useApp';
import { useShell } from '../../hooks/useShell';
import { takeFiles } from '../../ui/controls/FileButton';
import { isTyping } from '../../ui/keys';

/** Takes schemas by picker, by drop and by paste, on every screen. */
export function FileIntake(): ReactNode {
  const [isDragging, setIsDragging] = useState(false);

  const { source, endpointBox, toasts } = useApp();
  const { filePickerRef, endpointRef } = useShell();
  const open = useCallback((files: readonly File[]) => void (files.length > 0 && source.loadFiles(files)), [source]);

  const onPaste = useEffectEvent((event: ClipboardEvent): void => {
    const files = [...(event.clipboardData?.files ?? [])];
    const text = event.clipboardData?.getData('text').trim() ?? '';
    // Office programs put a picture of the copied text beside the text.
    if (isTyping(event) && (files.length === 0 || text !== '')) return;
    event.preventDefault();
    if (files.length > 0) return open(files);
    if (text === '' || endpointBox.paste(text)) return;
    if (/\s/.test(text)) return toasts.showToast('That is not a URL, a curl command or a schema.', 'warning');
    endpointBox.type(text);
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
      if (event.type === 'drop') open([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, options);
    addEventListener('paste', (event) => onPaste(event), options);
    return () => listening.abort();
  }, [open]);

  return (
    <>
      <input ref={filePickerRef} type="file" multiple hidden onChange={(event) => open(takeFiles(event))} />
      {isDragging && <div className="drop-zone">Drop introspection JSON or SDL files</div>}
    </>
  );
}
