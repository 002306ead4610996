import { addTo } from '../../common/data/addTo';
import { compareText } from '../../schema/names';
import { namedType } from '../../schema/typeRef';
import type { RootField } from '../graph/rootFields';
import type { TypeGraph } from '../graph/TypeGraph';
import { assignTypes } from './assignTypes';
import { type Cluster, addVector, mergeClusters, type Vector, norm } from './cluster';
import { nameTopic, vocabularyOf } from './nameTopic';
import { findNestedQueries } from './nestedQueries';
import { listOperations, type TopicOperation } from './operations';
import { OTHER_TOPIC } from './otherTopic';
import { Subjects } from './Subjects';

export interface Topic {
  readonly name: string;
  readonly operations: readonly RootField[];
  /** Fields such as `Shop.products`, which stand in for root fields, each with the root field that leads to it. */
  readonly nestedQueries: readonly (RootField & { readonly via: RootField })[];
  /** Its types, the most important first. Each type is in one topic at most. */
  readonly types: readonly string[];
}

/** With fewer operations, a schema is read as quickly without topics. */
const FEWEST_OPERATIONS = 24;
const MAIN_SUBJECTS = 5;
const WEIGHTS = { subject: 1, noun: 0.7, result: 1.2, typeNoun: 0.4, argument: 0.4, neighbour: 0.7 };

/** Puts each operation into one topic. The same schema gives the same topics. A small schema has only those that its owner chose. */
export function findTopics(graph: TypeGraph, importance: ReadonlyMap<string, number>): Topic[] {
  const roots = listOperations(graph).toSorted(byCoordinate);
  const { chosenTopics: chosen } = graph.schema;
  if (roots.length < FEWEST_OPERATIONS && chosen === undefined) return [];
  const nested = findNestedQueries(roots, graph, importance).toSorted(byCoordinate);
  const operations = [...roots, ...nested];
  const subjects = new Subjects(
    [...importance.keys()],
    operations.map(({ name }) => name),
  );
  const subjectOf = ({ name, types: [type = ''] }: TopicOperation): string =>
    subjects.namedIn(name) ?? subjects.namedIn(type) ?? subjects.nounsOf(name)[0] ?? name;

  const vectors = withRarity(operations.map((one) => featuresOf(one, subjectOf(one), subjects, graph)));
  const main = new Set([...importance.keys()].slice(0, MAIN_SUBJECTS).map((type) => subjects.namedIn(type)));
  for (const one of roots) if (nested.some(({ via }) => via === one)) main.add(subjectOf(one));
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

  const topics = mergeClusters([...clusters.values()]);
  const hasTopics = roots.length >= FEWEST_OPERATIONS && topics.length > 1;
  if (!hasTopics && chosen === undefined) return [];
  const names = new Map<TopicOperation, string>();
  const vocabulary = vocabularyOf(graph);
  for (const topic of hasTopics ? topics : []) {
    const name = nameTopic(topic, vocabulary);
    if (name !== undefined) for (const one of topic.operations) names.set(one, name);
  }
  // A topic that the owner names in another case is the same topic.
  const spellings = new Map(Array.from(chosen?.values() ?? [], (name) => [name.toLowerCase(), name]));
  const byName = new Map<string, TopicOperation[]>();
  for (const one of new Set([...names.keys(), ...operations])) {
    const name = chosen?.get(one.coordinate) ?? names.get(one) ?? OTHER_TOPIC;
    addTo(byName, spellings.get(name.toLowerCase()) ?? name, one);
  }
  const named = new Map(
    [...byName].toSorted(
      ([a], [b]) =>
        Number(a === OTHER_TOPIC) - Number(b === OTHER_TOPIC) || compareText(a.toLowerCase(), b.toLowerCase()),
    ),
  );

  const types = assignTypes(graph, importance, named, subjects, subjectOf);
  return Array.from(named, ([name, own]) => ({
    name,
    operations: own.filter(({ via }) => via === undefined).map(toRootField),
    nestedQueries: own.flatMap(({ via, ...field }) => (via ? { ...toRootField(field), via: toRootField(via) } : [])),
    types: types.get(name) ?? [],
  }));
}

function byCoordinate(a: RootField, b: RootField): number {
  return a.coordinate < b.coordinate ? -1 : 1;
}

/** Only what the page needs, since the rest would be copied to it. */
function toRootField({ operation, coordinate, name, summary, isDeprecated }: RootField): RootField {
  return { operation, coordinate, name, summary, isDeprecated };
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
