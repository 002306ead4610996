import type { ReactNode } from 'react';
import type { Tick } from '../../../analysis/operations/applyTick';
import type { PickerRow } from '../../../analysis/operations/pickerRows';
import { firstSentence, plainText } from '../../../common/text/plainText';
import { namedType } from '../../../schema/typeRef';
import { useTypeIndex } from '../../hooks/useApp';

interface Props {
  readonly row: PickerRow;
  readonly isWaiting: boolean;
  readonly onTick: (tick: Tick) => void;
  readonly onToggle: () => void;
}

export function PickerLine({ row, isWaiting, onTick, onToggle }: Props): ReactNode {
  const { name, label, kind, depth, member, isChecked, isFixed, isOpen, tick, plainFields } = row;
  const typeKind = useTypeIndex().kindOf(namedType(member?.type ?? ''));
  const summary = kind === 'field' ? firstSentence(member?.description ?? '') : '';
  return (
    <div className="picker-line" data-role={kind} data-row={row.id} style={{ paddingLeft: Math.min(depth, 12) * 14 }}>
      {isOpen === undefined ? (
        <span />
      ) : (
        <button className="unfold" aria-label={`Unfold ${name}`} aria-expanded={isOpen} onClick={onToggle} />
      )}
      <label title={`${label} ${member?.type ?? ''}\n${plainText(member?.description ?? '')}`.trim()}>
        <input
          type="checkbox"
          aria-label={name}
          checked={isChecked}
          disabled={isWaiting}
          // A box that became disabled would drop the focus.
          aria-disabled={isFixed}
          onChange={() => isFixed || onTick(tick)}
        />
        <code className="clipped" data-deprecated={member?.deprecation !== undefined}>
          {label} <span data-kind={typeKind ?? 'unresolved'}>{member?.type}</span>
        </code>
        {summary !== '' && <span className="clipped count">{summary}</span>}
      </label>
      {plainFields && (
        <button
          className="button quiet small"
          aria-label={`All plain fields of ${name}`}
          title="Pick all plain fields"
          disabled={isWaiting}
          onClick={() => onTick(plainFields)}
        >
          All
        </button>
      )}
    </div>
  );
}
