import { useId, type ReactNode } from 'react';
import { entryOf, isRecord, problemWith, startingValue, withEntry } from '../../../analysis/operations/variablesForm';
import type { JsonObject } from '../../../common/data/json';
import { firstSentence, plainText } from '../../../common/text/plainText';
import type { Lookup } from '../../../schema/listedType';
import { isRequired, type Definition, type Member, type TypeRef } from '../../../schema/model';
import { isNonNull, itemType, namedType } from '../../../schema/typeRef';
import { useApp, useTypeIndex } from '../../hooks/useApp';
import { Icon, IconButton } from '../../ui/controls/Icon';
import { LeafControl, type ControlProps } from './LeafControl';

interface FieldsProps {
  readonly fields: readonly Member[];
  readonly values: JsonObject;
  /** The path of the object, with a dot after it. */
  readonly prefix: string;
  readonly onChange: (values: JsonObject) => void;
}

interface ValueProps {
  readonly member: Member;
  readonly type: TypeRef;
  readonly path: string;
  /** `undefined` for an input that is not sent. */
  readonly value: unknown;
  readonly onChange: (value: unknown) => void;
}

function useLookup(): Lookup {
  const typeIndex = useTypeIndex();
  return (name) => typeIndex.definition(name);
}

/** The fields of an input object, or an operation's variables. Only what is sent unfolds, so a recursive filter costs nothing. */
export function InputFields({ fields, values, prefix, onChange }: FieldsProps): ReactNode {
  const lookup = useLookup();
  const shown = fields.filter((field) => field.deprecation === undefined || entryOf(values, field.name) !== undefined);
  const unknown = Object.keys(values).filter((key) => !fields.some(({ name }) => name === key));
  return (
    <>
      {shown
        .toSorted((a, b) => Number(isRequired(b)) - Number(isRequired(a)))
        .map((member) => {
          const { name, type = '' } = member;
          const [path, value] = [prefix + name, entryOf(values, name)];
          const set = (next: unknown): void => onChange(withEntry(values, name, next));
          return (
            <InputLine
              key={name}
              member={member}
              type={type}
              path={path}
              value={value}
              onChange={set}
              isSent={isRequired(member) || value !== undefined}
            >
              <label className="input-name">
                {!isRequired(member) && (
                  <input
                    type="checkbox"
                    aria-label={`Send ${path}`}
                    checked={value !== undefined}
                    onChange={({ target }) => set(target.checked ? startingValue(lookup, member) : undefined)}
                  />
                )}
                <code>{name}</code>
              </label>
            </InputLine>
          );
        })}
      {unknown.map((key) => (
        <p key={key} className="input-problem row">
          <code>{key}</code> is sent, though {prefix ? 'this input has no such field' : 'no such variable is declared'}.
          <IconButton
            icon="close"
            label={`Remove ${prefix}${key}`}
            onClick={() => onChange(withEntry(values, key, undefined))}
          />
        </p>
      ))}
    </>
  );
}

/** One input: its name, which `children` gives, its type and description, and below or beside them its control. */
function InputLine({
  isSent,
  children,
  ...input
}: ValueProps & { readonly isSent: boolean; readonly children: ReactNode }): ReactNode {
  const { member, type, path, value, onChange } = input;
  const lookup = useLookup();
  const problemId = useId();
  const definition = lookup(namedType(type));
  const isOwn = type === member.type;
  const problem = isSent ? problemWith(lookup, type, value) : undefined;
  const control: ControlProps = {
    'aria-label': path,
    'aria-invalid': problem !== undefined,
    'aria-describedby': problem && problemId,
  };
  const isNested = itemType(type) !== undefined || definition?.kind === 'input';
  const isNull = value === null && !isNonNull(type);
  return (
    <div className="input-line" data-sent={isSent}>
      <div className="input-head">
        {children}
        {isOwn && (
          <code className="input-type clipped" data-kind={definition?.kind ?? 'scalar'}>
            {type}
            {member.defaultValue !== undefined && <span className="faint"> = {member.defaultValue}</span>}
          </code>
        )}
        {isSent && !isNested && !isNull && (
          <LeafControl type={type} value={value} control={control} onChange={onChange} />
        )}
        {isSent && !isNonNull(type) && (
          <button
            className="button quiet small input-null"
            aria-label={`Null for ${path}`}
            aria-pressed={isNull}
            onClick={() => onChange(isNull ? startingValue(lookup, member, type) : null)}
          >
            null
          </button>
        )}
      </div>
      {isOwn && member.description !== undefined && (
        <p className={isSent ? 'count' : 'count clipped'} title={plainText(member.description)}>
          {isSent ? plainText(member.description) : firstSentence(member.description)}
        </p>
      )}
      {problem && (
        <p id={problemId} className="input-problem">
          {problem}
        </p>
      )}
      {isSent && isNested && !isNull && (
        <div className="input-nested" role="group" {...(definition?.isOneOf && !itemType(type) ? {} : control)}>
          {itemType(type) === undefined && definition ? (
            <ObjectControl {...input} definition={definition} control={control} />
          ) : (
            <ListControl {...input} />
          )}
        </div>
      )}
    </div>
  );
}

function ObjectControl({
  definition,
  control,
  path,
  value,
  onChange,
}: ValueProps & { readonly definition: Definition; readonly control: ControlProps }): ReactNode {
  const lookup = useLookup();
  const values = isRecord(value) ? value : {};
  const { members, isOneOf } = definition;
  if (!isOneOf) return <InputFields fields={members} values={values} prefix={`${path}.`} onChange={onChange} />;
  const chosen = members.filter(({ name }) => entryOf(values, name) !== undefined);
  const choose = (name: string): void =>
    onChange(
      Object.fromEntries(members.filter((one) => one.name === name).map((one) => [name, startingValue(lookup, one)])),
    );
  // The one field of a @oneOf may not be null.
  const fields = chosen.map((one) => ({ ...one, type: `${one.type}!` }));
  return (
    <>
      <select
        className="field small"
        {...control}
        value={chosen[0]?.name ?? ''}
        onChange={({ target }) => choose(target.value)}
      >
        {chosen.length === 0 && <option value="">Choose one…</option>}
        {members.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <InputFields fields={fields} values={values} prefix={`${path}.`} onChange={onChange} />
    </>
  );
}

function ListControl({ member, type, path, value, onChange }: ValueProps): ReactNode {
  const lookup = useLookup();
  // A new row puts its Remove where Add was, so the second click of a double click must not count.
  const { platform } = useApp();
  const item = itemType(type) ?? '';
  // GraphQL takes a single value for a list of one.
  const rows: readonly unknown[] = Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
  return (
    <>
      {rows.map((row, index) => (
        <InputLine
          key={index}
          member={member}
          type={item}
          path={`${path}.${index}`}
          value={row}
          isSent
          onChange={(next) => onChange(rows.with(index, next))}
        >
          <span className="input-name count">
            {index + 1}
            <IconButton
              icon="close"
              label={`Remove ${path}.${index}`}
              onClick={() => platform.isRepeating?.() || onChange(rows.toSpliced(index, 1))}
            />
          </span>
        </InputLine>
      ))}
      <button
        className="button quiet small"
        aria-label={`Add to ${path}`}
        onClick={() => platform.isRepeating?.() || onChange([...rows, startingValue(lookup, member, item)])}
      >
        <Icon name="plus" /> Add
      </button>
    </>
  );
}
