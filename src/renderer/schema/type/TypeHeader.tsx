import { use, type ReactNode } from 'react';
import { capitalize } from '../../../common/text/wording';
import { customDirectives, isBuiltIn } from '../../../schema/builtIns';
import { withoutJoinDirectives } from '../../../schema/federation';
import { KIND_NAMES } from '../../../schema/kindNames';
import { rootOperation, type Definition, type Kind } from '../../../schema/model';
import { useTypeIndex } from '../../hooks/useApp';
import { Blocks } from '../../ui/deferred/Blocks';
import { Markdown } from '../../ui/markdown/Markdown';
import { TypeLink } from '../../ui/text/links';
import { AppliedDirectives, Deprecation } from '../members/annotations';
import { FederationLine } from '../lazyDetails';
import { AnchorsContext } from '../page/anchors';

const SPEC_SECTIONS: Readonly<Record<Kind, string>> = {
  object: 'Objects',
  interface: 'Interfaces',
  union: 'Unions',
  enum: 'Enums',
  input: 'Input-Objects',
  scalar: 'Scalars',
  directive: 'Type-System.Directives',
};

export function TypeHeader({ definition }: { readonly definition: Definition }): ReactNode {
  const { titleRef } = use(AnchorsContext);
  const { kind, name, interfaces, locations, specifiedBy } = definition;
  const { roots, federation } = useTypeIndex().head;
  const operation = rootOperation(roots, name);
  const applied = withoutJoinDirectives(federation, customDirectives(definition));
  const badges = [
    operation && `${operation} root`,
    isBuiltIn(definition) && 'built in',
    definition.isExtension && 'extension',
    definition.isRepeatable && 'repeatable',
  ];
  return (
    <header className="page-head" data-kind={kind}>
      <p className="type-header-kind row">
        <a
          className="badge"
          href={`https://spec.graphql.org/draft/#sec-${SPEC_SECTIONS[kind]}`}
          target="_blank"
          rel="noreferrer"
          title="Read about this kind in the GraphQL specification"
        >
          {capitalize(KIND_NAMES[kind])}
        </a>
        {badges.map(
          (badge) =>
            badge && (
              <span key={badge} className="badge">
                {badge}
              </span>
            ),
        )}
      </p>
      <h1 ref={titleRef} tabIndex={-1}>
        {name}
      </h1>
      {definition.deprecation !== undefined && <Deprecation reason={definition.deprecation} />}
      <Markdown text={definition.description} />
      {federation && <FederationLine definition={definition} />}
      <dl className="type-header-facts">
        {interfaces.length > 0 && (
          <Fact term="Implements">
            <Blocks items={interfaces} itemHeight={8}>
              {(one) => <TypeLink key={one} name={one} />}
            </Blocks>
          </Fact>
        )}
        {locations.length > 0 && (
          <Fact term="Applies to">
            {locations.map((one) => (
              <code key={one}>{one}</code>
            ))}
          </Fact>
        )}
        {definition.isOneOf && (
          <Fact term="Constraint">
            <span>
              <code>@oneOf</code>: give exactly one field, and not as null
            </span>
          </Fact>
        )}
        {specifiedBy !== undefined && (
          <Fact term="Specified by">
            {/^https?:\/\//i.test(specifiedBy) ? (
              <a href={specifiedBy} target="_blank" rel="noreferrer">
                {specifiedBy}
              </a>
            ) : (
              specifiedBy
            )}
          </Fact>
        )}
        {applied.length > 0 && (
          <Fact term="Directives">
            <AppliedDirectives directives={applied} />
          </Fact>
        )}
      </dl>
    </header>
  );
}

function Fact({ term, children }: { readonly term: string; readonly children: ReactNode }): ReactNode {
  return (
    <>
      <dt>{term}</dt>
      <dd>{children}</dd>
    </>
  );
}
