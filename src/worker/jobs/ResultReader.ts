import type { HttpResponse } from '../../endpoint/http/exchange';
import type { Credentials } from '../../endpoint/http/headers';
import { readResult, type Result } from '../../endpoint/operations/readResult';

/** Parses and indents the response to an operation, which may be many megabytes. */
export class ResultReader {
  read(response: HttpResponse, credentials: Credentials): Result {
    return readResult(response, credentials);
  }
}
