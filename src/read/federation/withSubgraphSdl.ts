import type { Draft } from '../repairs/draft';
import { problemOf } from '../../common/errors/problem';
import { isBuiltIn } from '../../schema/builtIns';
import type { Definition, Roots, Operation } from '../../schema/model';
import { withoutAppliedDirectives, type Reading } from '../../schema/note';
import { finishDraft } from '../repairs/finishDraft';
import { readSdl } from '../sdl/readSdl';

/** Makes a subgraph's own SDL the usual form of an introspected schema. SDL that makes no sense leaves it as it is, with a note. */
export function withSubgraphSdl(introspected: Reading, sdl: string): Reading {
  try {
    const { draft } = readSdl([{ name: '_service', text: sdl }], { isSubgraph: true });
    const own = draft && finishDraft(withRoots(draft, introspected.schema.roots));
    const isKnown = (definition: Definition): boolean =>
      !isBuiltIn(definition) && introspected.schema.definitions.has(definition.name);
    if (own?.schema.federation?.role === 'subgraph' && [...own.schema.definitions.values()].some(isKnown))
      return { ...own, alternate: introspected };
    return withoutAppliedDirectives(introspected, 'its subgraph SDL', 'It does not describe this schema.');
  } catch (error) {
    return withoutAppliedDirectives(introspected, 'its subgraph SDL', problemOf(error).title);
  }
}

/** Some libraries leave the schema block out of `_service`, though their roots have other names than the usual. */
function withRoots(draft: Draft, introspected: Roots): Draft {
  const { roots, extendedRoots } = draft.head;
  const named = Object.fromEntries(
    Object.entries(introspected).filter(
      ([operation, name]) => draft.definitions.has(name) && roots[operation as Operation] !== name,
    ),
  );
  return {
    ...draft,
    head: {
      ...draft.head,
      roots: { ...roots, ...named },
      extendedRoots: extendedRoots && { ...extendedRoots, ...named },
    },
  };
}
