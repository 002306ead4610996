import { validateSchema } from 'graphql';
import { messageOf } from '../../common/errors/problem';
import { shorten } from '../../common/text/wording';
import { toGraphQLSchema } from '../../printer/toGraphQLSchema';
import { isBuiltInName } from '../../schema/builtIns';
import { parseCoordinate } from '../../schema/coordinate';
import type { Schema } from '../../schema/model';
import type { Note } from '../../schema/note';
import { placeFinder } from '../../schema/places';
import { directiveFindings, type Finding } from './directiveFindings';

const COORDINATE = /@?[_A-Za-z]\w*(?:\.\w+)?(?:\(\w+:\))?/g;

/** What graphql-js finds wrong with a schema. It only ever warns: GitHub's own schema is invalid. */
export function validationNotes(schema: Schema): Note[] {
  try {
    const typeErrors = validateSchema(toGraphQLSchema(schema, { assumeValid: false }))
      .map(({ message }) => ({ message, coordinate: subjectOf(message, schema) }))
      .filter((finding) => !followsFromAnotherNote(finding, schema));
    const placeOf = placeFinder(schema.definitions);
    return [...typeErrors, ...directiveFindings(schema)].map(({ message, coordinate }) => ({
      kind: 'invalid',
      coordinate,
      message: shorten(message),
      place: placeOf(coordinate),
    }));
  } catch (error) {
    return [{ kind: 'invalid', message: `graphql-js could not finish checking this schema: ${messageOf(error)}` }];
  }
}

/** graphql-js sees the schema without what is undeclared or unspellable, and those have notes of their own. */
function followsFromAnotherNote(
  { message, coordinate = '' }: Finding,
  { definitions, roots, federation }: Schema,
): boolean {
  const isMissing = (name: string): boolean => !definitions.has(name) && !isBuiltInName(name);
  const subject = definitions.get(parseCoordinate(coordinate, (name) => definitions.has(name)).definition);
  if (message.startsWith('Query root type must be provided'))
    return roots.query !== undefined || federation?.role === 'subgraph';
  if (/root type must be Object/.test(message)) return Object.values(roots).some(isMissing);
  if (/or more locations/.test(message)) return true;
  if (/must define one or more/.test(message))
    return (
      subject !== undefined &&
      (subject.isExtension === true || subject.members.length + subject.unionMembers.length > 0)
    );
  // The rest of an extended type is defined elsewhere.
  if (/does not provide it/.test(message))
    return [...message.matchAll(/but (\w+) does not/g)].some(([, name = '']) => definitions.get(name)?.isExtension);
  const [, expected, given] = /expects type \[*(\w+).* is type \[*(\w+)/.exec(message) ?? [];
  return (
    expected !== undefined && given !== undefined && expected !== given && (isMissing(expected) || isMissing(given))
  );
}

/**
 * A message may open with a word that is also a type's name, such as "Interface", so members go first.
 * Of two members, the second is the one that breaks its interface's contract.
 */
function subjectOf(message: string, { definitions }: Schema): string | undefined {
  const isDefined = (name: string): boolean => definitions.has(name);
  const found = (message.match(COORDINATE) ?? []).filter((word) =>
    isDefined(parseCoordinate(word, isDefined).definition),
  );
  return found.findLast((word) => !isDefined(word)) ?? found.find((word) => !message.startsWith(word)) ?? found[0];
}
