import { suggestionList } from 'graphql/jsutils/suggestionList.js';
import { ProblemError } from '../../common/errors/problem';
import { listInWords } from '../../common/text/wording';
import { memberCoordinate, parseCoordinate, type Coordinate } from '../../schema/coordinate';
import {
  findMember,
  hasFields,
  rootOperation,
  type Definition,
  type Element,
  type Member,
  type Schema,
} from '../../schema/model';

export interface Found {
  readonly type: Definition;
  readonly member?: Member;
  readonly argument?: Member;
}

/** As much of a coordinate as the schema has, beside the parts that it names. */
export function lookUpCoordinate(
  { definitions }: Schema,
  coordinate: string,
): Partial<Found> & { readonly wanted: Coordinate } {
  const wanted = parseCoordinate(coordinate, (name) => definitions.has(name));
  const type = definitions.get(wanted.definition);
  const member = type && findMember(type, wanted.member);
  return { wanted, type, member, argument: member?.args.find(({ name }) => name === wanted.argument) };
}

export function elementAt(schema: Schema, coordinate: string): Element | undefined {
  const { wanted, type, member, argument } = lookUpCoordinate(schema, coordinate);
  return wanted.argument === undefined ? (wanted.member === undefined ? type : member) : argument;
}

/** What a coordinate names. It fails with a `ProblemError` that gives the nearest names. */
export function findCoordinate(schema: Schema, coordinate: string): Found {
  const { definitions } = schema;
  const { wanted, type, member, argument } = lookUpCoordinate(schema, coordinate);
  if (type && (member || wanted.member === undefined) && (argument || wanted.argument === undefined))
    return { type, member, argument };

  const owners = type ? [type] : [...definitions.values()].filter(hasFields);
  const members = owners.flatMap((owner) =>
    owner.members.map(({ name }) => ({ name, coordinate: memberCoordinate(owner.name, name) })),
  );
  const all = [...definitions.keys(), ...members.map((one) => one.coordinate)];
  // A type is often named in lower case, and a field without its type.
  const isRoot = (one: string): number => Number(rootOperation(schema.roots, one.replace(/\..*/, '')) !== undefined);
  const respelt = [...definitions.keys()].filter((name) => name.toLowerCase() === coordinate.toLowerCase());
  const bare = members
    .filter(({ name }) => name === coordinate)
    .map((one) => one.coordinate)
    .toSorted((a, b) => isRoot(b) - isRoot(a));
  const nearest = [...new Set([...respelt, ...bare, ...suggestionList(coordinate, all)])].slice(0, 5);
  throw new ProblemError({
    code: 'UNKNOWN_NAME',
    title: `There is no ${coordinate} in this schema.`,
    quote: nearest.length > 0 ? `The nearest: ${listInWords(nearest)}.` : undefined,
    advice: 'Name a type, or a field such as Query.user.',
  });
}
