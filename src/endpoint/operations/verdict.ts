/** What is known of a response to a query or a mutation. */
export interface Evidence {
  readonly status: number;
  readonly contentType?: string;
  /** What the body has under `data`. Without a GraphQL body, it is `absent` and there are no errors. */
  readonly data: 'absent' | 'null' | 'present';
  readonly hasErrors: boolean;
  /** An error has a path, which only execution gives. graphql-php then leaves `data` out. */
  readonly hasPath: boolean;
  /** An error has the marks of parsing or validation: a place in the text, or such a code. */
  readonly isRejected: boolean;
  /** An error has the code that GraphQL servers give to a document that they refuse. No proxy writes one. */
  readonly hasRejectionCode?: boolean;
  /** A mutation's payload shows an error of its own, such as `userErrors`. */
  readonly hasPayloadErrors?: boolean;
  /** False for a mutation, and for a document that cannot be parsed and so may be one. */
  readonly isSafe: boolean;
  /** A reply in parts that ended before its last. */
  readonly isCutOff?: boolean;
}

export interface Verdict {
  readonly label: string;
  readonly tone?: 'success' | 'warning' | 'danger';
  /** A mutation whose fate is unknown. */
  readonly mayHaveRun: boolean;
}

export const MAY_HAVE_RUN = 'The mutation may have run. Check its effect before you send it again.';

/** What happened, as GraphQL over HTTP lays out. A 4xx or 5xx may be a proxy's, unless it has GraphQL's own media type. */
export function verdictOf({
  status,
  contentType = '',
  data,
  hasErrors,
  hasPath,
  isRejected,
  hasRejectionCode,
  hasPayloadErrors,
  isSafe,
  isCutOff,
}: Evidence): Verdict {
  const isOk = status >= 200 && status < 300;
  const isFromGraphQL =
    isOk ||
    (hasRejectionCode === true && data === 'absent') ||
    /^application\/graphql-response\+json/i.test(contentType);
  const unknown = (label: string): Verdict => ({ label, tone: 'danger', mayHaveRun: !isSafe });
  if (isCutOff) return unknown('Cut off before the last part');
  if (hasPayloadErrors && !isSafe && isOk)
    return { label: 'The mutation reports errors', tone: 'warning', mayHaveRun: false };
  if (data === 'present' && isFromGraphQL && hasErrors)
    return { label: 'Partial response', tone: 'warning', mayHaveRun: false };
  // Only its server knows whether a mutation did what was meant.
  if (data === 'present' && isOk)
    return isSafe
      ? { label: 'Success', tone: 'success', mayHaveRun: false }
      : { label: 'Answered, with no errors', mayHaveRun: false };
  if (!isFromGraphQL || status >= 500 || (!isOk && !hasErrors))
    return unknown(status >= 500 ? 'Server or gateway error' : 'HTTP error');
  if (!hasErrors) return unknown(data === 'null' ? 'No data, and no error' : 'Not a GraphQL response');
  if (data === 'null' || hasPath) return unknown('Execution error: no data');
  // A gateway that gives up on its server also answers with a bare error.
  return isRejected || !isOk
    ? { label: 'Request error: nothing was executed', tone: 'danger', mayHaveRun: false }
    : unknown('Error, and no data');
}

/** General advice is to try again, which is wrong for a mutation that may have run. */
export function withoutRetryAdvice(advice: string): string {
  return advice
    .split(/(?<=\.) /)
    .filter((sentence) => !/\bagain\b|repeats/i.test(sentence))
    .join(' ');
}
