import { isObject, listOf } from '../../common/data/json';
import { shorten } from '../../common/text/wording';
import type { OpenedFile } from '../../read/files/openFile';
import { serverErrors, webPageTitle, type ServerError } from '../../read/files/serverErrors';
import type { HttpHead, NoResponse } from './exchange';

/** A response that held no schema, reduced to what a decision needs. */
export interface Refusal extends HttpHead {
  readonly kind: 'refusal';
  readonly errors: readonly ServerError[];
  /** Present for a web page, and empty when it has no title. */
  readonly pageTitle?: string;
  /** The start of a web page's visible text. */
  readonly pageText?: string;
  /** Whether the body has the key `data`, which shows that execution began. */
  readonly hasData: boolean;
  /** The start of the body, unless that is a web page. */
  readonly text: string;
  readonly isJson: boolean;
  readonly hasNullSchema: boolean;
  /** Whether the errors have GraphQL's own shape, and not a gateway's. */
  readonly hasGraphQLErrors: boolean;
}

export interface SchemaReply {
  readonly kind: 'schema';
  readonly isCutOff: boolean;
  readonly hasCustomScalars: boolean;
}

export type Failure = Refusal | NoResponse;
export type Reply = SchemaReply | Failure;

export function refusalOf(head: HttpHead, { text, json }: OpenedFile): Refusal {
  const pageTitle = json === undefined ? webPageTitle(text) : undefined;
  const data = isObject(json) ? json.data : undefined;
  return {
    kind: 'refusal',
    status: head.status,
    statusText: head.statusText,
    isStatusUnknown: head.isStatusUnknown,
    retryAfter: head.retryAfter,
    redirectedTo: head.redirectedTo,
    hasChallenge: head.hasChallenge,
    hasData: data !== undefined,
    pageText: pageTitle === undefined ? undefined : visibleText(text),
    errors: serverErrors(json),
    pageTitle,
    text: pageTitle === undefined ? shorten(text.trim()) : '',
    isJson: json !== undefined,
    hasGraphQLErrors:
      isObject(json) && listOf(json.errors).some((error) => isObject(error) && typeof error.message === 'string'),
    hasNullSchema: isObject(data) && data.__schema === null,
  };
}

export function isSuccess({ status }: HttpHead): boolean {
  return status >= 200 && status < 300;
}

export function isBrokenResult(refusal: Refusal): boolean {
  return isSuccess(refusal) && !refusal.isJson && /^[[{]/.test(refusal.text);
}

/** Tags go, since any page of such a framework has a CSRF token in one. */
function visibleText(html: string): string {
  return html
    .slice(0, 100_000)
    .replace(/<(script|style)\b.*?(?:<\/\1>|$)|<[^<>]*>/gis, ' ')
    .replace(/\s+/g, ' ')
    .slice(0, 2000);
}
