import { createContext, use, useState, type ReactNode } from 'react';
import type { Catalog } from '../../../schema/catalog';
import { listedType } from '../../../schema/listedType';
import type { Member } from '../../../schema/model';
import { namedType } from '../../../schema/typeRef';
import { lazyComponent } from '../../ui/lazy';

const UnfoldedType = lazyComponent(async () => (await import('./UnfoldedType')).UnfoldedType);

interface Unfolding {
  readonly names: readonly string[];
  readonly toggle: (name: string) => void;
}

const UnfoldingContext = createContext<Unfolding | undefined>(undefined);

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
export function unfoldedAtFirst(catalog: Catalog, { type = '' }: Member): string[] {
  const name = listedType(namedType(type), (one) => catalog.definition(one)) ?? namedType(type);
  return canUnfold(catalog, name) ? [name] : [];
}

export function canUnfold(catalog: Catalog, name: string): boolean {
  return (catalog.kindOf(name) ?? 'scalar') !== 'scalar';
}
