import { coordinatesToHide } from '../analysis/slice/coordinatesToHide';
import { hideElements, remarksOnHiding } from '../analysis/slice/hideElements';
import { ProblemError } from '../common/errors/problem';
import { apiOf } from '../schema/apiOf';
import type { Schema } from '../schema/model';
import type { Note, Reading } from '../schema/note';
import type { PublicOptions } from './types';

export const PUBLIC_FORMS = ['api', 'supergraph', 'subgraph'] as const;

export interface Publishing extends PublicOptions {
  readonly as?: (typeof PUBLIC_FORMS)[number];
}

/** The part of a schema that may be published, with notes on what went. */
export function publicPart({ schema, notes }: Reading, { as = 'api', hide = [] }: Publishing): Reading {
  const whole = inForm(schema, as);
  if (hide.length === 0) return { schema: whole, notes };
  // The API form has lost directives such as @tag, by which things may be hidden.
  const rest = hideElements(whole, coordinatesToHide(schema, hide));
  const remarks = remarksOnHiding(whole, rest).map((message): Note => ({ kind: 'skipped', message }));
  return { schema: rest, notes: [...notes, ...remarks] };
}

function inForm(schema: Schema, form: NonNullable<Publishing['as']>): Schema {
  if (form === 'api') return apiOf(schema);
  if ((form === 'supergraph') === (schema.federation?.role === 'supergraph')) return schema;
  throw new ProblemError({
    code: 'INVALID_ARGUMENT',
    title: `This schema is not a ${form}.`,
    advice: 'Leave that form out, or name the right one.',
  });
}
