import { shortHash } from '../common/data/shortHash';
import { groupedNotes, type Note } from './note';
import type { Operations, OperationText, Project, ProjectSchema, Skipped, Unread } from './project';

/** A config project's id is its config's path, `#`, and its schema as written. */
export function splitGroup(group: string): { config: string; schema: string } {
  const at = group.indexOf('#');
  return { config: group.slice(group.indexOf('/') + 1, at), schema: group.slice(at + 1) };
}

/** Whether a config project's schema is a URL beyond this machine. One on loopback is likely the project's own server. */
export function isRemoteGroup(group: string): boolean {
  return /^https?:\/\/(?!localhost\b|127\.|0\.0\.0\.0|\[::1\]|\$)/.test(splitGroup(group).schema);
}

/** The config projects whose schema is at this URL, as one schema without files. */
export function schemaAtUrl({ code }: Project, url: string): ProjectSchema | undefined {
  const normalise = (text: string): string => (URL.canParse(text) ? new URL(text).href.replace(/\/$/, '') : text);
  const all = new Set(
    [...code.texts, ...code.unread].flatMap(({ groups = [], nearGroups = [] }) => [...groups, ...nearGroups]),
  );
  const groups = [...all].filter((group) =>
    splitGroup(group).schema.split(',').map(normalise).includes(normalise(url)),
  );
  return groups.length === 0 ? undefined : { name: url, files: [], notes: [], groups };
}

export function givenToAnotherApi(file: string, group: string): Skipped {
  const { config, schema } = splitGroup(group);
  return { file, reason: `${config} gives it to another API${schema && ` (${schema})`}` };
}

/** The schemas that configs give a text to. */
export function ownersOf(
  { groups = [], nearGroups = [] }: OperationText | Unread,
  schemas: readonly ProjectSchema[],
): ProjectSchema[] {
  const named = (ids: readonly string[]): ProjectSchema[] =>
    schemas.filter((one) => one.groups.some((id) => ids.includes(id)));
  const near = named(nearGroups);
  return groups.length > 0 ? named(groups) : near.length === 1 ? near : [];
}

/**
 * The operations to hold against a schema: all but those that a config gives to another API, which go
 * into the ledger. `own` are the project's schemas that are that same API. Without it, nothing is known.
 */
export function operationsAgainst({ folder, schemas, code }: Project, own?: readonly ProjectSchema[]): Operations {
  const ownGroups = own?.flatMap(({ groups }) => groups) ?? [];
  const ownConfigs = new Set(ownGroups.map((group) => splitGroup(group).config));
  const isOthers = (group: string): boolean =>
    own !== undefined &&
    !ownGroups.includes(group) &&
    (schemas.some(({ groups }) => groups.includes(group)) || ownConfigs.has(splitGroup(group).config));
  const skipped = new Map(code.skipped?.map((one) => [one.file, one]));

  function keep<T extends OperationText | Unread>(item: T): T | [] {
    const { file, groups = [] } = item;
    if (groups.some((group) => ownGroups.includes(group))) return { ...item, groups: [] };
    if (groups[0] === undefined || !groups.every(isOthers)) return item;
    skipped.set(file, givenToAnotherApi(file, groups[0]));
    return [];
  }
  const [texts, unread] = [code.texts.flatMap(keep), code.unread.flatMap(keep)];
  const content = { texts, unread, local: code.local, skipped: [...skipped.values()] };
  return { ...content, folder, id: shortHash(JSON.stringify(content)) };
}

/** The project, with each file that no config's `documents` names given to the schema of the nearest config. */
export function withNearestConfigs(project: Project): Project {
  const adopt = <T extends OperationText | Unread>(item: T): T =>
    item.groups?.length || ownersOf(item, project.schemas).length === 0 ? item : { ...item, groups: item.nearGroups };
  return {
    ...project,
    code: { ...project.code, texts: project.code.texts.map(adopt), unread: project.code.unread.map(adopt) },
  };
}

export function hasOperations({ texts, unread }: Operations): boolean {
  return texts.length + unread.length > 0;
}

/** The ledger as notes: one for each reason, which names its files. */
export function ledgerNotes(skipped: readonly Skipped[] = []): Note[] {
  return groupedNotes(
    'project',
    skipped.map(({ file, reason }) => [`${reason}: skipped.`, file]),
    Infinity,
  );
}
