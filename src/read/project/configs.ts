import { tryParseJson, isObject, listOf, type JsonObject } from '../../common/data/json';
import { objectLiteralsIn } from './scriptLiterals';
import { baseName, folderOf, joinPath } from '../../common/sources/projectFiles';
import { withoutCredentials } from '../../common/sources/urlKeys';
import picomatch from 'picomatch/posix.js';
import { parse as parseToml } from 'smol-toml';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseYaml } from 'yaml';

/** One schema that a config names, with the operations that it gives to that schema. */
export interface ConfigProject {
  /** The config's path, `#`, and its schema as written or else its name. */
  readonly id: string;
  readonly file: string;
  readonly name?: string;
  /** The schema's paths and globs as the config writes them. The list is empty if the config computes them. */
  readonly paths: readonly string[];
  /** Those of `paths` that name one file, from the project's folder. */
  readonly files: readonly string[];
  readonly urls: readonly string[];
  /** Names of template tags, besides the usual ones. */
  readonly tags: readonly string[];
  readonly isSchema: (path: string) => boolean;
  readonly isDocument: (path: string) => boolean;
  readonly isExcluded: (path: string) => boolean;
}

interface Stated {
  readonly name?: string;
  readonly schema: unknown;
  readonly documents?: unknown;
  readonly excludes?: unknown;
}

/** Reads what is literal in a config. docs/projects.md lists the kinds. Fails if it does not parse. */
export function readConfig(file: string, text: string): ConfigProject[] {
  const name = baseName(file);
  if (/^[jt]sconfig/.test(name)) return typeScriptPlugins(text).map((stated) => resolve(file, stated, []));
  const configs = parseConfig(name, text)
    .filter(isObject)
    .flatMap<JsonObject>((value) =>
      name === 'package.json' ? [value.graphql, value.relay, value.codegen].filter(isObject) : value,
    );
  return configs.flatMap((config) =>
    statedIn(name.startsWith('houdini') ? { schemaPath: 'schema.graphql', ...config } : config).map((stated) =>
      resolve(file, stated, tagsIn(config)),
    ),
  );
}

function parseConfig(name: string, text: string): unknown[] {
  if (/\.[cm]?[jt]s$/.test(name)) return objectLiteralsIn(text);
  // graphql-config replaces `${VAR:default}` before it parses. The environment is not read, so the default holds.
  const filled = text.replace(/\$\{\w+:\s*(["']?)(.*?)\1\s*\}/g, '$2');
  if (name.endsWith('.toml')) return [parseToml(filled)];
  return [tryParseJson(filled) ?? parseYaml(filled, { logLevel: 'error', uniqueKeys: false, merge: true })];
}

/** gql.tada and its kin name their schemas among the plugins of tsconfig.json. */
function typeScriptPlugins(text: string): Stated[] {
  const json: unknown = /graphql|gql/.test(text) && parseJsonc(text);
  const plugins = listOf(isObject(json) && isObject(json.compilerOptions) && json.compilerOptions.plugins);
  return plugins
    .filter(isObject)
    .filter(({ name }) => /graphql|gql/.test(String(name)))
    .flatMap(({ schema, schemas }): JsonObject[] => (schema ? [{ schema }] : listOf(schemas).filter(isObject)))
    .map(
      ({ name, schema }) => ({ name: name && String(name), schema: isObject(schema) ? schema.url : schema }) as Stated,
    );
}

/** The tags that any `pluckConfig` in a config names. */
function tagsIn(config: unknown): string[] {
  if (!isObject(config)) return [];
  const { globalGqlIdentifierName, gqlMagicComment, modules }: JsonObject = isObject(config.pluckConfig)
    ? config.pluckConfig
    : {};
  const own = [globalGqlIdentifierName, gqlMagicComment, listOf(modules).map((one) => isObject(one) && one.identifier)];
  return [
    ...pointersIn(own),
    ...[config.extensions, config.config, config.codegen].flatMap(tagsIn),
    ...Object.values(isObject(config.projects) ? config.projects : {}).flatMap(tagsIn),
  ];
}

function statedIn(config: JsonObject): Stated[] {
  const entries = (value: unknown): [string, JsonObject][] =>
    Object.entries(isObject(value) ? value : {}).filter((entry): entry is [string, JsonObject] => isObject(entry[1]));
  const { projects, subgraphs, generates, client, service, sources } = config;
  if (isObject(subgraphs))
    return entries(subgraphs).map(([name, { schema }]) => ({
      name,
      schema: isObject(schema) && (schema.file ?? schema.subgraph_url),
    }));
  if (isObject(projects)) {
    // Relay lists the folders of all its projects in one table.
    const foldersOf = (name: string): string[] =>
      Object.entries(isObject(sources) ? sources : {}).flatMap(([folder, owner]) =>
        [owner].flat().includes(name) ? folder : [],
      );
    return entries(projects).flatMap(([name, project]) =>
      statedIn({ src: foldersOf(name), ...project }).map((one) => ({ ...one, name })),
    );
  }
  // gqlgenc has a `client` too, beside its `query`.
  if ((isObject(client) || isObject(service)) && !('query' in config)) {
    const own = isObject(client) ? client.service : service;
    const { localSchemaFile, url, endpoint }: JsonObject = isObject(own) ? own : {};
    return [
      {
        schema: [localSchemaFile, url, isObject(endpoint) && endpoint.url],
        documents: isObject(client) && client.includes,
        excludes: isObject(client) && client.excludes,
      },
    ];
  }
  const endpoints =
    isObject(config.extensions) && isObject(config.extensions.endpoints)
      ? Object.values(config.extensions.endpoints)
      : [];
  // A generator writes each operation again. The client preset's output is a folder, which may hold source too.
  const generated = entries(generates).flatMap(([output, { preset }]) =>
    /\.[jt]sx?$/.test(output) ? output : preset === 'client' ? `${output}/{gql,graphql}.ts` : [],
  );
  const own = {
    schema: [
      config.schema,
      config.schemaPath,
      config.schemaDir,
      ...[...endpoints, config.endpoint].map((one) => (isObject(one) ? one.url : one)),
    ],
    documents: [config.documents, config.include, config.includes, config.src, config.query, config.operations],
    excludes: [config.exclude, config.excludes, generated],
  };
  const outputs = entries(generates).filter(([, output]) => 'schema' in output || 'documents' in output);
  return [
    ...(['schema', 'schemaPath', 'schemaDir', 'documents', 'query'].some((key) => key in config) ? [own] : []),
    ...outputs.map(([output, { schema, documents }]) => ({
      name: outputs.length > 1 && schema ? baseName(output.replace(/\/$/, '')) : undefined,
      schema: [own.schema, schema],
      documents: [own.documents, documents],
      excludes: own.excludes,
    })),
  ];
}

/** A pointer is a string, a list, or an object whose keys are the pointers and whose values are their options. */
function pointersIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(pointersIn);
  return typeof value === 'string' ? [value] : isObject(value) ? Object.keys(value) : [];
}

function resolve(file: string, { name, schema, documents, excludes }: Stated, tags: readonly string[]): ConfigProject {
  // The project's own name may hold characters that a glob would read.
  const [root, folder] = [file.slice(0, file.indexOf('/') + 1), folderOf(file).slice(file.indexOf('/') + 1)];
  const matcher = (globs: readonly string[]): ((path: string) => boolean) => {
    const tests = globs
      .map((glob) => joinPath(folder, glob.replaceAll('\\', '/')))
      .flatMap((glob) => (glob ? [glob, `${glob}/**`] : '**'))
      .map((glob) => picomatch(glob, { dot: true }));
    return (path) => path.startsWith(root) && tests.some((test) => test(path.slice(root.length)));
  };
  const split = (value: unknown): [string[], string[]] => {
    const all = pointersIn(value);
    return [
      all.filter((one) => !/^!(?!\()/.test(one)),
      all.filter((one) => /^!(?!\()/.test(one)).map((one) => one.slice(1)),
    ];
  };
  const [stated, notSchema] = split(schema);
  const pointers = stated.map(withoutCredentials);
  const [included, excluded] = split(documents);
  const paths = pointers.filter((one) => !/^\w+:|\$\{/.test(one));
  const [isNamed, isNotSchema, isIncluded] = [matcher(paths), matcher(notSchema), matcher(included)];
  const isExcluded = matcher([...excluded, ...pointersIn(excludes)]);
  return {
    id: `${file}#${pointers.join() || (name ?? '')}`,
    file,
    name: name === 'default' ? undefined : name,
    paths,
    tags,
    files: paths
      .filter((one) => /^[^*{]*\.(?:graphqls?|gqls?|sdl|json)$/.test(one))
      .map((one) => root + joinPath(folder, one)),
    urls: pointers.filter((one) => /^https?:\/\/[^$@\s]+$/.test(one) && URL.canParse(one)),
    isSchema: (path) => isNamed(path) && !isNotSchema(path),
    isDocument: (path) => isIncluded(path) && !isExcluded(path),
    isExcluded,
  };
}
