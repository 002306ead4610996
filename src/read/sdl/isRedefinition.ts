import { BUILT_IN_SCALARS, DEFAULT_DEPRECATION_REASON } from '../../schema/builtIns';
import type { Definition } from '../../schema/model';
import { nullable } from '../../schema/typeRef';

const SELECTIONS = ['FIELD', 'FRAGMENT_SPREAD', 'INLINE_FRAGMENT'];
const DEPRECATABLE = [
  'FIELD_DEFINITION',
  'ARGUMENT_DEFINITION',
  'INPUT_FIELD_DEFINITION',
  'ENUM_VALUE',
  'DIRECTIVE_DEFINITION',
];

const STANDARD: Readonly<Record<string, { readonly argument?: string; readonly locations: readonly string[] }>> = {
  '@deprecated': { argument: 'reason: String', locations: DEPRECATABLE },
  '@include': { argument: 'if: Boolean', locations: SELECTIONS },
  '@skip': { argument: 'if: Boolean', locations: SELECTIONS },
  '@specifiedBy': { argument: 'url: String', locations: ['SCALAR'] },
  '@oneOf': { locations: ['INPUT_OBJECT'] },
};

/** Whether SDL gives a built-in more than the standard does. An older edition's form of it is no redefinition. */
export function isRedefinition({
  name,
  kind,
  members,
  locations,
  directives,
  isRepeatable,
  isExtension,
}: Definition): boolean {
  if (isExtension) return false;
  if (BUILT_IN_SCALARS.has(name)) return kind !== 'scalar' || directives !== undefined;
  const standard = kind === 'directive' ? STANDARD[name] : undefined;
  if (standard === undefined) return false;
  return (
    isRepeatable === true ||
    locations.some((location) => !standard.locations.includes(location)) ||
    members.some((member) => `${member.name}: ${nullable(member.type ?? '')}` !== standard.argument) ||
    members.some(({ defaultValue }) => defaultValue !== undefined && defaultValue !== `"${DEFAULT_DEPRECATION_REASON}"`)
  );
}
