import { MAIN_TYPE_COUNT } from '../graph/importance';
import { pluralOf, wordsOf, splitWords } from '../../common/text/words';
import { capitalize } from '../../common/text/wording';
import { namedType, itemType } from '../../schema/typeRef';
import { assignTypes } from './assignTypes';
import { addTo } from '../../common/data/addTo';
import { type Cluster, addVector, mergeClusters, type Vector, norm } from './cluster';
import { Subjects } from './Subjects';
import { listOperations, type TopicOperation } from './operations';
import type { TypeGraph } from '../graph/TypeGraph';
import type { RootField } from '../graph/rootFields';

export interface Topic {
  readonly name: string;
  readonly operations: readonly RootField[];
  /** Its types, the most important first. Each type is in one topic at most. */
  readonly types: readonly string[];
}

/** With fewer operations, a schema is read as quickly without topics. */
const FEWEST_OPERATIONS = 24;
const MAIN_SUBJECTS = 5;
const LONGEST_PAIR = 20;
const WEIGHTS = { subject: 1, noun: 0.7, result: 1.2, typeNoun: 0.4, argument: 0.4, neighbour: 0.7 };

/** Puts each operation into one topic. The same schema gives the same topics. A small schema has none. */
export function findTopics(graph: TypeGraph, importance: ReadonlyMap<string, number>): Topic[] {
  const operations = listOperations(graph).toSorted((a, b) => (a.coordinate < b.coordinate ? -1 : 1));
  if (operations.length < FEWEST_OPERATIONS) return [];
  const subjects = new Subjects([...importance.keys()]);
  const subjectOf = ({ name, types: [type = ''] }: TopicOperation): string =>
    subjects.namedIn(name) ?? subjects.namedIn(type) ?? subjects.nounsOf(name)[0] ?? name;

  const vectors = withRarity(operations.map((one) => featuresOf(one, subjectOf(one), subjects, graph)));
  const main = new Set([...importance.keys()].slice(0, MAIN_SUBJECTS).map((type) => subjects.namedIn(type)));
  for (const one of onlyWaysIn(operations, graph, importance)) main.add(subjectOf(one));
  const clusters = new Map<string, Cluster>();
  operations.forEach((operation, index) => {
    const subject = operation.category ?? subjectOf(operation);
    const cluster: Cluster = clusters.get(subject) ?? {
      subjects: new Map(),
      operations: [],
      features: new Map(),
      isMain: main.has(subject),
      isGiven: operation.category !== undefined,
    };
    clusters.set(subject, cluster);
    cluster.subjects.set(subject, cluster.operations.push(operation));
    addVector(cluster.features, vectors[index] ?? new Map());
  });

  const { topics, others } = mergeClusters([...clusters.values()]);
  if (topics.length < 2) return [];
  const byName = new Map<string, TopicOperation[]>();
  for (const topic of topics) {
    const name = nameOf(topic);
    for (const one of topic.operations) addTo(byName, name, one);
  }
  const named = new Map([...byName].toSorted(([a], [b]) => (a < b ? -1 : 1)));
  for (const one of others) addTo(named, 'Other', one);

  const types = assignTypes(graph, importance, named, subjects, subjectOf);
  return Array.from(named, ([name, own]) => ({
    name,
    operations: own.map(({ operation, coordinate, summary, isDeprecated, field }) => ({
      operation,
      coordinate,
      summary,
      isDeprecated,
      name: field.name,
    })),
    types: types.get(name) ?? [],
  }));
}

/** The operations, such as a `shop` that holds all products, whose result leads to main types that no operation gives. */
function onlyWaysIn(
  operations: readonly TopicOperation[],
  graph: TypeGraph,
  importance: ReadonlyMap<string, number>,
): TopicOperation[] {
  const given = new Set(operations.flatMap(({ types }) => types));
  const hidden = [...importance.keys()].slice(0, MAIN_TYPE_COUNT).filter((type) => !given.has(type));
  return operations.filter(
    (one) =>
      isSingleton(one) &&
      one.types.some((type) => hidden.filter((other) => graph.links(type, 'out').has(other)).length > 1),
  );
}

/** A query for the one thing of its kind. */
function isSingleton({ operation, field }: TopicOperation): boolean {
  return operation === 'query' && field.args.length === 0 && itemType(field.type ?? '') === undefined;
}

function featuresOf(
  { name, types, field }: TopicOperation,
  subject: string,
  subjects: Subjects,
  graph: TypeGraph,
): Vector {
  const features: Vector = new Map();
  const add = (keys: readonly string[], weight: number): void => {
    for (const key of keys) features.set(key, (features.get(key) ?? 0) + weight / Math.sqrt(keys.length));
  };
  const about = (names: readonly string[]): string[] =>
    [...new Set(names.flatMap((one) => subjects.namedIn(one) ?? []))].map((one) => `:${one}`);
  const inputs = field.args.flatMap((argument) => [
    argument,
    ...(graph.schema.definitions.get(namedType(argument.type ?? ''))?.members ?? []),
  ]);

  add([`:${subject}`], WEIGHTS.subject);
  add(subjects.nounsOf(name), WEIGHTS.noun);
  add(about(types), WEIGHTS.result);
  add(
    types.flatMap((type) => subjects.nounsOf(type)),
    WEIGHTS.typeNoun,
  );
  add(about(inputs.filter(({ type }) => namedType(type ?? '') === 'ID').map((input) => input.name)), WEIGHTS.argument);
  add(
    about(types.flatMap((type) => [...graph.links(type, 'out').keys(), ...graph.links(type, 'in').keys()])),
    WEIGHTS.neighbour,
  );
  return features;
}

/** TF-IDF: a feature that many operations have says little. Each vector gets the length 1. */
function withRarity(vectors: readonly Vector[]): Vector[] {
  const counts = new Map<string, number>();
  for (const vector of vectors) for (const key of vector.keys()) counts.set(key, (counts.get(key) ?? 0) + 1);
  return vectors.map((vector) => {
    const weighted = new Map(
      Array.from(vector, ([key, value]) => [key, value * Math.log(1 + vectors.length / (counts.get(key) ?? 1))]),
    );
    const unit: Vector = new Map();
    addVector(unit, weighted, 1 / norm(weighted));
    return unit;
  });
}

/** After its largest subject, and after the second too where that is nearly as large. */
function nameOf({ subjects, operations, isGiven }: Cluster): string {
  const [[first = '', most = 0] = [], second] = [...subjects].toSorted((a, b) => b[1] - a[1]);
  const isPair =
    second !== undefined &&
    second[1] >= Math.max(3, most * 0.6) &&
    (first + second[0]).length <= LONGEST_PAIR &&
    !second[0].startsWith(first);
  const names = isPair ? [first, second[0]] : [first];
  if (isGiven) return names.join(' and ');
  // Of a type such as `ObjectWithMetadata`, only the words that the operations use.
  const used = new Set(operations.flatMap(({ name }) => wordsOf(name)));
  const titles = names.map((name) => {
    const title =
      name
        .split(' ')
        .filter((word) => used.has(word))
        .join(' ') || name;
    const queries = operations.filter((one) => one.operation === 'query' && wordsOf(one.name).join(' ') === title);
    return queries.length > 0 && queries.every((one) => isSingleton(one) && splitWords(one.name).join(' ') === title)
      ? title
      : pluralOf(title);
  });
  return capitalize(
    titles.join(' and ').replace(/\b(?:api|ip|url|seo|sms|sso|ssh|cms)(?=s?\b)/g, (word) => word.toUpperCase()),
  );
}
