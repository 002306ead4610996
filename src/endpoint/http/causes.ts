import type { ServerError } from '../../read/files/serverErrors';
import type { Refusal } from './reply';
import { refusalWording } from './refusalText';

export type Cause =
  | 'signIn'
  | 'rateLimit'
  | 'sizeLimit'
  | 'allowList'
  | 'introspectionOff'
  | 'csrf'
  | 'origin'
  | 'crash'
  | 'request';

interface Rule {
  readonly cause: Cause;
  /** Where the sign comes from. */
  readonly server: string;
  readonly statuses?: readonly number[];
  /** Matches all of `extensions.code`, or of a message that is one word, without case or punctuation. */
  readonly code?: RegExp;
  /** Matches a message without its names. It needs two words or more, so that no name can match alone. */
  readonly wording?: RegExp;
}

// oxfmt-ignore
const RULES: readonly Rule[] = [
  { cause: 'signIn', server: 'HTTP', statuses: [401, 403] },
  { cause: 'signIn', server: 'Apollo, AppSync, Spring', code: /^(?:un|not)authori[sz]ed\w*|^(?:un|not)authenticated|^forbidden$|^authentication\w*/ },
  { cause: 'signIn', server: 'Hasura, Shopify, Hot Chocolate', code: /^(?:access|permission)denied\w*|^invalid(?:jwt|token|apikey|credentials)|^(?:jwt|token)(?:expired|invalid)|^auth(?:notau|required|error)|^loginrequired/ },
  { cause: 'signIn', server: 'Express, AppSync', wording: /(?:^|: |\d )(?:unauthori[sz]ed|unauthenticated|forbidden)(?:[.:!,]|$| [-(]| (?:request|access|user|to|for)\b)|\b(?:not|is un|are un) ?(?:authori[sz]ed|authenticated|logged in|signed in)\b/i },
  { cause: 'signIn', server: 'Django, GitHub, Hasura', wording: /\b(?:authentication|authori[sz]ation|login|credentials?|api.?key|token|jwt) (?:is |are |was |were |has |header |credentials )*(?:required|failed|needed|missing|invalid|expired|malformed|not (?:provided|valid|found))|\b(?:missing|invalid|expired|bad|no|requires?|valid|verify|malformed|provide an?) (?:\w+ )?(?:authentication|authori[sz]ation|credentials|api.?key|(?:access|auth|bearer) token|jwt)\b|\b(?:invalid|expired|missing) token\b/i },
  { cause: 'signIn', server: 'Graphene, Saleor, Rails', wording: /\b(?:access|permission) (?:is )?denied|\b(?:have|insufficient|missing|lack|following) (?:the )?permissions?\b|\b(?:please|must|need to|have to) (?:be )?(?:(?:log|sign)(?:ged|ed)?[ -]?in|authenticated?)\b/i },
  { cause: 'rateLimit', server: 'HTTP', statuses: [429] },
  { cause: 'rateLimit', server: 'GitHub, Shopify, Linear', code: /^ratelimit|^throttl|^toomanyrequests/ },
  { cause: 'rateLimit', server: 'GitHub, API gateways', wording: /\brate[ -]limit|too many requests|\b(?:was|been|is|are|request) throttled/i },
  { cause: 'sizeLimit', server: 'HTTP', statuses: [413, 414] },
  { cause: 'sizeLimit', server: 'Apollo Router, Shopify', code: /^max\w*(?:depth|cost|complexity|height|nodes?)|^(?:query)?(?:depth|complexity|cost)(?:limit|exceeded)|^(?:query)?too(?:complex|deep)/ },
  { cause: 'sizeLimit', server: 'GraphQL Armor, graphql-java, graphql-ruby, gqlgen', wording: /\b(?:max(?:imum|imal)?|query|operation|allowed|has|execution) (?:[\w-]+ )?(?:depth|complexity|cost|nesting)\b|\b(?:depth|complexity|cost|token|nesting) (?:limit|of|(?:is )?(?:exceed\w*|over|above|greater|higher|\d+))\b|too (?:deep|complex|nested|expensive|many (?:fields|nodes|tokens))|\b(?:query|operation|document|request|uri|entity|body) (?:\w+ )?(?:is )?too (?:large|long|big)|nested too/i },
  { cause: 'allowList', server: 'Apollo, Yoga', code: /^persisted(?:query|operation|document)|^querynotinsafelist|^cannotsendpq/ },
  { cause: 'allowList', server: 'Hasura, Hot Chocolate, Apollo Router', wording: /^(?=.*(?:quer|operation|document))(?:.*?)(?:persisted[ -](?:quer|operation|document)|query is not allowed|\b(?:the|an?|in|on|not) (?:\w+ )?(?:allow|white|safe).?list|(?:allow|safe)[ -]list|trusted document|not registered|unregistered (?:quer|operation)|(?:query|operation|document) (?:id|hash)\b|arbitrary (?:quer|operation)|only (?:known|registered|approved|stored|(?:allow|white|safe)listed|pre-?\w+))/i },
  { cause: 'introspectionOff', server: 'Apollo, graphql-java, Hot Chocolate', code: /^(?:introspectiondisabled|hc0046)$/ },
  { cause: 'introspectionOff', server: 'graphql-js, Yoga, Hasura, WPGraphQL', wording: /^(?!.*(?:null ?pointer|(?:error|failed) (?:during|in|while)))(?=.*\bintrospection\b).*(?:disabled|disallowed|not (?:allowed|enabled|permitted|available|supported)|turned off|forbidden|blocked|denied|restricted|prohibited)/i },
  { cause: 'csrf', server: 'Laravel', statuses: [419] },
  { cause: 'csrf', server: 'Django, Laravel, Spring, Flask', wording: /\b[cx]srf[ -](?:token|verification|cookie|failed|check|validation)|anti-?forgery token/i },
  { cause: 'csrf', server: 'Rails', wording: /::InvalidAuthenticityToken|authenticity token|change you wanted was rejected/i },
  { cause: 'origin', server: 'Spring, Express’s cors, Django, Hasura', wording: /invalid cors request|not allowed by cors|\b(?:invalid|bad|untrusted|forbidden|unknown|disallowed) origin|\borigin\b.{0,80}(?:not (?:allowed|permitted|trusted)|checking failed|match|refused|forbidden)|cross-(?:origin|site)\b.{0,40}(?:forbidden|denied|not allowed)|-extension:\/\//i },
  { cause: 'crash', server: 'Apollo, graphql-java', code: /^internal|exception$/ },
  { cause: 'crash', server: 'graphql-js, JVM, Go and PHP servers', wording: /non-null|internal (?:server |system )?error|(?:unhandled|uncaught|an) exception|exception (?:while|in|occurred)|\wexception(?::|$)|panic:|undefined (?:method|index)|cannot read|(?:nil|null) ?pointer|timed out|\w timeout\b/i },
  { cause: 'request', server: 'API gateways', wording: /\bheaders?\b|\b[cx]srf\b|\b(?:tenant|store|shop|channel|workspace)\b|maintenance|quota|captcha|subscription (?:has )?expired|api.?version/i },
];

/** A parse or validation error may state a limit, but is no sign of these. */
const NOT_FROM_VALIDATION: ReadonlySet<Cause> = new Set(['signIn', 'rateLimit', 'csrf', 'origin']);
/** These are decided before execution, and only execution gives an error a path. */
const NOT_FROM_EXECUTION: ReadonlySet<Cause> = new Set(['allowList', 'csrf']);

/** Whether a refusal gives evidence of a cause: by its status, by a code, or else by its wording. */
export function shows(refusal: Refusal, cause: Cause): boolean {
  if (cause === 'signIn' && refusal.hasChallenge) return true;
  const rules = RULES.filter((rule) => rule.cause === cause);
  const codes = refusal.errors.flatMap(codesOf);
  if (rules.some(({ statuses, code }) => statuses?.includes(refusal.status) || codes.some((one) => code?.test(one))))
    return true;

  const { errors, hasData, pageText, status } = refusal;
  // These statuses have a cause of their own, which no wording overrules.
  if ((status === 401 || status > 501) && (cause === 'allowList' || cause === 'sizeLimit')) return false;
  const isValidation = !hasData && errors.length > 0 && errors.every((error) => error.hasLocations && !error.hasPath);
  if (isValidation && NOT_FROM_VALIDATION.has(cause)) return false;
  if (errors.some((error) => error.hasPath) && NOT_FROM_EXECUTION.has(cause)) return false;
  if (cause === 'csrf' && ![400, 403, 422].includes(status) && !refusal.isStatusUnknown) return false;
  // A framework's guard answers with a page or with JSON of its own, and not with GraphQL errors.
  const isFromFramework = (cause === 'csrf' || cause === 'origin') && !refusal.hasGraphQLErrors;
  const texts = isFromFramework ? [pageText ?? refusal.text] : refusalWording(refusal);
  return rules.some(({ wording }) => texts.some((text) => wording?.test(text)));
}

function codesOf({ code, message }: ServerError): string[] {
  return [code, /^\w+\.?$/.test(message) ? message : undefined].flatMap(
    (one) => one?.toLowerCase().replace(/[\W_]/g, '') ?? [],
  );
}
