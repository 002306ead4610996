import { findMember } from '../../schema/model';
import type { Introspection } from './readResponse';

const APPLIED_ON = ['__Schema', '__Type', '__Field', '__InputValue', '__EnumValue', '__Directive'];

/** What a reply shows that the server can tell beyond it. */
export interface OfferedDirectives {
  readonly asksService?: boolean;
  readonly appliedOn?: readonly string[];
}

export function offeredDirectives({
  reading: { schema },
  options,
  metaFields,
}: Introspection): OfferedDirectives | undefined {
  if (options.method === 'FILE' || !schema.unknownFacts.includes('appliedDirectives')) return undefined;
  // A `_Service` type or `_entities` alone does not make a subgraph.
  const query = schema.definitions.get(schema.roots.query ?? '');
  if (query !== undefined && findMember(query, '_service') !== undefined) return { asksService: true };
  const appliedOn = APPLIED_ON.filter((type) => metaFields.get(type)?.includes('appliedDirectives'));
  return appliedOn.length > 0 && options.query.appliedOn === undefined ? { appliedOn } : undefined;
}
