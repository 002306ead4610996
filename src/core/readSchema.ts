import { refuseOversized } from '../common/errors/limits';
import { isCode, roleOf } from '../common/sources/projectFiles';
import type { SourceFile } from '../common/sources/source';
import { readChosenFiles } from '../read/project/readChosenFiles';
import { startsLikeOperation } from '../read/project/scanFile';
import { readFilesSync, type ReadOptions } from '../read/readAnyFiles';
import { groupedNotes, type Reading } from '../schema/note';
import { isOutside, MERGED, pathInProject, type Project, type ProjectSchema } from '../schema/project';
import { noSchemaInProject } from '../schema/projectProblems';
import { severalSchemas } from './severalSchemas';
import { errorOf } from './verdict';

/** Reads files that were named one by one. They merge, unless each is a whole schema. */
export function readNamedFiles(files: readonly SourceFile[], options: ReadOptions): Reading {
  if (files.length === 1 && !files.some(({ name }) => isCode(name))) return readFilesSync(files, options);
  refuseOversized(files.map(({ name, bytes }) => ({ name, size: bytes.length })));
  const project = readChosenFiles(files);
  const merged = project.schemas.find(({ name }) => name === MERGED);
  return readOnlySchema(merged ? { ...project, schemas: [merged] } : project, options);
}

/** Reads a project that stands for a schema, with a note on each GraphQL file that adds nothing to it. */
export function readOnlySchema(project: Project, options: ReadOptions): Reading {
  const schema = onlySchema(project);
  const reading = readProjectSchema(project, schema, options);
  const { texts, skipped = [], extensions = [] } = project.code;
  const own = new Set(schema.files.map(({ name }) => pathInProject(project.folder, name)));
  const isOther = ({ file }: { readonly file: string }): boolean =>
    project.folder !== '' && roleOf(file) === 'graphql' && !own.has(file) && !isOutside({ file });
  const strange = new Set(
    texts.filter((one) => isOther(one) && !startsLikeOperation(one.text)).map(({ file }) => file),
  );
  const others = new Set(
    [...texts, ...skipped].filter((one) => isOther(one) && !strange.has(one.file)).map(({ file }) => file),
  );
  const notes = [
    ...groupedNotes(
      'incomplete',
      Array.from(strange, (file) => ['It is neither SDL nor operations, and may be a part of the schema.', file]),
    ),
    ...groupedNotes(
      'skipped',
      Array.from(others, (file) => ['It adds nothing to the schema: passed over.', file]),
      3,
    ),
    ...groupedNotes(
      'skipped',
      extensions.map(({ name }) => ['It is a client’s own SDL: passed over.', name]),
    ),
  ];
  return { ...reading, notes: [...reading.notes, ...notes] };
}

/** Reads one schema of a project, with what was left out of it as its files were found. */
export function readProjectSchema({ code }: Project, schema: ProjectSchema, options: ReadOptions): Reading {
  const encoder = new TextEncoder();
  const files = schema.files.map(({ name, text }) => ({ name, bytes: encoder.encode(text) }));
  const reading = readFilesSync(files, options);
  const unread = (code.skipped ?? []).filter(({ file, isUnread }) => isUnread && roleOf(file) === 'graphql');
  const notes = [
    ...schema.notes.filter(({ kind }) => kind !== 'project'),
    ...groupedNotes(
      'incomplete',
      unread.map(({ file, reason }) => [`${reason}. It may be a part of the schema.`, file]),
    ),
  ];
  return { ...reading, notes: [...reading.notes, ...notes] };
}

/** With nobody there to choose, several schemas are a `ProblemError`, as none is. */
export function onlySchema(project: Project): ProjectSchema {
  const [schema, other] = project.schemas;
  if (schema === undefined) throw noSchemaInProject(project);
  if (other === undefined) return schema;
  throw errorOf(severalSchemas(project, 'nothing says which one is meant'));
}
