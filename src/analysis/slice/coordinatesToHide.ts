import { print, type ValueNode } from 'graphql';
import { ProblemError } from '../../common/errors/problem';
import { directiveName } from '../../schema/builtIns';
import { argumentCoordinate, forEachElement, memberCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';
import { findCoordinate } from './findCoordinate';
import { argumentsOf } from './literals';

/**
 * The coordinates that some names stand for. `@internal` or `@tag(name: "internal")` stands for whatever
 * has that directive. A name that stands for nothing is refused, since a slip would publish what it was meant to hide.
 */
export function coordinatesToHide(schema: Schema, names: readonly string[]): Set<string> {
  return new Set(
    names.flatMap((name) => {
      if (name.startsWith('@') && !name.endsWith(':)')) return markedWith(schema, name);
      const { type, member, argument } = findCoordinate(schema, name);
      const own = member ? memberCoordinate(type.name, member.name) : type.name;
      return argument ? argumentCoordinate(own, argument.name) : own;
    }),
  );
}

function markedWith(schema: Schema, given: string): string[] {
  const name = directiveName(given);
  const wanted = given === name || given.includes('(') ? argumentValues(given) : undefined;
  const matches = (applied: string): boolean =>
    directiveName(applied) === name && wanted?.every((value) => argumentValues(applied)?.includes(value)) === true;
  const marked: string[] = [];
  forEachElement(schema, ({ deprecation, directives = [] }, coordinate) => {
    if (given === '@deprecated' ? deprecation !== undefined : directives.some(matches)) marked.push(coordinate);
  });
  if (marked.length === 0 && given !== '@deprecated') {
    throw new ProblemError({
      code: 'UNKNOWN_NAME',
      title: `Nothing in this schema is marked ${given}.`,
      advice: schema.unknownFacts.includes('appliedDirectives')
        ? 'Introspection does not tell where a directive is applied. Publish from SDL, or hide coordinates.'
        : 'Check its spelling, or leave it out.',
    });
  }
  // The directive's own definition would be a trace too.
  return given === name ? [...marked, name] : marked;
}

/** `name: value` for each argument, and for each item of one that is a list. Nothing for text that is no directive. */
function argumentValues(applied: string): string[] | undefined {
  const items = (value: ValueNode): readonly ValueNode[] =>
    value.kind === 'ListValue' && value.values.length > 0 ? value.values : [value];
  try {
    return argumentsOf(applied).flatMap(({ name, value }) =>
      items(value).map((item) => `${name.value}: ${print(item)}`),
    );
  } catch {
    return undefined;
  }
}
