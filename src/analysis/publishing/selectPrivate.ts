import { ProblemError } from '../../common/errors/problem';
import { directiveName, isBuiltIn, isBuiltInName, isExecutableLocation } from '../../schema/builtIns';
import { forEachMember } from '../../schema/coordinate';
import { listedType } from '../../schema/listedType';
import { byName, isRequired, type Definition, type Element, type Member, type Schema } from '../../schema/model';
import { removeFederation, type FederationCause } from '../../schema/removal/apiOf';
import { Removal } from '../../schema/removal/Removal';
import { namedType } from '../../schema/typeRef';
import { indexPossibleTypes } from '../graph/possibleTypes';

export type Cause =
  | FederationCause
  | 'asked'
  | 'implements'
  | 'lists'
  | 'unreached'
  | 'serverDirective'
  | 'directiveType';

export interface Privacy {
  readonly hidden: ReadonlySet<Element>;
  /** The server's own directives that are published. Without this, all are, and so is what federation keeps from clients. */
  readonly shown?: ReadonlySet<string>;
  /** An earlier version cannot be mended, so there a field goes with a hidden input that it requires. */
  readonly isEarlier?: boolean;
}

/** Any object can be fetched by this interface, so that makes none of them public. */
const NODE = 'Node';

/** Selects, on the whole schema, everything that must not be published. */
export function selectPrivate(schema: Schema, { hidden, shown, isEarlier }: Privacy): Removal<Cause> {
  const removal = new Removal<Cause>(schema);
  const all = [...schema.definitions.values()];
  const reach = reachFinder(schema);
  const isGone = (element: Element): boolean => removal.has(element);
  const dropUnreached = (atRisk: ReadonlySet<string>, starts: readonly Definition[], cause: Cause): void => {
    const reached = reach(
      starts.map(({ name }) => name),
      isGone,
    );
    removal.add(
      all.filter((one) => atRisk.has(one.name) && !reached.has(one.name) && !isBuiltIn(one)),
      cause,
    );
  };

  if (shown !== undefined) {
    removeFederation(
      schema,
      removal,
      reach([...shown], () => false),
    );
    const own = all.filter((one) => one.kind === 'directive' && !isForClients(one) && !shown.has(one.name));
    removal.add(own, 'serverDirective');
    const taken = reach(
      own.map(({ name }) => name),
      () => false,
    );
    const roots = new Set(Object.values(schema.roots));
    dropUnreached(
      taken,
      all.filter(({ name }) => !taken.has(name) || roots.has(name)),
      'directiveType',
    );
  }

  if (hidden.size > 0) {
    const earlier = removal.causes.size;
    const isHiddenType = (name: string | undefined): boolean =>
      hidden.has(schema.definitions.get(name ?? '') as Element);
    removal.add(hidden, 'asked');
    removal.add(inImplementers(schema, hidden), 'implements');
    removal.add(
      all.filter(({ name }) => isHiddenType(listedType(name, (one) => schema.definitions.get(one)))),
      'lists',
    );

    // A type that no hidden element led to stays, even if no root leads to it either.
    const atRisk = reach([...hidden, ...[...removal.causes.keys()].slice(earlier)].flatMap(namesUsedBy), () => false);
    const isEntrance = (one: Definition): boolean =>
      Object.values(schema.roots).includes(one.name) ||
      (one.kind === 'directive' && (isForClients(one) || !atRisk.has(one.name))) ||
      (one.interfaces.includes(NODE) && !atRisk.has(one.name));
    dropUnreached(atRisk, all.filter(isEntrance), 'unreached');
    if (!isEarlier) refuseRequired(schema, removal, reach, all.filter(isEntrance), earlier);
  }
  return removal;
}

function isForClients({ name, locations }: Definition): boolean {
  return isBuiltInName(name) || locations.some(isExecutableLocation);
}

/** The fields and arguments that repeat hidden ones of an interface. */
function inImplementers({ definitions }: Schema, hidden: ReadonlySet<Element>): Member[] {
  const touched = (one: Member): boolean => hidden.has(one) || one.args.some((argument) => hidden.has(argument));
  return [...definitions.values()].flatMap(({ interfaces, members }) => {
    const promised = interfaces.flatMap((name) => definitions.get(name)?.members.filter(touched) ?? []);
    const fields = byName(promised.length > 0 ? members : []);
    return promised.flatMap((one) => {
      const field = fields.get(one.name);
      if (hidden.has(one)) return field ?? [];
      return (
        field?.args.filter(({ name }) => one.args.some((argument) => argument.name === name && hidden.has(argument))) ??
        []
      );
    });
  });
}

/** Hiding must not take a public field away for the sake of an input that it requires. */
function refuseRequired(
  schema: Schema,
  removal: Removal<Cause>,
  reach: Reach,
  entrances: readonly Definition[],
  earlier: number,
): void {
  const causes = [...removal.causes];
  const victims = new Set(
    causes.slice(earlier).flatMap(([element, cause]) => (cause === 'lacksRequiredInput' ? element : [])),
  );
  if (victims.size === 0) return;
  // What would be public, had nothing followed from what was asked.
  const isMeant = (element: Element): boolean =>
    removal.has(element) && !/^(?:lacks|isEmptied|unreached)/.test(removal.causes.get(element) ?? '');
  const reached = reach(
    entrances.map(({ name }) => name),
    isMeant,
  );
  for (const type of schema.definitions.values()) {
    if (!reached.has(type.name) || isMeant(type)) continue;
    forEachMember(type, (member, coordinate, field) => {
      if (!victims.has(field ?? type) || !removal.has(member) || !isRequired(member)) return;
      if (
        removal.causes.get(member) === 'lacksItsType' &&
        victims.has(schema.definitions.get(namedType(member.type ?? '')) as Element)
      )
        return;
      throw new ProblemError({
        code: 'CANNOT_HIDE',
        title: `${coordinate} is required, so neither it nor its type can be hidden.`,
        advice: `Hide ${coordinate.replace(/\(.*|\.\w+$/, '')} too, or leave it.`,
      });
    });
  }
}

function namesUsedBy(element: Element): string[] {
  const { name, kind, type = '', args = [], directives = [] }: Element & Partial<Definition & Member> = element;
  return kind ? [name] : [namedType(type), ...directives.map(directiveName), ...args.flatMap(namesUsedBy)];
}

type Reach = (starts: readonly string[], isGone: (element: Element) => boolean) => Set<string>;

/** Gives the function that finds the types and directives that some lead to, by way of nothing that has gone. */
function reachFinder(schema: Schema): Reach {
  const { definitions } = schema;
  const possibleTypes = indexPossibleTypes(schema);
  return (starts, isGone) => {
    const [reached, given] = [new Set<string>(), new Set([NODE])];
    function give(name: string): void {
      reached.add(name);
      if (!given.has(name)) for (const one of possibleTypes.get(name) ?? []) reached.add(one);
      given.add(name);
    }
    function follow(member: Member): void {
      const name = namedType(member.type ?? '');
      if (isGone(member) || isGone(definitions.get(name) ?? member)) return;
      give(name);
      for (const applied of member.directives ?? []) reached.add(directiveName(applied));
      member.args.forEach(follow);
    }
    starts.forEach(give);
    for (const name of reached) {
      const type = definitions.get(name);
      if (type === undefined || isGone(type)) continue;
      for (const one of [...type.interfaces, ...type.unionMembers, ...(type.directives ?? []).map(directiveName)])
        reached.add(one);
      type.members.forEach(follow);
    }
    return reached;
  };
}
