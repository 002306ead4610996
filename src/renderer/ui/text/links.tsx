import './links.css';
import { use, type ReactNode } from 'react';
import type { View } from '../../../common/config/views';
import type { TypeRef } from '../../../schema/model';
import { explainType, namedType, UNKNOWN_TYPE } from '../../../schema/typeRef';
import { formatPath } from '../../../state/navigation/address';
import { LinkQueryContext, useApp, useTypeIndex } from '../../hooks/useApp';

export function useHref(view: View, coordinate?: string): string {
  return useHrefs(view)(coordinate);
}

/** For a component with many links. */
export function useHrefs(view: View): (coordinate?: string) => string {
  const { urlOf } = useApp().platform.addressBar;
  const query = use(LinkQueryContext);
  return (coordinate) => urlOf(formatPath(view, coordinate) + query);
}

/** A type or a directive, in the colour of its kind. */
export function TypeLink({ name }: { readonly name: string }): ReactNode {
  const kind = useTypeIndex().kindOf(name);
  const href = useHref('schema', name);
  if (name === UNKNOWN_TYPE) return <span title="The source does not say which type this is.">{name}</span>;
  return (
    <a
      className="type-link"
      data-kind={kind ?? 'unresolved'}
      href={href}
      title={kind ? undefined : 'Unresolved: the schema does not declare it.'}
    >
      {name}
    </a>
  );
}

/** `[Episode!]!`, with its meaning in words on hover. */
export function TypeRefLink({ type }: { readonly type: TypeRef }): ReactNode {
  const name = namedType(type);
  const start = type.indexOf(name);
  return (
    <span className="type-ref" title={explainType(type)}>
      {type.slice(0, start)}
      <TypeLink name={name} />
      {type.slice(start + name.length)}
    </span>
  );
}

/** Any coordinate, written in full. The empty one is the schema itself. */
export function CoordinateLink({ coordinate }: { readonly coordinate: string }): ReactNode {
  const typeIndex = useTypeIndex();
  const { definition } = typeIndex.locate(coordinate);
  return (
    <a className="coordinate-link" href={useHref('schema', coordinate)}>
      <span data-kind={typeIndex.kindOf(definition) ?? 'unresolved'}>{definition || 'schema'}</span>
      {coordinate.slice(definition.length)}
    </a>
  );
}
