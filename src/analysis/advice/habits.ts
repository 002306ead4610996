import { once } from '../../common/async/once';
import { splitWords, wordsOf } from '../../common/text/words';
import { findHelperTypes } from '../../schema/helperTypes';
import { listedType } from '../../schema/listedType';
import { findMember, type Definition, type Member, type Schema } from '../../schema/model';
import { isErrorField } from '../../schema/payloadErrors';
import { isNonNull, itemType, namedType } from '../../schema/typeRef';
import type { Subject } from './subjects';

/** Something that a schema may always do in one way. */
export interface HabitRule {
  /** What the subject is compared with, in the plural. Nothing where the rule does not apply to it. */
  readonly peers: (subject: Subject) => string | false | undefined;
  /** By the words that end "30 of 30 fields here …", whether a subject keeps to that way. */
  readonly ways: Readonly<Record<string, (subject: Subject) => boolean>>;
}

const VERB = /^(?:create|update|delete|add|remove)$/;
const PAGING_ARGUMENT = /^(?:first|limit|take|offset|page|after)$/;

const named =
  (pattern: RegExp) =>
  (subject: Subject): boolean =>
    pattern.test(subject.element.name);
const typeOf = ({ definitions }: Schema, member?: Member): Definition | undefined =>
  definitions.get(namedType(member?.type ?? ''));
const resultOf = ({ schema, member }: Subject): Definition | undefined => typeOf(schema, member);
const isVerbAt =
  (at: number) =>
  (subject: Subject): boolean =>
    VERB.test(splitWords(subject.element.name).at(at) ?? '');
const isString = ({ member }: Subject): boolean => namedType(member?.type ?? '') === 'String';
const endings = (
  words: readonly string[],
  nameOf: (subject: Subject) => string | undefined,
  verb: string,
): HabitRule['ways'] =>
  Object.fromEntries(
    words.map((word) => [
      `${verb} ${word}`,
      (subject) => nameOf(subject)?.toLowerCase().endsWith(word.toLowerCase()) === true,
    ]),
  );

/** The rules for additions to `old`, by their names in a report. */
export function habitRules(old: Schema): Readonly<Record<string, HabitRule>> {
  const pagedTypes = once(() => new Set([...old.definitions.keys()].map((name) => itemsOf(old, name))));
  const typesWithId = once(() => {
    const types = [...old.definitions.values()].filter(
      (type) => namedType(findMember(type, 'id')?.type ?? '') === 'ID',
    );
    return new Set<string | undefined>(types.map(({ name }) => wordsOf(name).join(' ')));
  });
  return {
    spelling: {
      // A leading underscore marks what a framework or a gateway names, and filters write their operators in capitals.
      peers: ({ kind, element }) => kind !== 'directives' && !/^_|^(?:AND|OR|NOT)$/.test(element.name) && kind,
      ways: {
        'are camelCase': named(/^[a-z][a-zA-Z\d]*$/),
        'are snake_case': named(/^[a-z][a-z\d_]*$/),
        'are UPPER_CASE': named(/^[A-Z][A-Z\d_]*$/),
        'are PascalCase': named(/^[A-Z][a-zA-Z\d]*$/),
      },
    },
    'input-ending': {
      peers: ({ kind, owner, schema }) =>
        kind === 'types' && owner.kind === 'input' && takenByMutations(schema).has(owner) && 'inputs of mutations',
      ways: endings(['Input'], ({ element }) => element.name, 'end in'),
    },
    description: {
      peers: ({ kind, isRootField }) => (isRootField ? 'root fields' : kind),
      ways: { 'have a description': ({ element }) => element.description !== undefined },
    },
    'mutation-input': {
      peers: ({ isMutation, member }) => isMutation && Boolean(member?.args.length) && 'mutations with arguments',
      ways: {
        'take one input object': ({ schema, member }) =>
          member?.args.length === 1 && typeOf(schema, member.args[0])?.kind === 'input',
      },
    },
    'mutation-payload': {
      peers: ({ isMutation }) => isMutation && 'mutations',
      ways: endings(
        ['Payload', 'Result', 'Response'],
        (subject) => resultOf(subject)?.name,
        'give a type that ends in',
      ),
    },
    'mutation-errors': {
      peers: ({ isMutation }) => isMutation && 'mutations',
      ways: { 'give a field for errors': (subject) => resultOf(subject)?.members.some(isErrorField) === true },
    },
    'mutation-verb': {
      peers: (subject) =>
        subject.isMutation &&
        isVerbAt(0)(subject) !== isVerbAt(-1)(subject) &&
        'mutations that create, update, delete, add or remove',
      ways: { 'have the verb first': isVerbAt(0), 'have the verb last': isVerbAt(-1) },
    },
    paging: {
      peers(subject) {
        const { kind, owner, schema, member, isMutation } = subject;
        if (kind !== 'fields' || isMutation || findHelperTypes(schema).has(owner.name)) return undefined;
        const name = namedType(member?.type ?? '');
        const items = itemType(member?.type ?? '') === undefined ? itemsOf(schema, name) : name;
        return items !== undefined && pagedTypes().has(items) && 'lists of a type that has a connection';
      },
      ways: {
        'are paged': ({ member }) =>
          itemType(member?.type ?? '') === undefined ||
          member?.args.some(({ name }) => PAGING_ARGUMENT.test(name)) === true,
      },
    },
    'null-items': {
      peers: ({ kind, member, owner, schema }) =>
        itemType(member?.type ?? '') !== undefined &&
        findHelperTypes(schema).get(owner.name) !== 'list' &&
        `lists among ${kind}`,
      ways: { 'have no null items': ({ member }) => isNonNull(itemType(member?.type ?? '') ?? '') },
    },
    'string-id': {
      // Only the ID of one of the schema's own types: another system's is rightly a String.
      peers: ({ kind, member }) =>
        member?.type !== undefined &&
        typesWithId().has(/^(.+) id$/.exec(wordsOf(member.name.replace(/s$/, '')).join(' '))?.[1]) &&
        `${kind} that name a type’s ID`,
      ways: { 'are not a String': (subject) => !isString(subject) },
    },
    'string-date': {
      peers: ({ member }) =>
        member?.type !== undefined &&
        /[a-z](?:At|_at|Date|_date)$/.test(member.name) &&
        'members whose name ends in At or Date',
      ways: { 'are not a String': (subject) => !isString(subject) },
    },
  };
}

function itemsOf({ definitions }: Schema, connection: string): string | undefined {
  return listedType(connection, (name) => definitions.get(name));
}

const taken = new WeakMap<Schema, ReadonlySet<Definition | undefined>>();

function takenByMutations(schema: Schema): ReadonlySet<Definition | undefined> {
  const mutations = schema.definitions.get(schema.roots.mutation ?? '')?.members ?? [];
  const types = taken.get(schema) ?? new Set(mutations.flatMap(({ args }) => args.map((one) => typeOf(schema, one))));
  taken.set(schema, types);
  return types;
}
