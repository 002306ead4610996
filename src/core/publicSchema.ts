import { elementsToHide } from '../analysis/publishing/elementsToHide';
import { namesGone } from '../analysis/publishing/mentions';
import { appliedIn, reportRemoval } from '../analysis/publishing/reportRemoval';
import { selectPrivate } from '../analysis/publishing/selectPrivate';
import { withStandIns } from '../analysis/slice/withStandIns';
import { documentedCategories } from '../analysis/topics/categories';
import { once } from '../common/async/once';
import { ProblemError } from '../common/errors/problem';
import { readFederation } from '../read/federation/readFederation';
import { directiveName } from '../schema/builtIns';
import { byName, findMember, type Schema } from '../schema/model';
import { SERVER_DIRECTIVE, type Reading } from '../schema/note';
import { asPlainSchema } from '../schema/removal/apiOf';
import type { PublicOptions } from './types';

export const PUBLIC_FORMS = ['api', 'supergraph', 'subgraph'] as const;

export interface Publishing extends PublicOptions {
  readonly as?: (typeof PUBLIC_FORMS)[number];
  /** It is an earlier version of the schema that is published. */
  readonly isEarlier?: boolean;
}

/** What introspection would tell a client of a schema, less what is hidden, with notes on what went. The other two forms are whole. */
export function publicPart(reading: Reading, { as = 'api', hide = [], show = [], isEarlier }: Publishing): Reading {
  const isWhole = as !== 'api';
  const whole = isWhole ? inForm(reading.schema, as) : withKnownMarks(reading.schema);
  const shown = new Set(show.map((name) => directiveToShow(whole, name)));
  const removal = selectPrivate(whole, {
    hidden: elementsToHide(whole, hide),
    shown: isWhole ? undefined : shown,
    isEarlier,
  });
  // The model holds @deprecated, @specifiedBy and @oneOf as facts, so even their uses can go, with any argument that is not standard.
  const isShown = (name: string): boolean => isWhole || shown.has(name);
  const goneNames = once(() => namesGone(whole, removal));
  const rest = removal.result(
    (applied) => isShown(directiveName(applied)) && !fieldSetIn(applied).some((name) => goneNames().has(name)),
  );
  if (hide.length > 0 && whole.roots.query !== undefined && rest.roots.query === undefined)
    throw new ProblemError({
      code: 'CANNOT_HIDE',
      title: `That would hide all of ${whole.roots.query}.`,
      advice: 'Leave at least one query.',
    });

  // A slice's comments name what it cut, which may be hidden.
  const definitions = byName(Array.from(rest.definitions.values(), (one) => ({ ...one, comment: undefined })));
  const plain = isWhole ? { ...rest, definitions } : asPlainSchema({ ...rest, definitions });
  // A subgraph imports its directives, and the published schema has no link to declare them.
  const schema = isWhole || shown.size === 0 ? plain : withStandIns(plain, undefined);
  return {
    schema: { ...schema, categories: isWhole ? undefined : documentedCategories(whole, schema) },
    notes: [
      ...reading.notes,
      ...reportRemoval(whole, schema, removal, isShown).filter(
        ({ coordinate = '', message }) => message !== SERVER_DIRECTIVE || !hide.includes(coordinate),
      ),
    ],
  };
}

/** The fields that a directive of federation names in a string, as `@key(fields: "id")` does. */
function fieldSetIn(applied: string): string[] {
  return Array.from(applied.matchAll(/\b(?:fields|key|requires|provides): "([^"]*)"/g)).flatMap(
    ([, set = '']) => set.match(/\w+/g) ?? [],
  );
}

function inForm(schema: Schema, form: 'supergraph' | 'subgraph'): Schema {
  if ((form === 'supergraph') === (schema.federation?.role === 'supergraph')) return schema;
  throw new ProblemError({
    code: 'INVALID_ARGUMENT',
    title: `This schema is not a ${form}.`,
    advice: 'Leave that form out, or name the right one.',
  });
}

/** `_service` makes a subgraph. Its introspection, and SDL that was printed from that, have lost the marks of what is inaccessible. */
function withKnownMarks(schema: Schema): Schema {
  const query = schema.definitions.get(schema.roots.query ?? '');
  if (schema.federation !== undefined || query === undefined || findMember(query, '_service') === undefined)
    return schema;
  if ([...appliedIn(schema)].some((name) => /^@(?:link|key|inaccessible)$/.test(name)))
    return { ...schema, federation: readFederation(schema, schema.definitions, true) };
  // A subgraph declares the directive if it can use it, and with @link it may do so under any name.
  if (![...schema.definitions.keys()].some((name) => /^@(?:link|core|\w*inaccessible)$/.test(name))) return schema;
  throw new ProblemError({
    code: 'UNKNOWN_MARKS',
    title: 'This is a subgraph without its applied directives, so what it marks @inaccessible is not known.',
  });
}

function directiveToShow(schema: Schema, given: string): string {
  const name = given.startsWith('@') ? given : `@${given}`;
  if (schema.definitions.has(name) || appliedIn(schema).has(name)) return name;
  throw new ProblemError({
    code: 'UNKNOWN_NAME',
    title: `There is no directive ${name} in this schema to show.`,
    advice: 'Name one without its arguments, such as @auth.',
  });
}
