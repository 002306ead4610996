import { categoryOf } from './categories';
import { splitWords } from '../../common/text/words';
import { capitalize } from '../../common/text/wording';
import { namedType } from '../../schema/typeRef';
import { firstSentence } from '../../common/text/plainText';
import { memberCoordinate } from '../../schema/coordinate';
import type { TypeGraph } from '../graph/TypeGraph';
import { type Member, type Operation, rootOperation } from '../../schema/model';
import { isNamespaceIn, namespaceSubject, operationOwnersOf } from '../../schema/namespaces';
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

export function listOperations(graph: TypeGraph): TopicOperation[] {
  const { schema } = graph;
  const owners = operationOwnersOf(schema);
  const subjectOf = (type: string): string | undefined =>
    isNamespaceIn(schema, type) ? capitalize(splitWords(namespaceSubject(type)).join(' ')) : undefined;
  return [...owners].flatMap(([owner, operation]) =>
    (schema.definitions.get(owner)?.members ?? []).map((field) => {
      const result = schema.definitions.get(namedType(field.type ?? ''));
      const category =
        subjectOf(owner) ?? (result && (subjectOf(result.name) ?? categoryOf(schema, result.name, result)));
      return describeField(graph, operation, owner, field, category);
    }),
  );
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
