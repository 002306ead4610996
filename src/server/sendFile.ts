import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { once } from '../common/async/once';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
};

const COMPRESSORS = {
  // Brotli's default quality takes seconds for a large file.
  br: (bytes: Buffer) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes),
};
type Encoding = keyof typeof COMPRESSORS;

export type Sender = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Gives the function that answers with these bytes. It compresses them once, and ignores `Range`. */
export function fileSender(name: string, bytes: Buffer): Sender {
  const tag = once(() => `W/"${createHash('sha256').update(bytes).digest('base64url').slice(0, 20)}"`);
  const compressed: Partial<Record<Encoding, Promise<Buffer>>> = {};
  return async (request, response) => {
    const encoding = name.endsWith('.png') ? undefined : acceptedEncoding(request);
    const isCurrent = request.headers['if-none-match'] === tag();
    const body =
      encoding === undefined || isCurrent ? bytes : await (compressed[encoding] ??= COMPRESSORS[encoding](bytes));
    response.appendHeader('Vary', 'Accept-Encoding');
    response.writeHead(isCurrent ? 304 : 200, {
      ETag: tag(),
      // Only the files in assets/ change their names with their content.
      'Cache-Control': name.startsWith('assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'Content-Type': MEDIA_TYPES[extname(name)] ?? 'text/plain',
      'X-Content-Type-Options': 'nosniff',
      ...(!isCurrent && { 'Content-Length': body.length, ...(encoding && { 'Content-Encoding': encoding }) }),
    });
    response.end(isCurrent || request.method === 'HEAD' ? undefined : body);
  };
}

function acceptedEncoding({ headers }: IncomingMessage): Encoding | undefined {
  const offers = String(headers['accept-encoding'])
    .split(',')
    .filter((offer) => !/;\s*q=0(?:\.0*)?\s*$/.test(offer));
  return (['br', 'gzip'] as const).find((name) => offers.some((offer) => offer.split(';')[0]?.trim() === name));
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}
