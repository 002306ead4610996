import { coordinatesToHide } from '../analysis/slice/coordinatesToHide';
import { hideElements, remarksOnHiding } from '../analysis/slice/hideElements';
import { ProblemError } from '../common/errors/problem';
import { roleOf } from '../common/sources/projectFiles';
import { readFiles } from '../read/readFiles';
import { apiOf } from '../schema/apiOf';
import type { Schema } from '../schema/model';
import { groupedNotes } from '../schema/note';
import type { ProjectSchema } from '../schema/project';
import { printable, UsageError } from './ci/output';
import type { HandlerOptions } from './options';
import { filesOf, onlySchema, type ProjectOnDisk } from './projectOnDisk';

const REMARKS_SHOWN = 20;

type SchemaVariant = NonNullable<HandlerOptions['as']>;

type Publishing = Pick<HandlerOptions, 'as' | 'hide'>;

export function checkVariant(given: unknown, option: string): SchemaVariant | undefined {
  if (given === undefined || given === 'api' || given === 'supergraph' || given === 'subgraph') return given;
  throw new UsageError(`${option} must be api, supergraph or subgraph.`);
}

export function schemaToPublish(found: ProjectOnDisk): ProjectSchema {
  return onlySchema(
    found,
    'Name the file, the files or the folder of the one to publish. To merge files, print them into one first.',
  );
}

/** The model that a site shows. Files that add nothing to it are named on standard error. */
export async function readPublishedSchema(found: ProjectOnDisk, publishing: Publishing): Promise<Schema> {
  const chosen = schemaToPublish(found);
  const { schema, notes } = await readFiles(filesOf(found, chosen));
  const used = new Set(chosen.files.filter(({ text }) => text.trim() !== '').map(({ name }) => name));
  const unused = found.paths
    .filter((name) => !used.has(name) && (found.project.folder === '' || roleOf(name) === 'graphql'))
    .map((name) => ['It adds nothing to the schema: passed over.', name] as const);
  for (const { kind, place, message } of [...notes, ...chosen.notes, ...groupedNotes('skipped', unused)])
    if (kind === 'skipped') console.error(printable(['schemascope', place, message].filter(Boolean).join(': ')));
  return publishedPart(schema, publishing);
}

export function publishedPart(schema: Schema, { as = 'api', hide = [] }: Publishing): Schema {
  const whole = asVariant(schema, as);
  if (hide.length === 0) return whole;
  // The API form has lost directives such as @tag, by which things may be hidden.
  const rest = hideElements(whole, coordinatesToHide(schema, hide));
  const remarks = remarksOnHiding(whole, rest);
  for (const remark of remarks.slice(0, REMARKS_SHOWN)) console.error(printable(`note: ${remark}`));
  if (remarks.length > REMARKS_SHOWN) console.error(`note: and ${remarks.length - REMARKS_SHOWN} more like these.`);
  return rest;
}

function asVariant(schema: Schema, variant: SchemaVariant): Schema {
  if (variant === 'api') return apiOf(schema);
  if ((variant === 'supergraph') === (schema.federation?.role === 'supergraph')) return schema;
  throw new ProblemError({
    title: `This schema is not a ${variant}.`,
    advice: 'Leave that form out, or name the right one.',
  });
}
