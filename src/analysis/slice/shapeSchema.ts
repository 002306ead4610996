import { sortSchema } from '../../printer/sortSchema';
import { sliceCoordinates } from '../../schema/coordinate';
import { ProblemError } from '../../common/errors/problem';
import { findCoordinate } from './findCoordinate';
import { withoutDeprecated } from './withoutDeprecated';
import { byName, findMember, type Member, type Schema } from '../../schema/model';
import { sliceSchema, type SliceRequest } from './sliceSchema';

/** Which part of a schema its SDL shows, and in what order. */
export interface SdlOptions {
  readonly isSorted?: boolean;
  readonly omitsDescriptions?: boolean;
  readonly omitsDeprecated?: boolean;
  /** Coordinates of types and fields, with commas between them. */
  readonly slice?: string;
  readonly depth?: number;
}

/** `task` adds to the slice the fields of a topic, or the like. Those of them that are left out as deprecated do no harm. */
export function shapeSchema(whole: Schema, options: SdlOptions, task?: SliceRequest): Schema {
  let schema = options.omitsDeprecated ? withoutDeprecated(whole) : whole;
  if (options.slice !== undefined || task !== undefined) {
    const named = sliceCoordinates(options.slice);
    const isKept = (coordinate: string): boolean => {
      const { type, member } = findCoordinate(whole, coordinate);
      const kept = schema.definitions.get(type.name);
      return kept !== undefined && (member === undefined || findMember(kept, member.name) !== undefined);
    };
    const omitted = named.find((coordinate) => !isKept(coordinate));
    if (omitted !== undefined)
      throw new ProblemError({
        code: 'INVALID_ARGUMENT',
        title: `${omitted} is left out with the deprecated members.`,
        advice: 'Include them, or take it out of the slice.',
      });
    if (named.length === 0 && task === undefined)
      throw new ProblemError({
        code: 'INVALID_ARGUMENT',
        title: 'The slice names nothing.',
        advice: 'Name a type, or a field such as Query.user.',
      });
    const coordinates = [...named, ...(task?.coordinates.filter(isKept) ?? [])];
    schema = sliceSchema(schema, {
      ...task,
      coordinates,
      depth: options.depth ?? task?.depth,
      omitsDeprecated: options.omitsDeprecated,
    });
  }
  if (options.omitsDescriptions) schema = withoutDescriptions(schema);
  return options.isSorted ? sortSchema(schema) : schema;
}

function withoutDescriptions(schema: Schema): Schema {
  const bare = (member: Member): Member => ({ ...member, description: undefined, args: member.args.map(bare) });
  const all = Array.from(schema.definitions.values(), (one) => ({
    ...one,
    description: undefined,
    members: one.members.map(bare),
  }));
  return { ...schema, description: undefined, definitions: byName(all) };
}
