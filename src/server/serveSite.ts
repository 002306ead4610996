import { PROJECT_URL } from '../common/sources/source';
import type { Project } from '../schema/project';
import { projectReader } from './projectOnDisk';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { checkPageConfig } from '../common/config/pageConfig';
import { appFiles } from './appFiles';
import type { Handler } from './handler';
import { SCHEMA_FOLDER, schemaUrl } from './schemaFiles';
import { fileSender, sendText, type Sender } from './sendFile';

interface Mount {
  readonly basePath?: string;
  readonly schemaPaths?: readonly string[];
}

/** The request handler behind both the command and `createHandler`. No request can make it throw. */
export function serveSite(given: object, { basePath = '', schemaPaths }: Mount): Handler {
  const config = checkPageConfig({ ...given, files: schemaPaths && SCHEMA_FOLDER });
  const senders = new Map(Array.from(appFiles(config), ([name, bytes]) => [name, fileSender(name, bytes)]));
  const base = basePath.replace(/\/+$/, '');
  const readProject = schemaPaths && projectReader(schemaPaths);
  const projectSenders = new WeakMap<Project, Sender>();

  async function senderOf(name: string): Promise<Sender | undefined> {
    // Only the command, on this machine, gives a project's operations and its other schemas.
    const wantsProject = name === PROJECT_URL && config.project !== undefined;
    if (readProject === undefined || !(wantsProject || name.startsWith(SCHEMA_FOLDER)))
      return senders.get(name || 'index.html');
    const { project, filesOf } = await readProject();
    if (wantsProject) {
      if (!projectSenders.has(project))
        projectSenders.set(project, fileSender('project', Buffer.from(JSON.stringify(project))));
      return projectSenders.get(project);
    }
    const [schema] = project.schemas;
    if (name === SCHEMA_FOLDER)
      return fileSender('list', Buffer.from(JSON.stringify(schema?.files.map((file) => schemaUrl(file.name)) ?? [])));
    // A name is only ever looked up in the list, and never joined to a path.
    const [file] = schema
      ? await filesOf({ ...schema, files: schema.files.filter((one) => SCHEMA_FOLDER + one.name === name) })
      : [];
    return file && fileSender('schema', Buffer.from(file.bytes));
  }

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
    const send = await senderOf(name);
    await send?.(request, response);
    return send !== undefined;
  }

  return (request, response, next) =>
    void answer(request, response)
      .then((isAnswered) => isAnswered || (next ? next() : sendText(response, 404, 'Not found.')))
      .catch((error: NodeJS.ErrnoException) => {
        if (response.headersSent) response.destroy();
        else if (error instanceof URIError) sendText(response, 400, 'This is not a valid path.');
        else sendText(response, error.code === 'ENOENT' ? 404 : 500, `A file could not be read (${error.code}).`);
      });
}
