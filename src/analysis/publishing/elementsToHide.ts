import { ProblemError } from '../../common/errors/problem';
import { isObject, type JsonObject } from '../../common/data/json';
import { directiveName } from '../../schema/builtIns';
import { forEachElement } from '../../schema/coordinate';
import { directiveArguments } from '../../schema/directiveArguments';
import type { Element, Schema } from '../../schema/model';
import { standardName } from '../../schema/removal/apiOf';
import { findCoordinate } from '../slice/findCoordinate';

/**
 * The elements that some names stand for. `@internal` or `@tag(name: "internal")` stands for whatever
 * has that directive. A name that stands for nothing is refused, since a slip would publish what it was meant to hide.
 */
export function elementsToHide(schema: Schema, names: readonly string[]): Set<Element> {
  return new Set(
    names.flatMap((name) => {
      if (name.startsWith('@') && !name.endsWith(':)')) return markedWith(schema, name);
      const { type, member, argument } = findCoordinate(schema, name);
      return argument ?? member ?? type;
    }),
  );
}

function markedWith(schema: Schema, given: string): Element[] {
  const name = directiveName(given).trim();
  const wanted = Object.entries(argumentsIn(given));
  const verdicts = new Map<string, boolean>();
  function matches(applied: string): boolean {
    const own = directiveName(applied);
    if (own !== name && standardName(schema, own) !== name) return false;
    const defaults =
      schema.definitions.get(own)?.members.filter(({ defaultValue }) => defaultValue !== undefined) ?? [];
    const values = {
      ...directiveArguments(`(${defaults.map((one) => `${one.name}: ${one.defaultValue}`).join()})`),
      ...directiveArguments(applied),
    };
    // Of a list, it is enough that it holds what is asked for.
    return wanted.every(([key, value]) => itemsOf(value).every((item) => itemsOf(values[key]).includes(item)));
  }
  const marked: Element[] = [];
  forEachElement(schema, (element) => {
    const isMarked =
      given === '@deprecated'
        ? element.deprecation !== undefined
        : element.directives?.some((one) => verdicts.get(one) ?? verdicts.set(one, matches(one)).get(one));
    if (isMarked) marked.push(element);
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
  const definition = given === name && given !== '@deprecated' ? schema.definitions.get(name) : undefined;
  return definition ? [...marked, definition] : marked;
}

function argumentsIn(given: string): JsonObject {
  try {
    if (/^@\w+\s*(?:\(.+\))?$/s.test(given)) return directiveArguments(given);
  } catch {
    // The message below says what is expected.
  }
  throw new ProblemError({
    code: 'INVALID_ARGUMENT',
    title: `${given} is not a directive as SDL writes one.`,
    advice: 'Write it like @tag(name: "staff"). In a shell, put single quotes around it.',
  });
}

/** A value, or each item of a list, as text that is equal for equal values. */
function itemsOf(value: unknown): string[] {
  const sorted = (_: string, one: unknown): unknown =>
    isObject(one) ? Object.fromEntries(Object.entries(one).toSorted(([a], [b]) => (a < b ? -1 : 1))) : one;
  return (Array.isArray(value) && value.length > 0 ? value : [value]).map((item) => JSON.stringify(item, sorted));
}
