import { categoryOf } from './categories';
import { splitWords } from '../../common/text/words';
import { capitalize } from '../../common/text/wording';
import { namedType, itemType } from '../../schema/typeRef';
import { firstSentence } from '../../common/text/plainText';
import { memberCoordinate } from '../../schema/coordinate';
import type { TypeGraph } from '../graph/TypeGraph';
import { type Member, type Operation, rootOperation, OPERATIONS } from '../../schema/model';
import type { RootField } from '../graph/rootFields';

/** A root field, a field of a namespace type or a nested query, with what tells its topic. */
export interface TopicOperation extends RootField {
  readonly field: Member;
  /** The types that it gives or changes. */
  readonly types: readonly string[];
  /** The topic that the schema itself gives it. */
  readonly category?: string;
  /** For a nested query, the root field that leads to it. */
  readonly via?: RootField;
}

const NAMESPACE = /^(.+?)_?(?:quer(?:y|ies)|mutations?|subscriptions|namespace|operations|ops)$/i;

export function listOperations(graph: TypeGraph): TopicOperation[] {
  const { definitions, roots } = graph.schema;
  return OPERATIONS.flatMap((operation) => {
    const root = definitions.get(roots[operation] ?? '');
    if (root === undefined || rootOperation(roots, root.name) !== operation) return [];
    return root.members.flatMap((field) => {
      const result = definitions.get(namedType(field.type ?? ''));
      const isNamespace =
        result?.kind === 'object' &&
        field.args.length === 0 &&
        itemType(field.type ?? '') === undefined &&
        !rootOperation(roots, result.name) &&
        result.members.some(({ args }) => args.length > 0);
      const subject = isNamespace ? NAMESPACE.exec(result.name)?.[1] : undefined;
      if (result === undefined || subject === undefined)
        return describeField(
          graph,
          operation,
          root.name,
          field,
          result && categoryOf(graph.schema, result.name, result),
        );
      const category = capitalize(splitWords(subject).join(' '));
      return [
        describeField(graph, operation, root.name, field, category),
        ...result.members.map((inner) => describeField(graph, operation, result.name, inner, category)),
      ];
    });
  });
}

export function describeField(
  graph: TypeGraph,
  operation: Operation,
  owner: string,
  field: Member,
  category?: string,
): TopicOperation {
  const { definitions, roots } = graph.schema;
  const types = graph
    .carriedBy(namedType(field.type ?? ''))
    .filter((name) => graph.isDrawable(name) && !rootOperation(roots, name))
    // A union of many, as a search gives, is about none of them.
    .filter((name) => (definitions.get(name)?.unionMembers.length ?? 0) <= 4);
  return {
    operation,
    field,
    name: field.name,
    coordinate: memberCoordinate(owner, field.name),
    summary: firstSentence(field.description ?? ''),
    isDeprecated: field.deprecation !== undefined,
    types,
    category: categoryOf(graph.schema, memberCoordinate(owner, field.name), field) ?? category,
  };
}
