import { createContext, use, useState, type ReactNode } from 'react';
import { listedType } from '../../../schema/listedType';
import type { Member } from '../../../schema/model';
import type { TypeIndex } from '../../../schema/TypeIndex';
import { namedType } from '../../../schema/typeRef';
import { UnfoldedType } from '../lazyDetails';

interface Unfolding {
  readonly names: readonly string[];
  readonly toggle: (name: string) => void;
}

const UnfoldingContext = createContext<Unfolding | undefined>(undefined);

/** On an operation's page, unfolded members have their whole descriptions. */
export const InFullContext = createContext(false);

interface Props {
  /** The types that are unfolded until the reader says otherwise. */
  readonly atFirst?: readonly string[];
  /** A member's signature and description. */
  readonly children: ReactNode;
  /** What comes between those and the unfolded types. */
  readonly middle?: ReactNode;
}

/** Lets the types in one signature unfold below it. */
export function Unfoldable({ atFirst = [], children, middle }: Props): ReactNode {
  const [chosen, setChosen] = useState<readonly string[]>();
  const names = [...new Set(chosen ?? atFirst)];
  const toggle = (name: string): void =>
    setChosen(names.includes(name) ? names.filter((one) => one !== name) : [...names, name]);
  return (
    <>
      <UnfoldingContext value={{ names, toggle }}>{children}</UnfoldingContext>
      {middle}
      {names.length > 0 && names.map((name) => <UnfoldedType key={name} name={name} />)}
    </>
  );
}

export function UnfoldButton({ name }: { readonly name: string }): ReactNode {
  const unfolding = use(UnfoldingContext);
  if (unfolding === undefined) return null;
  return (
    <button
      className="unfold"
      aria-label={`Unfold ${name}`}
      title={`Unfold ${name}`}
      aria-expanded={unfolding.names.includes(name)}
      onClick={() => unfolding.toggle(name)}
    />
  );
}

/** The type that a member really gives or takes, if it has parts to show. */
export function unfoldedAtFirst(typeIndex: TypeIndex, { type = '' }: Member): string[] {
  const name = listedType(namedType(type), (one) => typeIndex.definition(one)) ?? namedType(type);
  return canUnfold(typeIndex, name) ? [name] : [];
}

export function canUnfold(typeIndex: TypeIndex, name: string): boolean {
  return (typeIndex.kindOf(name) ?? 'scalar') !== 'scalar';
}
