import type { IncomingMessage, ServerResponse } from 'node:http';
import type { PageConfig } from '../common/config/pageConfig';
import { appFiles } from './appFiles';
import { describeError } from './ci/output';
import type { Handler } from './handler';
import type { DerivedFiles } from './derivedFiles';
import { fileSender, sendText } from './sendFile';

/** The request handler behind both the command and `createHandler`. No request can make it throw. */
export function serveSite(config: PageConfig, basePath: string = '', derived?: DerivedFiles): Handler {
  const senders = new Map(Array.from(appFiles(config), ([name, bytes]) => [name, fileSender(name, bytes)]));
  const base = basePath.replace(/\/+$/, '');

  let logged: unknown;

  /** Tells whether the request was for this site. */
  async function answer(
    request: IncomingMessage & { originalUrl?: string },
    response: ServerResponse,
  ): Promise<boolean> {
    const [path = ''] = (request.url ?? '').split('?');
    if (request.method !== 'GET' && request.method !== 'HEAD') return false;
    if (path !== base && !path.startsWith(`${base}/`)) return false;
    const name = decodeURIComponent(path.slice(base.length + 1));
    const [outer = '', query] = (request.originalUrl ?? request.url ?? '').split(/(?=\?)/);
    if (name === '' && !outer.endsWith('/')) {
      // The page finds its files by relative URLs. This one is relative too, so that it survives a proxy's prefix.
      response.writeHead(302, { Location: `./${outer.slice(outer.lastIndexOf('/') + 1)}/${query ?? ''}` }).end();
      return true;
    }
    const made = derived?.names.includes(name) ? derived.current() : { senders };
    if (made.senders === undefined) throw made.error;
    const send = made.senders.get(name || 'index.html');
    await send?.(request, response);
    return send !== undefined;
  }

  return (request, response, next) =>
    void answer(request, response)
      .then((isAnswered) => isAnswered || (next ? next() : sendText(response, 404, 'Not found.')))
      .catch((error: unknown) => {
        if (response.headersSent) return response.destroy();
        if (error instanceof URIError) return sendText(response, 400, 'This is not a valid path.');
        // The cause may quote a file, so only the server's log gets it, and only once.
        if (error !== logged) console.error(describeError((logged = error)));
        sendText(response, 500, 'The schema could not be read. The server’s log says why.');
      });
}
