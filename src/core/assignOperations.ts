/** Gives each operation of a project its schema. It goes by what configs and the caller say, and never by how well an operation fits. */
import { shortHash } from '../common/data/shortHash';
import { folderOf, joinPath } from '../common/sources/projectFiles';
import { listSome } from '../common/text/wording';
import {
  isOutside,
  pathInProject,
  type Operations,
  type OperationText,
  type Project,
  type ProjectSchema,
  type Skipped,
  type Unread,
} from '../schema/project';
import { severalSchemas } from './severalSchemas';
import type { Doubt } from './types';
import { doubt } from './verdict';

type Item = OperationText | Unread;

/** What a config gives operations to. */
interface Api {
  /** Equal for all configs that mean one API. */
  readonly key: unknown;
  readonly config: string;
  /** The schema as the config writes it. */
  readonly pointer: string;
  readonly kind: 'local' | 'url' | 'missing' | 'computed';
  readonly schema?: ProjectSchema;
  readonly urls: readonly string[];
}

/** What the schema that a caller names is known to be. */
export interface Identity {
  readonly schemas: readonly ProjectSchema[];
  readonly urls: readonly string[];
}

export interface Assignment {
  readonly operations: Operations;
  /** Why some of them may be for another schema. */
  readonly doubts: readonly Doubt[];
}

/**
 * The operations of one of a project's own schemas. Those that nothing decides on are among them, with a
 * doubt: the page shows them against the schema that its user picks, and the command stops.
 */
export function operationsOfSchema(project: Project, chosen: ProjectSchema | undefined): Assignment {
  const { schemas, code } = project;
  const apiOf = apiFinder(project);
  const [only] = schemas.length === 1 ? schemas : [];
  const claimants = only?.groups.map((group) => apiOf(group).config) ?? [];
  const schemaOf = ({ kind, schema, config }: Api): ProjectSchema | undefined => {
    // A config that computes a schema, or names a file that is not there, does not say that it is another one.
    const isClaimed = kind === 'url' ? claimants.length > 0 : claimants.includes(config);
    return schema ?? (isClaimed ? undefined : only);
  };
  const apisOf = ({ groups = [], nearGroups = [] }: Item): Api[] => {
    if (groups.length > 0) return groups.map(apiOf);
    const near = nearGroups.map(apiOf);
    const [local, urls] = [near.filter(({ schema }) => schema), near.filter(({ kind }) => kind === 'url')];
    const likeliest = local.length > 0 ? local : urls;
    return new Set(likeliest.map(({ key }) => key)).size === 1 ? likeliest : [];
  };

  const operations = share(project, (item) => {
    const apis = apisOf(item);
    const isUndecided = apis.every((api) => api.kind === 'missing' && schemaOf(api) === undefined);
    if (isUndecided || apis.some((api) => chosen !== undefined && schemaOf(api) === chosen)) return undefined;
    const other = apis.find(schemaOf) ?? (apis[0] as Api);
    if (schemaOf(other)) return givenToAnother(other);
    return `Not checked: ${other.config} ${other.kind === 'url' ? `gives it to ${other.urls[0]}, and a config’s URL is never called` : 'computes its schema, and a config is never run'}`;
  });

  const own = [...code.texts, ...code.unread].filter((item) => !isOutside(item));
  const filesOf = (items: readonly Item[]): string => listSome([...new Set(items.map(({ file }) => file))], 3);
  const strays = only ? [] : own.filter((item) => apisOf(item).length === 0);
  const lost = own.flatMap((item) => apisOf(item).filter((api) => api.kind === 'missing' && !schemaOf(api)));
  const remark =
    project.urls.length > 0 ? ` A config names ${project.urls[0]}, and a config’s URL is never called.` : '';
  const doubts = [
    lost[0] && doubt('MISSING_SCHEMA', `${lost[0].config} names ${lost[0].pointer}, where there is no schema.`),
    schemas.length === 0 && !lost[0] && doubt('NO_SCHEMA', `The folder holds no schema.${remark}`),
    schemas.length > 1 && strays.length > 0 && severalSchemas(project, `no config gives one to ${filesOf(strays)}`),
  ];
  return { operations, doubts: doubts.filter((one) => typeof one === 'object') };
}

/** The operations for a schema that the caller names: all but those that a config gives to what is known to be another API. */
export function operationsOfNamed(project: Project, { schemas, urls }: Identity): Assignment {
  const apiOf = apiFinder(project);
  const addresses = urls.map(normalUrl);
  const isNamed = (api: Api): boolean =>
    api.schema ? schemas.includes(api.schema) : api.urls.some((url) => addresses.includes(url));
  const used = usedApis(project);
  const named = [...used, ...schemas.flatMap(({ groups }) => groups.map(apiOf))].filter(isNamed);
  // A schema file may well be what a URL serves, unless one config has both.
  const isAnother = (api: Api): boolean =>
    !named.some(({ key }) => key === api.key) &&
    named.some(
      (own) => api.kind === 'local' || own.config === api.config || (api.kind === 'url' && own.kind === 'url'),
    );
  const operations = share(project, ({ groups = [] }) => {
    const apis = groups.map(apiOf);
    return apis[0] !== undefined && apis.every(isAnother) ? givenToAnother(apis[0]) : undefined;
  });

  const open = used.filter((api) => !isNamed(api) && !isAnother(api));
  const rivals = open.filter((api) =>
    open.some(
      (other) =>
        other.key !== api.key &&
        (other.config === api.config || (other.kind === api.kind && /local|url/.test(api.kind))),
    ),
  );
  const labels = [...new Set(rivals.map(({ config, pointer }) => `${pointer || 'a computed schema'}, in ${config}`))];
  const message = 'The configs give operations to several APIs, and nothing says which of them the schema is.';
  return { operations, doubts: rivals.length > 0 ? [doubt('SEVERAL_APIS', message, labels)] : [] };
}

/** Whether it could matter which of the project's schemas a named one is. */
export function hasSeveralApis(project: Project): boolean {
  return (
    new Set([...usedApis(project).map(({ key }) => key), ...project.schemas.filter(({ groups }) => groups.length > 0)])
      .size > 1
  );
}

function usedApis(project: Project): Api[] {
  const { texts, unread } = project.code;
  const groups = [...texts, ...unread].flatMap((item) => (isOutside(item) ? [] : (item.groups ?? [])));
  return [...new Set(groups)].map(apiFinder(project));
}

/** The project's operations, less those that have a reason to go into the ledger. */
function share({ folder, code }: Project, reasonAgainst: (item: Item) => string | undefined): Operations {
  const skipped = new Map<string, Skipped>(code.skipped?.map((one) => [one.file, one]));
  const isKept = (item: Item): boolean => {
    const reason = reasonAgainst(item);
    if (reason !== undefined && !isOutside(item)) skipped.set(item.file, { file: item.file, reason });
    return reason === undefined;
  };
  const [texts, unread] = [code.texts.filter(isKept), code.unread.filter(isKept)];
  const content = { texts, unread, local: code.local, extensions: code.extensions, skipped: [...skipped.values()] };
  return { ...content, folder, id: shortHash(JSON.stringify(content)) };
}

function givenToAnother({ config, pointer }: Api): string {
  return `${config} gives it to another API${pointer && ` (${pointer})`}`;
}

/** Gives the function that reads a config project's id, which is its config's path, `#`, and its schema as written. */
function apiFinder({ folder, schemas }: Project): (group: string) => Api {
  const known = new Map<string, Api>();
  function read(group: string): Api {
    const at = group.indexOf('#');
    const [path, pointer] = [group.slice(0, at), group.slice(at + 1)];
    const urls = pointer
      .split(',')
      .filter((one) => /^https?:\/\//.test(one))
      .map(normalUrl);
    const schema = schemas.find(({ groups }) => groups.includes(group));
    const stated = { config: pathInProject(folder, path), pointer, urls };
    if (schema !== undefined) return { ...stated, kind: 'local', key: schema, schema };
    if (urls.length > 0) return { ...stated, kind: 'url', key: urls[0] };
    return /^[^:$]+\.\w+$/.test(pointer)
      ? { ...stated, kind: 'missing', key: joinPath(folderOf(path), pointer) }
      : { ...stated, kind: 'computed', key: group };
  }
  return (group) => known.get(group) ?? (known.set(group, read(group)).get(group) as Api);
}

function normalUrl(text: string): string {
  return URL.canParse(text) ? new URL(text).href.replace(/\/$/, '') : text;
}
