import { listSome } from '../common/text/wording';
import { pathInProject, type Project, type ProjectSchema } from '../schema/project';
import type { Doubt } from './types';
import { doubt } from './verdict';

export function severalSchemas({ folder, schemas }: Project, reason: string): Doubt {
  // Two schemas may share most of their files, so each is told by those that are its own.
  const describe = (schema: ProjectSchema): string => {
    const shared = new Set(schemas.flatMap((other) => (other === schema ? [] : other.files.map(({ name }) => name))));
    const own = schema.files.map(({ name }) => name).filter((name) => !shared.has(name));
    const isPlain = schema.files.length === 1 || own.length === 0;
    return isPlain
      ? schema.name
      : `${schema.name}, with ${listSome(
          own.map((name) => pathInProject(folder, name)),
          3,
        )}`;
  };
  return doubt(
    'SEVERAL_SCHEMAS',
    `${folder ? `The folder ${folder}/ holds` : 'These files hold'} ${schemas.length} schemas, and ${reason}.`,
    schemas.map(describe),
  );
}
