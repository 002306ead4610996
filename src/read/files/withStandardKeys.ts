import { isObject } from '../../common/data/json';
import { MAX_NESTING } from '../../common/errors/limits';

const KEYS =
  `types directives queryType mutationType subscriptionType kind name description fields inputFields interfaces
  possibleTypes enumValues ofType args type defaultValue isDeprecated deprecationReason locations isRepeatable isOneOf
  specifiedByURL specifiedBy onOperation onField onFragment appliedDirectives value NON_NULL LIST OBJECT INTERFACE UNION
  ENUM INPUT_OBJECT SCALAR`.split(/\s+/);

const fold = (key: string): string => key.replace(/[_-]/g, '').toLowerCase();
const STANDARD = new Map(KEYS.map((key) => [fold(key), key]));

/** Serialisers for C#, Go and Python write `QueryType` or `query_type`, and `NonNull` for a kind. */
export function withStandardKeys(value: unknown, depth: number = 0): unknown {
  // The reader refuses a type that is nested deeper than this.
  if (depth > 3 * MAX_NESTING) return value;
  if (Array.isArray(value)) return value.map((item) => withStandardKeys(item, depth + 1));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([given, inner]) => {
      const key = STANDARD.get(fold(given)) ?? given;
      if (key === 'kind' && typeof inner === 'string') return [key, STANDARD.get(fold(inner)) ?? inner];
      return [key, key === 'defaultValue' ? inner : withStandardKeys(inner, depth + 1)];
    }),
  );
}
