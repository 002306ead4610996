import { addTo } from '../../common/data/addTo';
import { customDirectives, directiveName } from '../../schema/builtIns';
import { linkedName } from '../../schema/federation';
import type { Annotated, SchemaHead } from '../../schema/model';
import type { Rule } from './rules';

export const DIRECTIVE_GROUPS = ['Key', 'Subgraphs', 'Authorization', 'Inaccessibility', 'Applied directives'] as const;
export type DirectiveGroup = (typeof DIRECTIVE_GROUPS)[number];

/** An element's custom directives by what they mean to Federation, each group as one text. */
export function groupDirectives(element: Annotated, { federation }: SchemaHead): Map<DirectiveGroup, string> {
  const groups = new Map<DirectiveGroup, string[]>();
  for (const applied of customDirectives(element)) {
    const written = directiveName(applied);
    const linked = linkedName(federation, written);
    // A Federation 1 file links nothing.
    const name = linked ?? written;
    // A supergraph has been composed already, so its keys put nothing at risk.
    if (name.startsWith('@join__')) addTo(groups, 'Subgraphs', applied);
    else if (name === '@key') addTo(groups, 'Key', applied);
    else if (name === '@inaccessible') addTo(groups, 'Inaccessibility', name);
    else
      addTo(
        groups,
        /^@(?:authenticated|requiresScopes|policy)$/.test(linked ?? '') ? 'Authorization' : 'Applied directives',
        applied,
      );
  }
  return new Map(
    Array.from(groups, ([group, all]) => [group, (group === 'Applied directives' ? all : all.toSorted()).join(' ')]),
  );
}

export function ruleForDirectives(group: DirectiveGroup, isRemoved: boolean): Rule {
  if (group === 'Key') return 'keyChanged';
  if (group === 'Subgraphs') return 'makeUp';
  if (isRemoved || group === 'Applied directives') return 'annotated';
  return group === 'Authorization' ? 'authChanged' : 'madeInaccessible';
}
