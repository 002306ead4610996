import { isObject, listOf, type JsonObject } from '../../common/data/json';
import {
  DEFAULT_DEPRECATION_REASON,
  DEFAULT_ROOT_NAMES,
  INTROSPECTION_KINDS,
  INTROSPECTION_TYPES,
} from '../../schema/builtIns';
import { argumentCoordinate, memberCoordinate } from '../../schema/coordinate';
import { KINDS, OPERATIONS, type Definition, type Fact, type Kind, type Member, type Roots } from '../../schema/model';
import type { Note } from '../../schema/note';
import { firstOfEach, unique, uniqueMembers, type Draft, type Mutable } from '../repairs/draft';
import { readTypeRef } from './readTypeRef';
import { unknownFacts, unknownFactsNotes } from './unknownFacts';

export interface ResultOptions {
  /** What the query did not ask for. */
  readonly unasked: readonly Fact[];
  /** It needs graphql-js's parser, which the outline does without. */
  readonly readApplied?: (list: readonly unknown[]) => string[] | undefined;
  /** Writes out a default that came as a raw JSON value in place of a string. */
  readonly writeRawDefault: (value: unknown, owner: string) => string;
}

type Named = JsonObject & { readonly name: string };

const NONE: readonly never[] = [];
const KIND_BY_NAME = new Map(KINDS.map((kind) => [INTROSPECTION_KINDS[kind] ?? '', kind]));

/** The flags that directives had in 2015, and the locations that replaced each. */
const LOCATIONS_2015: Readonly<Record<string, readonly string[]>> = {
  onOperation: ['QUERY', 'MUTATION', 'SUBSCRIPTION'],
  onField: ['FIELD'],
  onFragment: ['FRAGMENT_DEFINITION', 'FRAGMENT_SPREAD', 'INLINE_FRAGMENT'],
};

/** Reads the `__schema` object of an introspection result, trusting nothing about its shape. */
export function readIntrospection(json: JsonObject, options: ResultOptions): Draft {
  return new IntrospectionReader(options).read(json);
}

class IntrospectionReader {
  readonly #options: ResultOptions;
  readonly #notes: Note[] = [];
  #reportsDirectives = false;

  constructor(options: ResultOptions) {
    this.#options = options;
  }

  read(json: JsonObject): Draft {
    const types = this.#entries(json.types, 'the list of types').filter(({ name }) => !INTROSPECTION_TYPES.has(name));
    const rootNames = OPERATIONS.map((operation) => rootNameIn(json, operation));
    const all = [
      ...this.#entries(json.directives, 'the list of directives').map((directive) => this.#directive(directive)),
      ...types.map((type) => this.#type(type, rootNames)),
    ];
    const definitions = firstOfEach(all, (name) => name, this.#notes);
    const directives = this.#applied(json);
    const facts = unknownFacts(json, this.#options.unasked).filter(
      (fact) => fact !== 'appliedDirectives' || !this.#reportsDirectives,
    );
    const head = {
      description: this.#text(json.description),
      directives,
      roots: this.#roots(json, definitions),
      unknownFacts: facts,
    };
    return { head, definitions, notes: [...unknownFactsNotes(facts), ...this.#notes] };
  }

  #roots(json: JsonObject, definitions: ReadonlyMap<string, Definition>): Roots {
    const roots: Mutable<Roots> = {};
    for (const operation of OPERATIONS) {
      const name = rootNameIn(json, operation);
      const fallback = DEFAULT_ROOT_NAMES[operation];
      if (typeof name === 'string' && definitions.has(name)) {
        roots[operation] = name;
      } else if (typeof name === 'string') {
        const message = `The ${operation} root, ${name}, is not among the types, and was dropped.`;
        this.#notes.push({ kind: 'incomplete', message });
      } else if (operation === 'query' && definitions.get(fallback)?.kind === 'object') {
        roots.query = fallback;
        this.#notes.push({
          kind: 'root',
          coordinate: fallback,
          message: 'No query root is named, so this type is used as the root.',
        });
      }
    }
    return roots;
  }

  #type(json: Named, rootNames: readonly unknown[]): Definition {
    const name = json.name.toWellFormed();
    const kind = this.#kind(json);
    const hasFields = kind === 'object' || kind === 'interface';
    const members = hasFields ? json.fields : kind === 'input' ? json.inputFields : kind === 'enum' && json.enumValues;
    // Servers have empty roots and unions. Of any other empty type, a client could select or send nothing.
    const mayBeEmpty = kind === 'union' || rootNames.includes(json.name);
    const listed = kind === 'union' ? json.possibleTypes : members;
    if (kind !== 'scalar' && (!Array.isArray(listed) || (listed.length === 0 && !mayBeEmpty)))
      this.#notes.push({ kind: 'incomplete', coordinate: name, message: 'The source does not list its members.' });
    const url = json.specifiedByURL ?? json.specifiedByUrl ?? json.specifiedBy;
    return {
      kind,
      name,
      description: this.#text(json.description),
      directives: this.#applied(json),
      members: this.#members(members, name, kind),
      interfaces: hasFields ? this.#names(json.interfaces, name) : NONE,
      unionMembers: kind === 'union' ? this.#names(json.possibleTypes, name) : NONE,
      locations: NONE,
      specifiedBy: kind === 'scalar' ? this.#text(url) : undefined,
      isOneOf: (kind === 'input' && json.isOneOf === true) || undefined,
    };
  }

  #kind(json: Named): Kind {
    const stated =
      typeof json.kind === 'string' && json.kind !== '' ? KIND_BY_NAME.get(json.kind.toUpperCase()) : undefined;
    if (stated !== undefined) return stated;
    const has = (key: string): boolean => listOf(json[key]).length > 0;
    let kind: Kind = 'scalar';
    if (has('fields')) kind = has('possibleTypes') ? 'interface' : 'object';
    else if (has('inputFields')) kind = 'input';
    else if (has('enumValues')) kind = 'enum';
    else if (has('possibleTypes')) kind = 'union';
    const message = `Its kind is missing or unknown. From what it holds, it was read as: ${kind}.`;
    this.#notes.push({ kind: 'syntax', coordinate: json.name, message });
    return kind;
  }

  #directive(json: Named): Definition {
    const name = `@${json.name.toWellFormed()}`;
    const stated = listOf(json.locations).flatMap((location) => this.#text(location) ?? []);
    const implied = Object.entries(LOCATIONS_2015).flatMap(([flag, locations]) =>
      json[flag] === true ? locations : [],
    );
    return {
      kind: 'directive',
      name,
      description: this.#text(json.description),
      deprecation: this.#deprecation(json),
      directives: this.#applied(json),
      members: this.#members(json.args, name, 'directive'),
      interfaces: NONE,
      unionMembers: NONE,
      locations: unique(stated.length > 0 ? stated : implied),
      isRepeatable: json.isRepeatable === true || undefined,
    };
  }

  /** `kind` is that of the owner, or `field` for the arguments of one. */
  #members(list: unknown, owner: string, kind: Kind | 'field'): readonly Member[] {
    if (listOf(list).length === 0) return NONE;
    const coordinateOf = (name: string): string =>
      kind === 'field' ? argumentCoordinate(owner, name) : memberCoordinate(owner, name);
    const areFields = kind === 'object' || kind === 'interface';
    const members = this.#entries(list, owner, owner).map((json): Member => ({
      name: json.name.toWellFormed(),
      description: this.#text(json.description),
      deprecation: this.#deprecation(json),
      directives: this.#applied(json),
      type: kind === 'enum' ? undefined : readTypeRef(json.type, owner),
      args:
        areFields && listOf(json.args).length > 0 ? this.#members(json.args, coordinateOf(json.name), 'field') : NONE,
      defaultValue: areFields || kind === 'enum' ? undefined : this.#default(json.defaultValue, owner),
    }));
    return uniqueMembers(members, coordinateOf, this.#notes);
  }

  #applied({ appliedDirectives }: JsonObject): string[] | undefined {
    if (!Array.isArray(appliedDirectives)) return undefined;
    this.#reportsDirectives = true;
    return this.#options.readApplied?.(appliedDirectives);
  }

  #default(value: unknown, owner: string): string | undefined {
    if (value === null || value === undefined) return undefined;
    return (typeof value === 'string' ? value : this.#options.writeRawDefault(value, owner)).toWellFormed();
  }

  /** The flag decides. Only where there is none does a reason count. */
  #deprecation(json: JsonObject): string | undefined {
    if (json.isDeprecated === false) return undefined;
    const reason = this.#text(json.deprecationReason);
    return json.isDeprecated === true ? (reason ?? DEFAULT_DEPRECATION_REASON) : reason;
  }

  #names(list: unknown, owner: string): readonly string[] {
    return unique(this.#entries(list, owner, owner).map(({ name }) => name.toWellFormed()));
  }

  #entries(list: unknown, place: string, coordinate?: string): readonly Named[] {
    const all = listOf(list);
    if (all.every(isNamed)) return all;
    const named = all.filter(isNamed);
    const message = `Entries in ${place} that are null or have no name: ${all.length - named.length}.`;
    this.#notes.push({ kind: 'incomplete', coordinate, message });
    return named;
  }

  /** Half of a surrogate pair is legal in JSON, but not in SDL. */
  #text(value: unknown): string | undefined {
    if (typeof value !== 'string' || value === '') return undefined;
    if (value.isWellFormed()) return value;
    const text = value.toWellFormed();
    this.#notes.push({ kind: 'text', message: `Half a character shows as � in: ${text.slice(0, 80).toWellFormed()}` });
    return text;
  }
}

function rootNameIn(json: JsonObject, operation: string): unknown {
  const root = json[`${operation}Type`];
  return isObject(root) ? root.name : root;
}

function isNamed(entry: unknown): entry is Named {
  return isObject(entry) && typeof entry.name === 'string' && entry.name !== '';
}
