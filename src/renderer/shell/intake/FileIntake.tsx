import './FileIntake.css';
import { createRef, useEffect, useState, type ReactNode } from 'react';
import { endpointBox, takePaste } from '../../../state/endpointBox';
import { loadFiles } from '../../../state/load';
import { say } from '../../../state/toast';
import { takeFiles } from '../../ui/controls/FileButton';
import { isTyping } from '../../ui/keys';
import { ENDPOINT_BOX_ID } from './EndpointBox';

const picker = createRef<HTMLInputElement>();

export function chooseSchemaFiles(): void {
  picker.current?.click();
}

/** Takes schemas by picker, by drop and by paste, on every screen. */
export function FileIntake(): ReactNode {
  const [isDragging, setIsDragging] = useState(false);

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
    addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, []);

  return (
    <>
      <input ref={picker} type="file" multiple hidden onChange={(event) => open(takeFiles(event))} />
      {isDragging && <div className="drop-zone">Drop introspection JSON or SDL files</div>}
    </>
  );
}

function open(files: readonly File[]): void {
  if (files.length > 0) void loadFiles(files);
}

function onPaste(event: ClipboardEvent): void {
  const files = [...(event.clipboardData?.files ?? [])];
  const text = event.clipboardData?.getData('text').trim() ?? '';
  // Office programs put a picture of the copied text beside the text.
  if (isTyping(event) && (files.length === 0 || text !== '')) return;
  event.preventDefault();
  if (files.length > 0) return open(files);
  if (text === '' || takePaste(text)) return;
  if (/\s/.test(text)) return say('That is not a URL, a curl command or a schema.', 'warning');
  endpointBox.setState({ text });
  document.getElementById(ENDPOINT_BOX_ID)?.focus();
}
