import { memberCoordinate } from '../../schema/coordinate';
import { resultPart, type Part, isRootName } from './parts';
import { type Scan, scanCode, scanGraphqlFile } from './scanFile';
import { areWholeSchemas } from './groupParts';
import { withImports } from './sdlImports';
import { byName } from '../../schema/model';
import { groupedNotes, type Note } from '../../schema/note';
import { findSchemas } from './findSchemas';
import { type ConfigProject, readConfig } from './configs';
import type { SourceFile } from '../../common/sources/source';
import { Layout } from './Layout';
import { messageOf } from '../../common/errors/problem';
import { shorten } from '../../common/text/wording';
import { openFile } from '../files/openFile';
import { decodeText } from '../files/decodeText';
import { MAX_BYTES } from '../../common/errors/limits';
import { refuseTooMany, type FileRole, roleOf, baseName, commonFolder } from '../../common/sources/projectFiles';
import type { Project, SchemaText, ProjectSchema, ClientCode } from '../../schema/project';

/** Work that asks for files by their paths, and is resumed with the bytes of each, or the error of reading it. */
type Steps<T> = Generator<readonly string[], T, readonly unknown[]>;

/** Larger source files are bundles. */
const MAX_CODE_BYTES = 2_000_000;
const READS_AT_ONCE = 64;

/** Finds the schemas and the operations of a folder, whose name starts each path. It runs no code, and asks no server. */
export async function readProject(
  paths: readonly string[],
  read: (path: string) => Promise<Uint8Array>,
): Promise<Project> {
  const steps = projectSteps(paths);
  for (let step = steps.next(); ;) {
    if (step.done) return step.value;
    step = steps.next(await Promise.all(step.value.map((path) => read(path).catch((error: unknown) => error))));
  }
}

/** For the handler, which must refuse a folder before it returns. */
export function readProjectSync(paths: readonly string[], read: (path: string) => Uint8Array): Project {
  const attempt = (path: string): unknown => {
    try {
      return read(path);
    } catch (error) {
      return error;
    }
  };
  const steps = projectSteps(paths);
  for (let step = steps.next(); ; step = steps.next(step.value.map(attempt))) if (step.done) return step.value;
}

function* projectSteps(paths: readonly string[]): Steps<Project> {
  refuseTooMany(paths.length);
  const files = paths.toSorted().map((name) => ({ name, role: roleOf(name) }));
  const unreadable: [string, string][] = [];

  function* readEach<T>(
    isWanted: (role: FileRole | undefined, path: string) => boolean,
    parse: (name: string, text: string, role: FileRole | undefined) => T,
  ): Steps<T[]> {
    const wanted = files.filter(({ name, role }) => isWanted(role, name));
    const found: T[] = [];
    for (let start = 0; start < wanted.length; start += READS_AT_ONCE) {
      const batch = wanted.slice(start, start + READS_AT_ONCE);
      const contents = yield batch.map(({ name }) => name);
      for (const [index, { name, role }] of batch.entries()) {
        const bytes = contents[index];
        try {
          if (!(bytes instanceof Uint8Array)) throw bytes;
          if (bytes.length <= (role === 'code' ? MAX_CODE_BYTES : MAX_BYTES))
            found.push(parse(name, textOf(bytes), role));
          else unreadable.push(['Too large to be source: passed over.', name]);
        } catch (error) {
          unreadable.push([
            `It could not be read, and was passed over. ${shorten(messageOf(error).split('\n')[0] ?? '', 200)}`,
            name,
          ]);
        }
      }
    }
    return found;
  }

  const ignoreLists = yield* readEach(
    (role) => role === 'ignoreList',
    (name, text) => ({ name, text }),
  );
  const layout = new Layout(
    files.map(({ name }) => name),
    ignoreLists,
  );
  const isConfig = (role: FileRole | undefined, path: string): boolean =>
    role === 'config' && !layout.whyCopied(path) && !layout.isTest(path);
  const configs = (yield* readEach(isConfig, readConfig)).flat();
  const all = yield* readEach(
    (role, path) =>
      role === 'graphql' ||
      (role === 'code' && layout.whyCopied(path) === undefined) ||
      (role === 'json' &&
        (/schema|introspection|graphql/i.test(baseName(path)) || configs.some(({ isSchema }) => isSchema(path)))),
    // Generated code is large, and its operations are copies. It matters only where it holds a schema.
    (name, text, role): Scan => {
      if (!layout.isGenerated(name)) return scanFile(name, text, role);
      const isSkipped = role === 'code' && !/\btype Query\s*\{/.test(text);
      return { ...(isSkipped ? { name, operations: [], unread: [] } : scanFile(name, text, role)), isGenerated: true };
    },
  );

  const scans = all.filter(({ part, operations, unread, local }) => part ?? operations[0] ?? unread[0] ?? local?.[0]);
  const local = localParts(scans);
  const { schemas, notes, additions } = findSchemas(
    scans.flatMap(({ part }) => (part && !local.includes(part) ? part : [])),
    configs,
    layout,
  );
  const skipped = [
    ...unreadable,
    ...local.map(({ name }): [string, string] => [
      'Local state of a client, and no part of the server’s schema.',
      name,
    ]),
  ];
  const folder = /^([^/]*)\//.exec(commonFolder(files.map(({ name }) => name)))?.[1] ?? '';
  return {
    folder,
    schemas,
    notes: [...notes, ...groupedNotes('project', skipped)],
    urls: [...new Set(configs.flatMap(({ urls }) => urls))],
    code: clientCode(folder, scans, configs, layout, [...additions, ...local]),
  };
}

/** Files that were chosen one by one. They merge into one schema, unless each is a whole one. */
export function readChosenFiles(files: readonly SourceFile[]): Project {
  // A shell's glob may bring a config along, whose `schema:` would read as broken SDL.
  const texts = files.map((file) =>
    roleOf(file.name) === 'config'
      ? { name: file.name, text: '\n', isExcerpt: true }
      : { name: file.name, text: openFile(file).text, isExcerpt: false },
  );
  const scans = texts.map(({ name, text }) => scanFile(name, text, roleOf(name)));
  const parts = scans.flatMap(({ part }) => part ?? []);
  const all = byName(parts);
  const schemaOf = (name: string, own: readonly SchemaText[], notes: readonly Note[]): ProjectSchema => ({
    name,
    files: own.map((file) => ({ name: file.name, text: file.text, isExcerpt: file.isExcerpt })),
    notes,
    groups: [],
    isSubgraph: false,
  });
  const kept = byName(withImports(parts, all));
  // The reader explains a file that holds no schema, so it gets those too, but never source code.
  const merged = texts.flatMap(
    (file) =>
      kept.get(file.name) ??
      (all.has(file.name) ? [] : { ...file, ...(roleOf(file.name) === 'code' && { text: '\n', isExcerpt: true }) }),
  );
  const schemas = areWholeSchemas(parts)
    ? parts.toSorted((a, b) => b.size - a.size).map((part) => schemaOf(part.name, [part], part.notes))
    : [
        schemaOf(
          '',
          merged,
          parts.flatMap(({ notes }) => notes),
        ),
      ];
  return { folder: '', schemas, notes: [], urls: [], code: clientCode('', scans, [], new Layout([], []), []) };
}

/** SDL that extends the schema in a client alone: it is beside a client library, or its fields are selected with `@client`. */
function localParts(scans: readonly Scan[]): Part[] {
  const texts = scans.flatMap(({ operations }) => operations).filter(({ text }) => text.includes('@client'));
  const selected = new Set(
    texts.flatMap(({ text }) =>
      Array.from(text.matchAll(/(\w+)\s*(?:\([^()]{0,500}\)\s*)?@client\b/g), ([, field]) => field),
    ),
  );
  return scans.flatMap(({ part, isClient }) => {
    const added = part?.definitions.filter(({ name, isExtension }) => isExtension || isRootName(name)) ?? [];
    const fields = added.flatMap(({ members }) => members.map(({ name }) => name.value));
    const isLocal =
      (isClient && added.some(({ isExtension }) => isExtension)) ||
      fields.filter((field) => selected.has(field)).length * 2 > fields.length;
    return part && isLocal ? part : [];
  });
}

function textOf(bytes: Uint8Array): string {
  return decodeText(bytes).text;
}

function scanFile(name: string, text: string, role: FileRole | undefined): Scan {
  if (role === 'code') return scanCode(name, text);
  return role === 'json' || /^\s*[{[]\s*["{]/.test(text)
    ? { name, part: resultPart(name, text), operations: [], unread: [] }
    : scanGraphqlFile(name, text);
}

function clientCode(
  folder: string,
  scans: readonly Scan[],
  configs: readonly ConfigProject[],
  layout: Layout,
  additions: readonly Part[],
): ClientCode {
  const own = scans.flatMap(({ name, operations, unread, isGenerated }) => {
    if (operations.length + unread.length === 0 || isGenerated || layout.whyCopied(name)) return [];
    const groups = configs.filter(({ isDocument }) => isDocument(name)).map(({ id }) => id);
    // A config's globs are often stale, so a file that they merely miss still counts.
    if (groups.length === 0 && (layout.isTest(name) || configs.some(({ isExcluded }) => isExcluded(name)))) return [];
    const file = folder === '' ? name : name.slice(folder.length + 1);
    return {
      texts: operations.map((one) => ({ ...one, file, groups })),
      unread: unread.map((one) => ({ ...one, file })),
    };
  });
  const added = additions
    .flatMap(({ definitions }) => definitions)
    .flatMap(({ name, members }) => [name, ...members.map((member) => memberCoordinate(name, member.name.value))]);
  return {
    texts: own.flatMap(({ texts }) => texts),
    unread: own.flatMap(({ unread }) => unread),
    local: [...new Set([...added, ...scans.flatMap(({ local = [] }) => local)])],
  };
}
