import type { HttpHead, HttpResponse } from '../../endpoint/http/exchange';
import type { Credentials } from '../../endpoint/http/headers';
import { IncrementalResult } from '../../endpoint/operations/IncrementalResult';
import { readResult, type Result } from '../../endpoint/operations/readResult';

/** Parses and indents the response to one operation, which may be many megabytes. */
export class ResultReader {
  readonly #merged = new IncrementalResult();

  read(response: HttpResponse, credentials: Credentials, isSafe: boolean): Result {
    return readResult(response, credentials, isSafe);
  }

  /** Adds parts of a multipart reply, and gives the result so far. */
  readParts(parts: readonly string[], head: HttpHead, isSafe: boolean, hasEnded: boolean): Result {
    for (const part of parts) this.#merged.add(part);
    return this.#merged.result(head, isSafe, hasEnded);
  }
}
