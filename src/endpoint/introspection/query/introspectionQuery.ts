import { ALL_FEATURES, type Feature } from './features';

/** Some gateways allow no other name. */
export const OPERATION_NAME = 'IntrospectionQuery';

/** `specifiedByUrl` is graphql-js 15's spelling, and `specifiedBy` is Caliban's. */
export const SPELLINGS = ['specifiedByURL', 'specifiedByUrl', 'specifiedBy'] as const;

export interface Query {
  readonly features: readonly Feature[];
  readonly spelling: (typeof SPELLINGS)[number];
  /** Levels of `ofType`. The query's depth is this plus `DEPTH_ABOVE_TYPES`. */
  readonly levels: number;
  /** The introspection types to ask for `appliedDirectives`. */
  readonly appliedOn?: readonly string[];
  /** For curl, where a second request would cost the user a step. */
  readonly asksService?: boolean;
}

export const SERVICE_FIELD = '_service { sdl }';

export const DEPTH_ABOVE_TYPES = 6;
export const FULL_QUERY: Query = { features: ALL_FEATURES, spelling: 'specifiedByURL', levels: 9 };

/**
 * `fields`, `inputFields`, `interfaces` and `possibleTypes` each appear once, as graphql-java demands.
 * Each field has its own line, because some servers quote the offending line in their refusal.
 */
export function writeQuery({ features, spelling, levels, appliedOn = [], asksService }: Query): string {
  const ask = (feature: Feature, text: string): string => (features.includes(feature) ? text : '');
  const applied = (type: string): string =>
    appliedOn.includes(type) ? 'appliedDirectives { name args { name value } }' : '';
  const all = '(includeDeprecated:true)';
  const deprecation = 'isDeprecated deprecationReason';
  const locations = ask('locations', 'locations') || ask('directiveFlags', 'onOperation onFragment onField');
  const selection = `{
    __schema {
      ${ask('schemaDescription', 'description')} ${applied('__Schema')}
      queryType { name } mutationType { name } ${ask('subscription', 'subscriptionType { name }')}
      types {
        kind name description ${ask('specifiedBy', spelling)} ${ask('oneOf', 'isOneOf')} ${applied('__Type')}
        fields${all} {
          name description ${deprecation} ${applied('__Field')}
          args${ask('deprecatedArguments', all)} { ...Input }
          type { kind name ofType { ...Ref } }
        }
        inputFields${ask('deprecatedInputFields', all)} { ...Input }
        interfaces { kind name }
        possibleTypes { kind name }
        enumValues${all} { name description ${deprecation} ${applied('__EnumValue')} }
      }
      directives${ask('deprecatedDirectives', all)} {
        ${applied('__Directive')} name description ${locations} ${ask('repeatable', 'isRepeatable')} ${ask('deprecatedDirectives', deprecation)}
        ${ask('directiveArguments', `args${ask('deprecatedDirectiveArguments', all)} { ...Input }`)}
      }
    }
    ${asksService ? SERVICE_FIELD : ''}
  }`;
  const input = `{ name description defaultValue ${ask('inputDeprecation', deprecation)} ${applied('__InputValue')} type { ...Ref } }`;
  const ref = `${'{ kind name ofType '.repeat(levels)}{ kind name }${' }'.repeat(levels)}`;
  // A shallow query answers a depth limit, and GraphQL Armor counts each fragment as two more levels.
  if (levels < FULL_QUERY.levels) {
    return `query ${OPERATION_NAME} ${onLines(selection.replaceAll('{ ...Input }', input).replaceAll('{ ...Ref }', ref))}`;
  }
  return [
    `query ${OPERATION_NAME} ${onLines(selection)}`,
    `fragment Input on __InputValue ${onLines(input)}`,
    `fragment Ref on __Type ${onLines(ref)}`,
  ].join('\n');
}

/** For addresses and command lines, which have limits of length. */
export function minify(query: string): string {
  return query.replace(/\s+/g, ' ').replace(/ ?([{}]) ?/g, '$1');
}

function onLines(selection: string): string {
  return selection.replace(/\s+/g, '\n');
}
