import { sortSchema } from '../printer/sortSchema';
import { sliceCoordinates } from '../schema/coordinate';
import { byName, type Definition, type Member, type Schema } from '../schema/model';
import { sliceSchema } from './sliceSchema';

/** Which part of a schema its SDL shows, and in what order. */
export interface SdlOptions {
  readonly isSorted: boolean;
  readonly omitsDescriptions: boolean;
  readonly omitsDeprecated: boolean;
  /** Coordinates of types and fields, with commas between them. */
  readonly slice?: string;
  readonly depth?: number;
}

export function shapeSchema(complete: Schema, options: SdlOptions): Schema {
  let schema = options.omitsDeprecated ? withoutDeprecated(complete) : complete;
  if (options.slice !== undefined) schema = sliceSchema(schema, sliceCoordinates(options.slice), options.depth);
  if (options.omitsDescriptions) schema = withoutDescriptions(schema);
  return options.isSorted ? sortSchema(schema) : schema;
}

function withoutDeprecated(schema: Schema): Schema {
  const live = (members: readonly Member[]): Member[] =>
    members
      .filter((member) => member.deprecation === undefined)
      .map((member) => ({ ...member, args: live(member.args) }));
  const isKept = (one: Definition): boolean => one.kind !== 'directive' || one.deprecation === undefined;
  const kept = [...schema.definitions.values()].filter(isKept);
  return { ...schema, definitions: byName(kept.map((one) => ({ ...one, members: live(one.members) }))) };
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
