import { tryParseJson, isObject, listOf, type JsonObject } from '../../common/data/json';
import { objectLiteralsIn } from './scriptLiterals';
import { baseName, folderOf, joinPath } from '../../common/sources/projectFiles';
import { withoutCredentials } from '../../common/sources/urlKeys';
import { globMatcher } from './globs';
import { parse as parseToml } from 'smol-toml';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseYaml } from 'yaml';

export interface Config {
  readonly file: string;
  readonly projects: readonly ConfigProject[];
  /** Whether its code generator writes that file. */
  readonly generates: (path: string) => boolean;
}

/** One schema that a config names, with the operations that it gives to that schema. */
export interface ConfigProject {
  /** The config's path, `#`, and its schema as written or else its name. */
  readonly id: string;
  readonly file: string;
  readonly name?: string;
  /** The schema's paths and globs as the config writes them. The list is empty if the config computes them. */
  readonly paths: readonly string[];
  /** The globs of its operations as the config writes them. Without any, it is for all of its folder. */
  readonly documents: readonly string[];
  /** Relay's `schemaExtensions`, which only the client knows, as the config writes them. */
  readonly extensions: readonly string[];
  /** Those of `paths` that name one file, from the project's folder. */
  readonly files: readonly string[];
  readonly urls: readonly string[];
  /** Names of template tags, besides the usual ones. */
  readonly tags: readonly string[];
  readonly isSchema: (path: string) => boolean;
  readonly isExtension: (path: string) => boolean;
  readonly isDocument: (path: string) => boolean;
  readonly isExcluded: (path: string) => boolean;
}

interface Stated {
  readonly name?: string;
  readonly schema: unknown;
  readonly documents?: unknown;
  readonly excludes?: unknown;
  readonly extensions?: unknown;
}

/** Reads what is literal in a config. docs/projects.md lists the kinds. Fails if it does not parse. */
export function readConfig(file: string, text: string): Config {
  const name = baseName(file);
  if (/^[jt]sconfig/.test(name))
    return {
      file,
      projects: typeScriptPlugins(text).map((stated) => resolve(file, stated, [])),
      generates: () => false,
    };
  const configs = parseConfig(name, text)
    .filter(isObject)
    .flatMap<JsonObject>((value) =>
      name === 'package.json' ? [value.graphql, value.relay, value.codegen].filter(isObject) : value,
    );
  const projects = configs.flatMap((config) =>
    statedIn(name.startsWith('houdini') ? { schemaPath: 'schema.graphql', ...config } : config).map((stated) =>
      resolve(file, stated, sectionsOf(config).flatMap(tagsIn)),
    ),
  );
  return { file, projects, generates: matcherFrom(file, configs.flatMap(sectionsOf).flatMap(outputsOf)) };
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

/** A config, and the parts of it that may hold a tool's own settings. */
function sectionsOf(config: unknown): JsonObject[] {
  if (!isObject(config)) return [];
  const inner = [config.extensions, config.config, config.codegen, ...entries(config.projects).map(([, one]) => one)];
  return [config, ...inner.flatMap(sectionsOf)];
}

function tagsIn({ pluckConfig }: JsonObject): string[] {
  const { globalGqlIdentifierName, gqlMagicComment, modules }: JsonObject = isObject(pluckConfig) ? pluckConfig : {};
  return pointersIn([
    globalGqlIdentifierName,
    gqlMagicComment,
    listOf(modules).map((one) => isObject(one) && one.identifier),
  ]);
}

/** A generator writes each operation again. The client preset's output is a folder, which may hold source too. */
function outputsOf({ generates }: JsonObject): string[] {
  return Object.entries(isObject(generates) ? generates : {}).flatMap(([output, options]) => {
    if (/\.[cm]?[jt]sx?$/.test(output)) return output;
    return isObject(options) && options.preset === 'client' ? `${output}/{gql,graphql}.ts` : [];
  });
}

function entries(value: unknown): [string, JsonObject][] {
  return Object.entries(isObject(value) ? value : {}).filter((entry): entry is [string, JsonObject] =>
    isObject(entry[1]),
  );
}

function statedIn(config: JsonObject): Stated[] {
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
  const own = {
    schema: [
      config.schema,
      config.schemaPath,
      config.schemaDir,
      ...[...endpoints, config.endpoint].map((one) => (isObject(one) ? one.url : one)),
    ],
    documents: [config.documents, config.include, config.includes, config.src, config.query, config.operations],
    excludes: [config.exclude, config.excludes],
    extensions: config.schemaExtensions,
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

/** A config's globs start from its own folder. One that leads out of the listing matches nothing. */
function matcherFrom(file: string, globs: readonly string[]): (path: string) => boolean {
  // The project's own name may hold characters that a glob would read.
  const root = file.slice(0, file.indexOf('/') + 1);
  const matches = globMatcher(
    globs
      .map((glob) => `${joinPath(folderOf(file), glob.replaceAll('\\', '/'))}/`)
      .filter((glob) => glob.startsWith(root))
      .map((glob) => glob.slice(root.length, -1)),
  );
  return (path) => path.startsWith(root) && matches(path.slice(root.length));
}

function resolve(file: string, stated: Stated, tags: readonly string[]): ConfigProject {
  const { name, schema, documents, excludes, extensions } = stated;
  const matcher = (globs: readonly string[]): ((path: string) => boolean) => matcherFrom(file, globs);
  const split = (value: unknown): [string[], string[]] => {
    const all = pointersIn(value);
    return [
      all.filter((one) => !/^!(?!\()/.test(one)),
      all.filter((one) => /^!(?!\()/.test(one)).map((one) => one.slice(1)),
    ];
  };
  const [sources, notSchema] = split(schema);
  const pointers = sources.map(withoutCredentials);
  const [included, excluded] = split(documents);
  const paths = pointers.filter((one) => !/^\w+:|\$\{/.test(one));
  const [isNamed, isNotSchema, isIncluded] = [matcher(paths), matcher(notSchema), matcher(included)];
  const isExcluded = matcher([...excluded, ...pointersIn(excludes)]);
  return {
    id: `${file}#${pointers.join() || (name ?? '')}`,
    file,
    name: name === 'default' ? undefined : name,
    paths,
    documents: included,
    extensions: pointersIn(extensions),
    tags,
    files: paths
      .filter((one) => /^[^*{]*\.(?:graphqls?|gqls?|sdl|json)$/.test(one))
      .map((one) => joinPath(folderOf(file), one)),
    urls: pointers.filter((one) => /^https?:\/\/[^$@\s]+$/.test(one) && URL.canParse(one)),
    isSchema: (path) => isNamed(path) && !isNotSchema(path),
    isExtension: matcher(pointersIn(extensions)),
    isDocument: (path) => isIncluded(path) && !isExcluded(path),
    isExcluded,
  };
}
