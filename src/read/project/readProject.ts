import { byteLength } from '../../common/text/byteLength';
import { memberCoordinate } from '../../schema/coordinate';
import { resultPart, type Part, isRootName } from './parts';
import { type Scan, scanCode, scanGraphqlFile } from './scanFile';
import { areWholeSchemas } from './groupParts';
import { withImports } from './sdlImports';
import { byName } from '../../schema/model';
import { groupedNotes, type Note } from '../../schema/note';
import { findSchemas } from './findSchemas';
import type { ConfigProject } from './configs';
import { Layout } from './Layout';
import { messageOf } from '../../common/errors/problem';
import { shorten } from '../../common/text/wording';
import { decodeText } from '../files/decodeText';
import { MAX_BYTES } from '../../common/errors/limits';
import { refuseTooMany, type FileRole, roleOf, baseName, commonFolder } from '../../common/sources/projectFiles';
import type { Project, SchemaText, ProjectSchema, ClientCode } from '../../schema/project';

/** A file that is read only if it may matter. */
export interface ProjectFile {
  /** Its path, which starts with the folder's name. */
  readonly name: string;
  /** Its bytes, or its text where that is known to be UTF-8. */
  readonly read: () => Promise<Uint8Array | string>;
}

/** Larger source files are bundles. */
const MAX_CODE_BYTES = 2_000_000;
const READS_AT_ONCE = 64;

/** Finds the schemas and the operations of a folder. It runs no code, and asks no server. */
export async function readProject(given: readonly ProjectFile[]): Promise<Project> {
  refuseTooMany(given.length);
  const files = given
    .map((file) => ({ ...file, role: roleOf(file.name) }))
    .toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const unreadable: [string, string][] = [];

  async function readEach<T>(
    isWanted: (role: FileRole | undefined, path: string) => boolean,
    use: (name: string, text: string, role: FileRole | undefined) => T,
  ): Promise<T[]> {
    const wanted = files.filter(({ name, role }) => isWanted(role, name));
    const found: T[] = [];
    for (let start = 0; start < wanted.length; start += READS_AT_ONCE) {
      const batch = wanted.slice(start, start + READS_AT_ONCE).map(async ({ name, role, read }) => {
        try {
          const content = await read();
          if (fitsIn(content, role === 'code' ? MAX_CODE_BYTES : MAX_BYTES)) return [use(name, textOf(content), role)];
          unreadable.push(['Too large to be source: passed over.', name]);
        } catch (error) {
          unreadable.push([
            `It could not be read, and was passed over. ${shorten(messageOf(error).split('\n')[0] ?? '', 200)}`,
            name,
          ]);
        }
        return [];
      });
      found.push(...(await Promise.all(batch)).flat());
    }
    return found;
  }

  const ignoreLists = await readEach(
    (role) => role === 'ignoreList',
    (name, text) => ({ name, text }),
  );
  const layout = new Layout(
    files.map(({ name }) => name),
    ignoreLists,
  );
  const isConfig = (role: FileRole | undefined, path: string): boolean =>
    role === 'config' && !layout.whyCopied(path) && !layout.isTest(path);
  // The parsers of YAML, TOML and globs are larger than all the rest.
  const configs = files.some(({ name, role }) => isConfig(role, name))
    ? (await readEach(isConfig, (await import('./configs')).readConfig)).flat()
    : [];
  const all = await readEach(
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
export async function readChosenFiles(files: readonly ProjectFile[]): Promise<Project> {
  const texts = await Promise.all(
    files.map(async ({ name, read }) => ({ name, text: textOf(await read()), isExcerpt: false })),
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
      (all.has(file.name)
        ? []
        : { ...file, ...(roleOf(file.name) === 'code' && { text: '# No SDL\n', isExcerpt: true }) }),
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

/** A unit of a string is three bytes at most, so most texts need no counting. */
function fitsIn(content: Uint8Array | string, bytes: number): boolean {
  return (typeof content === 'string' && content.length * 3 > bytes ? byteLength(content) : content.length) <= bytes;
}

function textOf(content: Uint8Array | string): string {
  return typeof content === 'string' ? content : decodeText(content).text;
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
