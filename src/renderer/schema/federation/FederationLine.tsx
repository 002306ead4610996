import './federation.css';
import type { ReactNode } from 'react';
import { FederationFacts } from '../../../analysis/federation/FederationFacts';
import { listSome } from '../../../common/text/wording';
import { hasFields, type Definition, type Federation, type Member } from '../../../schema/model';
import { useTypeIndex } from '../../hooks/useApp';

const readers = new WeakMap<Federation, FederationFacts>();
const SUBGRAPHS_SHOWN = 12;

/** Which subgraphs resolve a type or a member, and its keys and dependencies, in words. */
export function FederationLine({
  definition,
  member,
}: {
  readonly definition: Definition;
  readonly member?: Member;
}): ReactNode {
  const typeIndex = useTypeIndex();
  const { federation } = typeIndex.head;
  if (federation === undefined) return null;
  const reader = readers.get(federation) ?? new FederationFacts(federation, (name) => typeIndex.definition(name));
  readers.set(federation, reader);
  const subgraphs = member ? reader.resolversOf(definition, member) : reader.subgraphsOf(definition);
  const hiddenArguments = (member?.args ?? [])
    .filter((argument) => reader.factsOf(argument).some(({ term }) => term === 'Inaccessible'))
    .map(({ name }) => name);
  const facts = [
    ...reader.factsOf(member ?? definition),
    ...(hiddenArguments.length > 0
      ? [{ term: 'Inaccessible arguments', fields: hiddenArguments.join(' '), remark: '' }]
      : []),
  ];
  if (subgraphs.length + facts.length === 0) return null;
  return (
    <div className="federation-line">
      {subgraphs.length > 0 && (
        <span title={subgraphs.join(', ')}>
          {member && hasFields(definition) ? 'Resolved by' : 'In'}{' '}
          <strong>{listSome(subgraphs, SUBGRAPHS_SHOWN)}</strong>
        </span>
      )}
      {facts.map(({ term, fields, remark }, index) => (
        <span key={index} data-warns={term.startsWith('Inaccessible')}>
          {term} {fields !== undefined && <code>{fields}</code>} {remark}
        </span>
      ))}
    </div>
  );
}
