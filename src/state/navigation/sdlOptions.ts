import type { SdlOptions } from '../../analysis/slice/shapeSchema';
import { listSome } from '../../common/text/wording';
import { sliceCoordinates } from '../../schema/coordinate';

export const WHOLE_SDL = {
  omitsDescriptions: false,
  omitsDeprecated: false,
  slice: undefined,
  depth: undefined,
} as const;

/** The part of an address that shapes the SDL. */
export function sdlOptionsOf({ isSorted, omitsDescriptions, omitsDeprecated, slice, depth }: SdlOptions): SdlOptions {
  return { isSorted, omitsDescriptions, omitsDeprecated, slice, depth };
}

/** In words, what the options leave out. Nothing when the SDL is whole. */
export function describeOmissions({
  slice,
  depth,
  omitsDescriptions,
  omitsDeprecated,
}: SdlOptions): string | undefined {
  const omissions = [
    slice !== undefined &&
      `slice of ${listSome(sliceCoordinates(slice), 2)}${depth === undefined ? '' : ` to depth ${depth}`}`,
    omitsDescriptions && 'no descriptions',
    omitsDeprecated && 'no deprecated members',
  ];
  return omissions.filter(Boolean).join(', ') || undefined;
}
