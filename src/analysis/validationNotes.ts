import { validateSchema } from 'graphql';
import { messageOf } from '../common/problem';
import { shorten } from '../common/wording';
import { toGraphQLSchema } from '../printer/toGraphQLSchema';
import { parseCoordinate } from '../schema/coordinate';
import type { Schema } from '../schema/model';
import type { Note } from '../schema/note';

const COORDINATE = /@?[_A-Za-z]\w*(?:\.\w+)?(?:\(\w+:\))?/g;

/** What graphql-js finds wrong with a schema. It only ever warns: GitHub's own schema is invalid. */
export function validationNotes(schema: Schema): Note[] {
  try {
    const errors = validateSchema(toGraphQLSchema(schema, { assumeValid: false }));
    return errors.map(({ message }) => ({
      kind: 'invalid',
      coordinate: subjectOf(message, schema),
      message: shorten(message),
    }));
  } catch (error) {
    return [{ kind: 'invalid', message: `graphql-js could not finish checking this schema: ${messageOf(error)}` }];
  }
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
