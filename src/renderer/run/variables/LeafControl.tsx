import { useState, type ReactNode } from 'react';
import { isQuotedNumber, scalarStyle, scalarText, scalarValue } from '../../../analysis/operations/variablesForm';
import { findMember, type TypeRef } from '../../../schema/model';
import { namedType } from '../../../schema/typeRef';
import { useTypeIndex } from '../../hooks/useApp';

const MOST_ROWS = 8;

export interface ControlProps {
  readonly 'aria-label': string;
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby'?: string;
}

interface Props {
  readonly type: TypeRef;
  readonly value: unknown;
  readonly control: ControlProps;
  readonly onChange: (value: unknown) => void;
}

/** The control of a scalar or an enum. */
export function LeafControl({ type, value, control, onChange }: Props): ReactNode {
  const name = namedType(type);
  const definition = useTypeIndex().definition(name);
  const text = value === undefined || value === null ? '' : scalarText(value);
  // JSON is written back in its own spacing, which must not move the cursor of someone who is typing it.
  const [typed, setTyped] = useState<{ readonly text: string; readonly shown: string; readonly isQuoted: boolean }>();
  if (name === 'Boolean') {
    return (
      <label className="choice spacer">
        <input
          type="checkbox"
          {...control}
          checked={value === true}
          onChange={({ target }) => onChange(target.checked)}
        />
        <code>{text}</code>
      </label>
    );
  }
  if (definition?.kind === 'enum') {
    const values = definition.members.filter((one) => one.deprecation === undefined || one.name === value);
    return (
      <select className="field small" {...control} value={text} onChange={({ target }) => onChange(target.value)}>
        {findMember(definition, text) === undefined && <option>{text}</option>}
        {values.map((one) => (
          <option key={one.name} title={one.description}>
            {one.name}
          </option>
        ))}
      </select>
    );
  }
  if (scalarStyle(name) === 'file') return <span className="count spacer">Attach its file below.</span>;
  // A one-line box would drop the line breaks of a value.
  const Box = name === 'String' || scalarStyle(name) === 'json' ? 'textarea' : 'input';
  const current = typed?.shown === text ? typed : { text, isQuoted: isQuotedNumber(value, name) };
  return (
    <Box
      className="field small"
      {...control}
      spellCheck={false}
      autoComplete="off"
      rows={Box === 'textarea' ? Math.min(current.text.split('\n').length, MOST_ROWS) : undefined}
      value={current.text}
      onChange={({ target }: { target: { value: string } }) => {
        const next = current.isQuoted ? target.value : scalarValue(target.value, name);
        setTyped({ text: target.value, shown: scalarText(next), isQuoted: current.isQuoted });
        onChange(next);
      }}
    />
  );
}
