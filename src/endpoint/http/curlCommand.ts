import { quote } from 'shlex';
import type { HttpRequest } from './exchange';
import type { Header } from './headers';

export function writeCurl(request: HttpRequest, own: readonly Header[]): string {
  const overridden = new Set(own.map(([name]) => name.toLowerCase()));
  const headers = [...request.headers.filter(([name]) => !overridden.has(name.toLowerCase())), ...own];
  return [
    // Without --globoff, curl reads brackets in a URL as a range.
    `curl -sS --globoff ${quote(request.url)}`,
    ...headers.map(([name, value]) => `-H ${quote(value === '' ? `${name};` : `${name}: ${value}`)}`),
    ...(request.body === undefined ? [] : [`--data-raw ${quote(request.body)}`]),
  ].join(' \\\n  ');
}
