import { deriveFiles } from './derivedFiles';
import { readProjectIn } from './projectOnDisk';
import { withSurroundings } from './withSurroundings';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, resolve } from 'node:path';
import { PROJECT_URL } from '../common/sources/source';
import { withoutCredentials } from '../common/sources/urlKeys';
import { ArgumentError, type Outcome } from './ci/output';
import { isRevision } from './ci/revision';
import { publishCommand, REFERENCE_OPTIONS, type GivenSource, type PublishOptions } from './publish/publishCommand';
import { listSome } from '../common/text/wording';
import { isLoopback } from '../endpoint/http/url';
import { sendText } from './sendFile';
import { serveSite } from './serveSite';
import { DEFAULT_PORT } from './help';

const HOST = '127.0.0.1';

export interface ServeOptions extends PublishOptions {
  readonly port?: string;
  readonly out?: string;
  readonly version?: boolean;
}

/** The command without a subcommand: it serves the app, or writes it as a static folder. */
export async function runServer(positionals: readonly string[], values: ServeOptions): Promise<Outcome> {
  if (values.version)
    return { text: `${JSON.parse(readFileSync(resolve(import.meta.dirname, '../package.json'), 'utf8')).version}\n` };
  // `npm start` runs in the package's folder, and not where it was typed.
  const { INIT_CWD = '', npm_package_name: name, npm_lifecycle_event: script } = process.env;
  const here = name === 'schemascope' && script === 'start' ? INIT_CWD : '';
  const source = readSource(positionals, here, values.out !== undefined);
  const { endpoint, paths } = source;
  const { out, title } = values;

  const unused = REFERENCE_OPTIONS.find((option) => values[option] !== undefined);
  if (unused !== undefined && (out === undefined || endpoint !== undefined))
    throw new ArgumentError(`--${unused} needs schema files and --out.`);
  if (out !== undefined) {
    if (positionals.length === 0 || out === '')
      throw new ArgumentError('--out needs a folder, and an endpoint or schema files to show.');
    return publishCommand(source, out, values, here);
  }
  const port = readPort(values.port);
  if (paths.length === 0) return serveApp(port, title, endpoint);
  const found = readProjectIn(withSurroundings(paths)).project;
  if (found.schemas.length === 0) {
    const offer =
      found.urls[0] === undefined
        ? ''
        : ` Its config names an endpoint, which this opens: schemascope ${found.urls[0]}`;
    throw new ArgumentError(`That folder holds no schema files.${offer}`);
  }
  const project = createHash('sha256').update(paths.toSorted().join('\n')).digest('hex').slice(0, 12);
  // A service worker from the plain app may answer for "/" with a page that knows nothing of this project.
  const basePath = `/project/${project}/`;
  const site = serveSite(
    {
      project,
      title:
        title ??
        listSome(
          paths.map((path) => basename(path)),
          1,
        ),
    },
    basePath,
    // Only the user's own view, on this machine, holds a project's operations and its other schemas.
    deriveFiles(
      [PROJECT_URL],
      () => withSurroundings(paths),
      (read) => new Map([[PROJECT_URL, JSON.stringify(read)]]),
    ),
  );
  return listen(
    port,
    (request, response) => {
      // A web page could otherwise read the files through a name of its own that it points at this machine.
      if (!isLoopback(String(request.headers.host).toLowerCase().replace(/:\d+$/, '')))
        sendText(response, 403, 'Use 127.0.0.1 or localhost.');
      else if (request.url?.split('?')[0] === '/') response.writeHead(302, { Location: basePath }).end();
      else site(request, response);
    },
    basePath,
  );
}

/** The printed address ends up in logs, so one with credentials hides behind a random path that redirects. */
function serveApp(port: number, title: string | undefined, endpoint: string | undefined): Promise<Outcome> {
  const site = serveSite({ title });
  const link = endpoint ? `/#/schema?endpoint=${encodeURIComponent(endpoint)}` : '/';
  if (endpoint === undefined || withoutCredentials(endpoint) === endpoint) return listen(port, site, link);
  const path = `/open/${randomUUID()}`;
  return listen(
    port,
    (request, response) =>
      request.url === path ? response.writeHead(302, { Location: link }).end() : site(request, response),
    path,
  );
}

function readSource(given: readonly string[], here: string, allowsPath: boolean): GivenSource {
  const [first = ''] = given;
  if (allowsPath && given.length === 1 && (first === '-' || isRevision(first))) return { paths: [], stream: first };
  const missing = given.filter((one) => !existsSync(resolve(here, one)));
  const [only] = missing;
  if (only === undefined) return { paths: given.map((one) => resolve(here, one)) };
  const isUrl = /^(?:https?:\/\/|[^/\\]*[\w\]][.:][^/\\]+\/)/i.test(only);
  const isInFolder =
    only.endsWith('/') || (only.indexOf('/') > 0 && existsSync(resolve(here, only.split('/')[0] ?? '')));
  const isPath =
    !isUrl && (/\.(?:graphqls?|gqls?|sdl|json)$/i.test(only) || (/^[./]/.test(only) ? !allowsPath : isInFolder));
  if (only === '-') throw new ArgumentError('Standard input can be published with --out, and only alone.');
  if (isRevision(only)) throw new ArgumentError('A revision can be published with --out, and only alone.');
  if (given.length > 1 || isPath)
    throw new ArgumentError(
      `There is no file or folder ${JSON.stringify(withoutCredentials(only))}. Give one endpoint, or schema files.`,
    );
  return { endpoint: only, paths: [] };
}

function readPort(text: string = String(DEFAULT_PORT)): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new ArgumentError(`--port takes a number from 0 to 65535, not ${JSON.stringify(text)}.`);
}

function listen(port: number, listener: RequestListener, path: string): Promise<Outcome> {
  return new Promise((done, fail) => {
    const server = createServer(listener);
    server.on('error', ({ code }: NodeJS.ErrnoException) => {
      const cause =
        code === 'EADDRINUSE'
          ? `Port ${port} is in use, perhaps by Schemascope itself.`
          : `Port ${port} cannot be used (${code}).`;
      fail(new Error(`${cause} Choose another with --port N.`));
    });
    server.listen(port, HOST, () =>
      done({ text: `Schemascope is at http://${HOST}:${(server.address() as AddressInfo).port}${path}\n` }),
    );
  });
}
