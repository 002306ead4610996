import { quote } from 'shlex';
import type { HttpRequest } from './exchange';
import { mergeHeaders, type Header } from './headers';

export function writeCurl(request: HttpRequest, own: readonly Header[]): string {
  const headers = mergeHeaders(request.headers, own);
  return [
    // Without --globoff, curl reads brackets in a URL as a range.
    `curl -sS --globoff ${quote(request.url)}`,
    ...headers.map(([name, value]) => `-H ${quote(value === '' ? `${name};` : `${name}: ${value}`)}`),
    ...(request.body === undefined ? [] : [`--data-raw ${quote(request.body)}`]),
  ].join(' \\\n  ');
}
