import { once } from '../../common/async/once';
import { addTo } from '../../common/data/addTo';
import { formatNumber } from '../../common/text/wording';
import { DEFAULT_DEPRECATION_REASON } from '../../schema/builtIns';
import type { Schema } from '../../schema/model';
import { habitRules, type HabitRule } from './habits';
import { subjectsOf, type Subject } from './subjects';

export interface Advice {
  readonly coordinate: string;
  readonly rule: string;
  /** The evidence. It holds no text of the schema but a name. */
  readonly message: string;
  /** The owner has accepted it by its id. */
  readonly isAccepted?: boolean;
}

/** A habit is what this share of at least this many elements do. */
const HABIT = { share: 0.97, count: 20 };

/** What `after` adds against the habits of `before`, and its new deprecations that lead nowhere. */
export function advise(before: Schema, after: Schema): Advice[] {
  const [old, next] = [subjectsOf(before), subjectsOf(after)];
  const unknown = new Set([...before.unknownFacts, ...after.unknownFacts]);
  // A server that cannot be asked for deprecated inputs leaves them out, so they may not be new.
  const isKnown = ({ kind, element }: Subject): boolean =>
    element.deprecation === undefined ||
    !unknown.has('inputDeprecation') ||
    kind === 'fields' ||
    kind === 'enum values';
  const known = [...next.values()].filter(isKnown);
  const added = known.filter(({ coordinate, element }) => !old.has(coordinate) && element.deprecation === undefined);
  const judges = Object.entries(habitRules(before))
    .filter(([rule]) => rule !== 'description' || !unknown.has('descriptions'))
    .map(([rule, habit]) => [rule, judgeOf(habit, old)] as const);
  const names = once(() => new Set(Array.from(next.values(), ({ element }) => element.name)));

  return [
    ...added.flatMap((subject) =>
      judges.flatMap(([rule, judge]) => {
        const message = judge(subject);
        return message === undefined ? [] : { coordinate: subject.coordinate, rule, message };
      }),
    ),
    ...known.flatMap(({ coordinate, element: { deprecation } }): Advice | [] => {
      if (deprecation === undefined || old.get(coordinate)?.element.deprecation !== undefined) return [];
      if (deprecation === DEFAULT_DEPRECATION_REASON)
        return { coordinate, rule: 'deprecation-reason', message: 'Its deprecation gives no reason' };
      const exists = (path: string): boolean => {
        const [first = '', second, ...rest] = path.split('.');
        const isMember = second !== undefined && after.definitions.has(first);
        return isMember
          ? next.has(`${first}.${second}`) && rest.every((one) => names().has(one))
          : path.split('.').every((one) => names().has(one) || after.definitions.has(one));
      };
      const missing = replacementsIn(deprecation).find((path) => !exists(path));
      return missing === undefined
        ? []
        : {
            coordinate,
            rule: 'deprecation-target',
            message: `Its deprecation names ${missing}, which this schema does not have`,
          };
    }),
  ];
}

/** Gives the evidence against a subject, if it keeps to none of the ways that its peers nearly all keep to. */
function judgeOf(
  { peers, ways }: HabitRule,
  old: ReadonlyMap<string, Subject>,
): (subject: Subject) => string | undefined {
  const habits = once(() => {
    const groups = new Map<string, Subject[]>();
    for (const subject of old.values()) {
      const group = subject.element.deprecation === undefined && peers(subject);
      if (group) addTo(groups, group, subject);
    }
    const habitsOf = ([group, all]: [string, Subject[]]): [string, Habit[]] => [
      group,
      Object.entries(ways).flatMap(([way, keeps]) => {
        const exceptions = all.filter((one) => !keeps(one));
        const count = all.length - exceptions.length;
        if (all.length < HABIT.count || count < HABIT.share * all.length) return [];
        const evidence = `${formatNumber(count)} of ${formatNumber(all.length)} ${group} here ${way}`;
        return { keeps, evidence, exempt: exemptOwners(all, exceptions) };
      }),
    ];
    return new Map(Array.from(groups, habitsOf));
  });
  return (subject) => {
    const group = peers(subject);
    const held = (group && habits().get(group)) || [];
    return held.some(({ keeps, exempt }) => keeps(subject) || exempt.has(subject.owner.name))
      ? undefined
      : held[0]?.evidence;
  };
}

interface Habit {
  readonly keeps: (subject: Subject) => boolean;
  readonly evidence: string;
  readonly exempt: ReadonlySet<string>;
}

/** The types that have a way of their own, such as an enum of lower-case codes. An addition there rightly follows that. */
function exemptOwners(all: readonly Subject[], exceptions: readonly Subject[]): Set<string> {
  const balance = new Map<string, number>();
  for (const { owner } of exceptions) balance.set(owner.name, (balance.get(owner.name) ?? 0) + 2);
  for (const { owner } of all) if (balance.has(owner.name)) balance.set(owner.name, (balance.get(owner.name) ?? 0) - 1);
  return new Set([...balance].flatMap(([name, surplus]) => (surplus > 0 ? name : [])));
}

/** The names that a reason sends its reader to. A plain word may be prose, so it counts only in backticks. */
function replacementsIn(reason: string): string[] {
  const pointers = reason.matchAll(
    /\b(?:[Uu]se|[Ss]ee|[Pp]refer|(?:[Rr]eplaced|[Ss]uperseded) (?:by|with)|(?:[Rr]enamed|[Mm]oved) to|in favou?r of) (?:the )?(?:([`'"])([A-Za-z_]\w*(?:\.\w+)*)\1(?! (?:environment|setting|header))|([a-z]+[A-Z_]\w*|[A-Z][a-z]\w*\.[a-z]\w*)(?![\w/-]|\.\w))/g,
  );
  return Array.from(pointers, ([, , quoted, bare]) => quoted ?? bare ?? '').filter(
    (name) => !/^(?:null|true|false)$/.test(name),
  );
}
