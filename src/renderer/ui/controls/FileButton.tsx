import { useRef, type ChangeEvent, type ReactNode } from 'react';

/** A button that asks for one file. */
export function FileButton({
  onFile,
  children,
}: {
  readonly onFile: (file: File) => void;
  readonly children: ReactNode;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className="button quiet small" onClick={() => input.current?.click()}>
        {children}
      </button>
      <input ref={input} type="file" hidden onChange={(event) => takeFiles(event).forEach(onFile)} />
    </>
  );
}

/** Empties the input, so that choosing the same file again counts as a change. */
export function takeFiles({ target }: ChangeEvent<HTMLInputElement>): File[] {
  const files = [...(target.files ?? [])];
  target.value = '';
  return files;
}
