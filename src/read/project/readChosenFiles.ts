import { roleOf } from '../../common/sources/projectFiles';
import type { SourceFile } from '../../common/sources/source';
import { listSome } from '../../common/text/wording';
import { byName } from '../../schema/model';
import { MERGED, type Project, type ProjectSchema, type SchemaText } from '../../schema/project';
import { openFile } from '../files/openFile';
import { operationsIn } from './clientCode';
import { areWholeSchemas, groupSchemaFiles, holdsVersions } from './groupSchemaFiles';
import type { SchemaFile } from './schemaFiles';
import { scanFile } from './scanFile';
import { withImports } from './sdlImports';

/** Files that were chosen one by one. They merge, unless each is a whole schema. Versions of one schema are also offered apart. */
export function readChosenFiles(files: readonly SourceFile[]): Project {
  const texts = files.map((file) => ({ name: file.name, text: openFile(file).text, isExcerpt: false }));
  // A shell's glob may bring a config along, whose `schema:` would read as broken SDL.
  const scans = texts.filter(({ name }) => roleOf(name) !== 'config').map(({ name, text }) => scanFile(name, text));
  const schemaFiles = scans.flatMap(({ schemaFile }) => schemaFile ?? []);
  const all = byName(schemaFiles);
  const kept = byName(withImports(schemaFiles, all));
  // The schema reader explains a file that holds no schema, so it gets those too, but never source code or a config.
  const merged = texts.flatMap((file): SchemaText | [] => {
    if (all.has(file.name)) return kept.get(file.name) ?? [];
    return /code|config/.test(roleOf(file.name) ?? '') ? { ...file, text: '\n', isExcerpt: true } : file;
  });
  const versions = holdsVersions([...kept.values()]) ? groupSchemaFiles([...kept.values()], () => '') : [];
  const schemas = areWholeSchemas(schemaFiles)
    ? schemaFiles
        .toSorted((a, b) => b.size - a.size)
        .map((schemaFile) => schemaOf(schemaFile.name, [schemaFile], [schemaFile]))
    : [
        schemaOf(versions.length > 1 ? MERGED : '', merged, schemaFiles),
        ...(versions.length > 1
          ? versions.map((one) =>
              schemaOf(
                listSome(
                  one.schemaFiles.map(({ name }) => name),
                  2,
                ),
                one.schemaFiles,
                one.schemaFiles,
              ),
            )
          : []),
      ];
  const code = { ...operationsIn(scans, () => ({ groups: [] }), String), local: [] };
  return { folder: '', schemas, notes: [], urls: [], code };
}

function schemaOf(name: string, files: readonly SchemaText[], schemaFiles: readonly SchemaFile[]): ProjectSchema {
  return {
    name,
    files: files.map((file) => ({ name: file.name, text: file.text, isExcerpt: file.isExcerpt })),
    notes: schemaFiles.flatMap(({ notes }) => notes),
    groups: [],
  };
}
