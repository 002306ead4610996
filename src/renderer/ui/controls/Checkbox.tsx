import type { ReactNode } from 'react';

interface Props {
  readonly isChecked: boolean;
  readonly onChange: (isChecked: boolean) => void;
  readonly hint?: string;
  readonly children: ReactNode;
}

export function Checkbox({ isChecked, onChange, hint, children }: Props): ReactNode {
  return (
    <label className="choice" title={hint}>
      <input type="checkbox" checked={isChecked} onChange={(event) => onChange(event.target.checked)} />
      {children}
    </label>
  );
}
