import type { Problem } from '../../common/errors/problem';
import { exceedsLimit, isRateLimited } from '../http/classifyRefusal';
import { diagnoseRefusal, droppedWarning, quoteRefusal, statusOf } from '../http/diagnoseRefusal';
import { headersPlace, type Credentials } from '../http/headers';
import type { Refusal } from '../http/reply';
import { hasCrashed, isIntrospectionOff, runsOnlyListedOperations } from './classifyIntrospection';

/** Explains a response to introspection that held no schema. */
export function diagnoseIntrospection(refusal: Refusal, credentials: Credentials): Problem {
  const quote = quoteRefusal(refusal);
  if (runsOnlyListedOperations(refusal)) {
    return {
      title: `This server runs only the operations on its allow-list, and introspection is not one (${statusOf(refusal)}).`,
      quote,
      advice: 'Ask its owners for a schema file, and open that.',
      remedy: 'file',
    };
  }
  if (isIntrospectionOff(refusal)) {
    return {
      title: `GraphQL introspection is turned off on this server (${statusOf(refusal)}).`,
      quote,
      isIntrospectionOff: true,
      advice:
        `Some servers allow it to signed-in callers, so try credentials ${headersPlace(credentials)}. Otherwise ask its owners for a schema file, and open that. Some servers publish their SDL at ?sdl, /graphql/schema or /graphql/schema.graphql. ${droppedWarning(credentials) ?? ''}`.trim(),
      remedy: 'file',
    };
  }
  if (exceedsLimit(refusal)) {
    return {
      title: `The server’s depth or complexity limit is too low for any introspection query (${statusOf(refusal)}).`,
      quote,
      advice: 'Ask its owners to exempt introspection from the limit, or open a schema file.',
      remedy: 'file',
    };
  }
  if (hasCrashed(refusal) && refusal.status <= 500 && !isRateLimited(refusal)) {
    return {
      title: `The server failed while describing its schema (${statusOf(refusal)}).`,
      quote,
      advice: 'Fix the error above on the server, whose logs may say more. Until then, open a schema file.',
      remedy: 'file',
      retryAfter: refusal.retryAfter,
    };
  }
  return diagnoseRefusal(refusal, credentials);
}
