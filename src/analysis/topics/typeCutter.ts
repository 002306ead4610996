import { plural } from '../../common/text/wording';
import { memberCoordinate } from '../../schema/coordinate';
import { isGenerated, isPageInfo } from '../../schema/helperTypes';
import { hasFields, rootOperation, type Definition, type Member } from '../../schema/model';
import { namedType } from '../../schema/typeRef';
import type { TypeGraph } from '../graph/TypeGraph';

const LARGEST_VALUE = 16;
const IDENTIFYING = /^(?:id|name|title|login|slug|key)$/;

/**
 * Gives the part of a type that the operations in `wanted` need. A type for which `elsewhere` gives a place is cut
 * down to what identifies it, with a comment. So are its generated filters, inputs and aggregates.
 */
export function typeCutter(
  graph: TypeGraph,
  wanted: ReadonlySet<string>,
  elsewhere: (type: string) => string | undefined,
): (type: Definition) => Definition {
  const { definitions, roots } = graph.schema;
  const typeOf = ({ type = '' }: Member): Definition | undefined => definitions.get(namedType(type));
  const isLeaf = (field: Member): boolean => ['scalar', undefined].includes(typeOf(field)?.kind);
  function lightest({ members }: Definition): Member[] {
    const weightOf = (field: Member): number => (isLeaf(field) ? 0 : typeOf(field)?.members.some(isLeaf) ? 1 : 2);
    return members.toSorted((a, b) => weightOf(a) - weightOf(b) || a.args.length - b.args.length).slice(0, 1);
  }

  /** A price, an address or an error is of no use in part, and leads to nothing large. */
  const isValue = ({ name, members }: Definition): boolean =>
    members.length <= LARGEST_VALUE &&
    [...graph.links(name, 'out').keys()].every((other) =>
      definitions.get(other)?.members.every((field) => field.name !== 'id'),
    );

  const fields = [...definitions.values()].flatMap((type) => type.members.map((field) => ({ type, field })));
  /** The types that the operations themselves take or give. */
  const direct = new Set(
    fields
      .filter(({ type, field }) => wanted.has(memberCoordinate(type.name, field.name)))
      .flatMap(({ field }) => [field, ...field.args].map(({ type = '' }) => namedType(type))),
  );
  const fieldsAndArgs = fields.flatMap(({ field }) => [field, ...field.args]);
  /** A default or an applied directive would be invalid without the input fields that it sets. */
  const inLiterals = new Set(
    [
      ...fieldsAndArgs.map(({ defaultValue = '' }) => defaultValue),
      ...[...definitions.values(), ...fieldsAndArgs].flatMap(({ directives = [] }) => directives),
    ].flatMap(inputFieldsIn),
  );

  function placeOf(type: Definition): string | undefined {
    if (graph.isDrawable(type.name)) return hasFields(type) && !isValue(type) ? elsewhere(type.name) : undefined;
    // Paging needs all of its type, and a part of a `@oneOf` may have no finite value.
    const isNeededWhole = direct.has(type.name) || type.isOneOf || isPageInfo(type);
    // Through its generated types, each table of an API leads to all the others.
    const leadsOn = type.members.some((field) => typeOf(field)?.members[0]?.type);
    const served = leadsOn && isGenerated(type) && !isNeededWhole ? graph.typeNamedIn(type.name) : undefined;
    return served === undefined || rootOperation(roots, served) ? undefined : elsewhere(served);
  }

  function isNeeded({ kind }: Definition, field: Member): boolean {
    if (kind !== 'input') return IDENTIFYING.test(field.name) && isLeaf(field);
    return IDENTIFYING.test(field.name) || field.type?.endsWith('!') === true || inLiterals.has(field.name);
  }

  return (type) => {
    const isRoot = rootOperation(roots, type.name) !== undefined;
    const place = isRoot ? undefined : placeOf(type);
    if (!isRoot && place === undefined) return type;
    const kept = type.members.filter(
      (field) => wanted.has(memberCoordinate(type.name, field.name)) || (!isRoot && isNeeded(type, field)),
    );
    const members = kept.length > 0 ? kept : lightest(type);
    const rest = type.members.length - members.length;
    return {
      ...type,
      members,
      comment: rest === 0 ? undefined : `Cut: ${plural(rest, 'more field')} in ${place ?? 'the whole schema'}.`,
    };
  };
}

/** The names that a one-line literal or directive sets inside its braces. */
function inputFieldsIn(sdl: string): string[] {
  const objects = /\{.*\}/.exec(sdl.replaceAll(/"(?:\\.|[^"\\])*"/g, ''))?.[0];
  return objects?.match(/\w+(?=:)/g) ?? [];
}
