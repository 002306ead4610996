import type { Place } from '../../schema/project';
import type { UsingOperation } from '../usage/Usage';

export const SEVERITIES = ['breaking', 'dangerous', 'safe'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Each kind of change: what it does to clients, and why. */
export const RULES = {
  removed: ['breaking', 'Operations that use it no longer validate.'],
  enumValueRemoved: ['breaking', 'Clients that send it are refused, and code that names it no longer compiles.'],
  kindChanged: ['breaking', 'Selections, fragments and variables written for the old kind may no longer validate.'],
  rootChanged: ['breaking', 'Fragments on the old root, and checks of __typename, stop working.'],
  rootRemoved: ['breaking', 'Every operation of this kind is refused.'],
  outputChanged: ['breaking', 'Clients can now receive a value, or a null, that they were not written for.'],
  inputChanged: ['breaking', 'Values and variables that clients send today may be refused.'],
  requiredInputAdded: ['breaking', 'Existing operations do not pass it, so they are refused.'],
  requiredDefaultRemoved: ['breaking', 'It is non-null, so without its default every client must pass it.'],
  possibleTypeRemoved: ['breaking', 'Fragments that rely on this relation no longer validate.'],
  inaccessibleRemoved: ['safe', 'It was inaccessible, so no client could use it.'],
  madeInaccessible: ['breaking', 'It leaves the API that clients see, so operations that use it no longer validate.'],
  oneOfAdded: ['breaking', 'Clients that send no field, or several, are refused.'],
  repeatableRemoved: ['breaking', 'Operations that apply it twice in one place are refused.'],
  locationRemoved: ['breaking', 'Operations that apply it there are refused.'],
  operationInvalid: ['breaking', 'A change that is safe in itself makes the server refuse it.'],

  enumValueAdded: ['dangerous', 'Clients can receive a value that their code does not handle.'],
  inputValueAdded: [
    'dangerous',
    'Only inputs use this enum, so no response changes. Code that lists all its values may.',
  ],
  madeExternal: ['dangerous', 'Unless another subgraph resolves it, composition fails, or clients lose the field.'],
  possibleTypeAdded: ['dangerous', 'Clients can receive a type that their fragments do not handle.'],
  optionalInputAdded: ['dangerous', 'Operations still validate, but leaving it out may now mean something.'],
  defaultChanged: ['dangerous', 'Clients that leave it out get other behaviour, without any error.'],
  keyChanged: ['dangerous', 'Other subgraphs find the entity by its keys, so composition or their lookups may fail.'],
  authChanged: ['dangerous', 'Clients that can read it today may be refused.'],
  specifiedByChanged: ['dangerous', 'The scalar follows another specification, so its format may differ.'],

  added: ['safe', 'No existing operation uses it.'],
  outputStricter: ['safe', 'Clients receive only values that they already handle.'],
  inputLooser: ['safe', 'Everything that clients send today is still accepted.'],
  deprecated: ['safe', 'It still works, but may be removed: plan to move off it.'],
  makeUp: ['safe', 'It changes the graph’s make-up, and not the API that clients see.'],
  documented: ['safe', 'Only documentation changed.'],
  annotated: ['safe', 'Operations still validate, though the server or gateway may act on it.'],
} as const satisfies Record<string, readonly [Severity, string]>;

export type Rule = keyof typeof RULES;

export interface Change {
  readonly rule: Rule;
  /** Empty for the schema itself. */
  readonly coordinate: string;
  /** What happened, in our own words: it holds no text of the schema. */
  readonly what: string;
  readonly from?: string;
  readonly to?: string;
  /** The coordinate exists only in the older schema. */
  readonly isGone?: boolean;
  /** The operations that it affects, where any were given. */
  readonly affected?: readonly UsingOperation[];
  /** The lines of those operations, and of their fragments, that name what changed. */
  readonly places?: readonly Place[];
  /** For a removal, the reason that the older schema gave for deprecating it. */
  readonly deprecation?: string;
  /** For a removal, the additions that are like it. */
  readonly renamedTo?: readonly string[];
  /** The owner has accepted it by its id. */
  readonly isAccepted?: boolean;
}

export function severityOf({ rule }: Change): Severity {
  return RULES[rule][0];
}

export function reasonFor({ rule }: Change): string {
  return RULES[rule][1];
}

/** What else a reviewer should know of a change, as sentences. `quote` marks the text that comes from the schema. */
export function remarksOn({ isAccepted, deprecation, renamedTo }: Change, quote: (text: string) => string): string[] {
  return [
    ...(isAccepted ? ['Accepted.'] : []),
    ...(deprecation === undefined ? [] : [`It was deprecated: ${quote(deprecation)}`.replace(/[^.]$/, '$&.')]),
    ...(renamedTo ? [`It may be a rename to ${renamedTo.map((one) => quote(one)).join(' or ')}.`] : []),
  ];
}
